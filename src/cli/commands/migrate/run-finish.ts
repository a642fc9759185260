import { planFinish, statesToFinish } from '../../convert/finish.js';
import { screensNamed } from '../../convert/select.js';
import { loadApp } from '../../model/load-app.js';
import { print, printJson, safeText } from '../../terminal.js';
import { changesAsJson, diagnosticLine } from './report.js';
import { write } from './run-migrate.js';
import type { MigrateOptions } from './run-migrate.js';

export function runFinish(names: string[], options: MigrateOptions): void {
  const app = loadApp(options.dir, options);
  const { screens, changes, unused, leftovers, kept } = planFinish(
    app,
    options.all ? statesToFinish(app) : screensNamed(app, names),
  );
  write(app, changes, options);
  if (options.json)
    return printJson({ screens, changes: changesAsJson(changes, !!options.dryRun), unused, leftovers, kept });
  const done = options.dryRun ? 'its legacy view would be removed' : 'its legacy view is removed';
  for (const { state, result, unchanged } of screens)
    print(
      safeText(`${state}: ${result === 'kept' ? 'keeps its legacy view' : unchanged ? 'has no legacy view' : done}`),
    );
  if (!screens.length) print('No state has both a legacy view and a screen.');
  if (unused.length)
    print(
      `\nNothing uses these files any more. Delete them, with the imports or script tags that load them:\n${unused.map((file) => `  ${safeText(file)}`).join('\n')}`,
    );
  if (leftovers.length) print(`\n${leftovers.map((one) => diagnosticLine('left', one)).join('\n')}`);
  if (kept.length) print(`\n${kept.map((one) => diagnosticLine('kept', one)).join('\n')}`);
}
