import { withProgress } from '../progress.js';
import type { FileFilters } from '../workspace/find-files.js';
import { counted } from '../terminal.js';
import { UserError } from '../user-error.js';
import type { App } from './app.js';
import { scanApp } from './scan-app.js';

function whyNoStates(app: App): [reason: string, remedy: string] {
  const [route] = app.ngRoutes;
  if (route) {
    const reason = `the app routes with ngRoute (${route.file}:${route.line}), and Borderpost works on ui-router`;
    return [reason, 'Turn each $routeProvider.when() into a $stateProvider.state() first'];
  }
  const gaps = app.unresolved.filter(({ kind }) => kind === 'file' || kind === 'state');
  if (gaps[0]) {
    const { file, line, message } = gaps[0];
    const reason = `none was found, and ${counted(gaps.length, 'place')} could not be worked out`;
    return [reason, `The first is ${file}:${line}: ${message.replace(/\.$/, '')}`];
  }
  const remedy = "Give the folder that holds the app's source";
  const skipped = app.skipped.slice(0, 3).map(({ file }) => file);
  const reason = app.scripts.length
    ? `no states are declared in its ${counted(app.scripts.length, 'script')}`
    : 'it has no JavaScript or TypeScript source, so no states';
  return [reason, skipped.length ? `${remedy}, or --include what was skipped, such as ${skipped.join(', ')}` : remedy];
}

/** The error that explains why an app has no states. */
export const noStatesError = (app: App, dir: string): UserError =>
  new UserError(`find ui-router states in ${dir}`, ...whyNoStates(app));

/** A scan for a subcommand: it shows progress on a terminal, and fails with the reason if there are no states. */
export function loadApp(dir: string, { include, exclude }: FileFilters = {}): App {
  const app = withProgress((onProgress) => scanApp(dir, { include, exclude, onProgress }));
  if (!app.states.length) throw noStatesError(app, dir);
  return app;
}
