import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

// SHOP_DIR names a built copy of the shop, such as one whose screens have been converted.
const folder = resolve(process.env.SHOP_DIR || fileURLToPath(new URL('../../legacy', import.meta.url)));
const load = (file) => import(pathToFileURL(resolve(folder, file)).href);

export const startScript = resolve(folder, 'server/start.js');
export const { startShop } = await load('server/index.js');

const { demoAccounts } = await load('shared/demo-accounts.js');
export const accountOf = (role) => demoAccounts.find((account) => account.role === role);
