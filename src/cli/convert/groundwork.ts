// What an app needs before any of its screens can run.
import type { App } from '../model/app.js';
import { surveyApp } from '../setup/survey.js';
import { UserError } from '../user-error.js';
import type { FileFilters } from '../workspace/find-files.js';
import { projectRootOf } from '../workspace/project.js';
import { angularSideOf } from './assess.js';

/** The copy that the page loads counts for more than what a manifest says. */
export function oldRouterOf(app: App, filters: FileFilters): string | undefined {
  const declared = app.libraries.get('ui-router')?.version;
  if (!declared?.startsWith('0.')) return undefined;
  try {
    const loaded = surveyApp(app.root, projectRootOf(app.root), filters).versions.router;
    return loaded?.startsWith('0.') ? loaded : undefined;
  } catch (error) {
    if (error instanceof UserError) return declared;
    throw error;
  }
}

/** `dir` is the app's folder as the user typed it. */
export function missingGroundwork(app: App, dir: string, filters: FileFilters): UserError[] {
  const router = oldRouterOf(app, filters);
  const missing: [reason: string, remedy: string][] = [];
  if (router)
    missing.push([`the app has ui-router ${router}, and screens need 1.x`, 'Upgrade to @uirouter/angularjs first']);
  if (!angularSideOf(app).exists) missing.push(['the app has no Angular side', `Run 'borderpost init ${dir}' first`]);
  return missing.map(([reason, remedy]) => new UserError('migrate', reason, remedy));
}
