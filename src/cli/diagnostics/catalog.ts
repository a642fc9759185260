// Every code of every command. Baselines and teams' own tools hold the codes, so they never change.
import { checkCodes } from './check-codes.js';
import { controllerCodes } from './controller-codes.js';
import { dialogCodes } from './dialog-codes.js';
import { exitCodes } from './exit-codes.js';
import { linkCodes } from './link-codes.js';
import { outputCodes } from './output-codes.js';
import { pageCodes } from './page-codes.js';
import { serviceCodes } from './service-codes.js';
import { partCodes } from './part-codes.js';
import { templateCodes } from './template-codes.js';
import { tieCodes } from './tie-codes.js';
import { updateCodes } from './update-codes.js';

export const migrateCodes = {
  ...templateCodes,
  ...controllerCodes,
  ...linkCodes,
  ...serviceCodes,
  ...outputCodes,
  ...partCodes,
  ...dialogCodes,
  ...tieCodes,
  ...exitCodes,
  ...pageCodes,
  ...updateCodes,
};

export type MigrateCode = keyof typeof migrateCodes;

/** What a code's message is made from. */
export type FactsOf<Code extends MigrateCode> = Parameters<(typeof migrateCodes)[Code]['message']>;

export const catalog = { ...checkCodes, ...migrateCodes };
