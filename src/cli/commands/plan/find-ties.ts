import path from 'node:path';
import { tiesOfApp } from '../../convert/app-ties.js';
import type { AppOptions } from '../../convert/app-ties.js';
import type { Tie } from '../../convert/decide/ties.js';
import { oldRouterOf } from '../../convert/groundwork.js';
import { writtenSideOf } from '../../convert/ties/written.js';
import { planEjection } from '../../eject/eject.js';
import type { App } from '../../model/app.js';
import { withProgress } from '../../progress.js';
import { UserError } from '../../user-error.js';

/** The list of `eject`, from a trial of it. Where it cannot run, a warning says what the list has. */
export async function findTies(app: App, options: AppOptions): Promise<{ ties: Tie[]; warnings: string[] }> {
  try {
    if (oldRouterOf(app, options))
      return { ties: tiesOfApp(app, options), warnings: ['eject needs ui-router 1.x, and may then find more ties.'] };
    const { ties } = await withProgress((onProgress) =>
      planEjection(app, path.resolve('ejected'), options, onProgress),
    );
    return { ties, warnings: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const side = writtenSideOf(app);
    return { ties: side.tiesIn(side.files), warnings: [`Only the Angular side's ties are listed. ${error.message}`] };
  }
}
