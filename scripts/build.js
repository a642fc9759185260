// Builds dist/, and with --shop also legacy/dist/. To force a full build, delete .cache/.
import { buildKit, buildShop } from './lib/build.js';
import { installMissing } from './lib/install.js';
import { runScript } from './lib/project.js';

await runScript(async () => {
  if (process.env.npm_lifecycle_event !== 'prepare') await installMissing();
  await buildKit();
  if (process.argv.includes('--shop')) await buildShop();
});
