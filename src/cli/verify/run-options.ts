import type { Browser } from 'playwright-core';
import type { OnProgress } from '../progress.js';
import type { App } from '../model/app.js';
import type { VerifySettings } from '../config/verify-types.js';

/** What the command gives to `verifyApp`. */
export interface VerifyOptions {
  app: App;
  browser: Browser;
  before: string;
  /** Missing to compare each legacy view of `before` with its screen. */
  after?: string;
  /** With each file's path made absolute, and each `${NAME}` filled in. */
  settings: VerifySettings;
  /** Globs over the names of the states to walk. Default: all. */
  only?: string[];
  replay?: string;
  /** The ids of the differences that are accepted. */
  accepted: ReadonlySet<string>;
  onProgress: OnProgress;
}
