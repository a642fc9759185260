// Builds dist/, and with --shop also legacy/dist/. To force a full build, delete .cache/.
import { buildKit, buildShop } from './lib/build.js';
import { installMissing } from './lib/install.js';
import { runScript } from './lib/project.js';

// npm runs `prepare` after an install, whose result must stand, and before packing, when nothing may be installed yet.
const followsInstall =
  process.env.npm_lifecycle_event === 'prepare' && !['pack', 'publish'].includes(process.env.npm_command);

await runScript(async () => {
  if (!followsInstall) await installMissing();
  await buildKit();
  if (process.argv.includes('--shop')) await buildShop();
});
