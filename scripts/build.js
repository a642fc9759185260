// Builds dist/, and with --shop also legacy/dist/. To force a full build, delete .cache/.
import path from 'node:path';
import { buildKit, buildShop } from './lib/build.js';
import { writeEntryStubs } from './lib/entry-stubs.js';
import { installMissing } from './lib/install.js';
import { root, runScript } from './lib/project.js';

// npm runs `prepare` after an install, whose result must stand, and before packing, when nothing may be installed yet.
const isPrepare = process.env.npm_lifecycle_event === 'prepare';
const followsInstall = isPrepare && !['pack', 'publish'].includes(process.env.npm_command);
// An app that installs from a git URL gets this checkout packed, and npm runs no `prepack` for that.
const isForAnApp = !`${process.env.INIT_CWD ?? root}${path.sep}`.startsWith(root + path.sep);

await runScript(async () => {
  if (!followsInstall) await installMissing();
  await buildKit();
  if (isPrepare && (!followsInstall || isForAnApp)) writeEntryStubs();
  if (process.argv.includes('--shop')) await buildShop();
});
