import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { binOf, inRoot } from '../../scripts/lib/project.js';
import { runIn } from '../support/package.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { linkPackages, migrate } from './migrate-support.js';

/** Copies the shop to `legacy` in a new folder, which is `home`, and runs `migrate --all` on it. */
export async function migratedShop() {
  const home = temporaryFolder();
  const shop = path.join(home, 'legacy');
  cpSync(inRoot('legacy'), shop, { recursive: true, filter: (file) => !/[\\/]legacy[\\/](dist|\.cache)$/.test(file) });
  writeFileSync(path.join(home, 'package.json'), '{ "type": "module" }\n');
  linkPackages(home);
  const { screens } = await migrate(home, '--all', '--dir', 'legacy');
  return { home, shop, screens };
}

export const buildCopy = (home) =>
  runIn(home, process.execPath, [binOf('webpack-cli'), '--config', 'legacy/webpack.config.js']);
