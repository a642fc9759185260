import path from 'node:path';
import type { AppOptions } from '../../convert/app-ties.js';
import type { Tie } from '../../convert/decide/ties.js';
import { oldRouterOf } from '../../convert/groundwork.js';
import { migrateCodes } from '../../diagnostics/catalog.js';
import { withoutRepeats } from '../../diagnostics/diagnostic.js';
import { expectEmpty, planEjection, writeWorkspace } from '../../eject/eject.js';
import { groupBy } from '../../group-by.js';
import { loadApp } from '../../model/load-app.js';
import { withProgress } from '../../progress.js';
import { counted, print, printJson, safeText } from '../../terminal.js';
import { UserError } from '../../user-error.js';
import { shown } from '../../workspace/paths.js';
import { exitCodes } from '../subcommand.js';

export interface EjectOptions extends AppOptions {
  out: string;
  dir: string;
  dryRun?: boolean;
  json?: boolean;
}

/** By cause, the commonest first. Ties that share a remedy have it once. */
function tieLines(ties: Tie[]): string[] {
  const causes = [...groupBy(ties, ({ code }) => code)].sort(([, a], [, b]) => b.length - a.length);
  return causes.flatMap(([code, some]) => [
    `${migrateCodes[code].title}: ${some.length} [${code}]`,
    ...[...groupBy(some, ({ remedy }) => remedy)].flatMap(([remedy, alike]) => [
      ...alike.map(
        ({ file, line, name, message }) => `  ${file}:${line}  ${message.includes(name) ? '' : `${name}: `}${message}.`,
      ),
      `    ${remedy}.`,
    ]),
    '',
  ]);
}

export async function runEject(options: EjectOptions): Promise<void> {
  const out = path.resolve(options.out);
  expectEmpty(out);
  const app = loadApp(options.dir, options);
  const router = oldRouterOf(app, options);
  if (router)
    throw new UserError(
      'eject',
      `the app has ui-router ${router}, and needs 1.x`,
      'Upgrade to @uirouter/angularjs first',
    );
  const ejection = await withProgress((onProgress) => planEjection(app, out, options, onProgress));
  const { ties } = ejection;
  const warnings = withoutRepeats(ejection.warnings);
  const files = [...ejection.files.keys()].sort();
  const written = !ties.length && !options.dryRun;
  if (written) writeWorkspace(out, ejection.files);
  if (ties.length) process.exitCode = exitCodes.findings;
  if (options.json) return printJson({ ties, warnings, out: shown(out), files, written });

  const checks = warnings.map(
    ({ file, line, message, remedy, code }) => `check  ${file}:${line}  ${message}. ${remedy}. [${code}]`,
  );
  const count = counted(files.length, 'file');
  const outcome = written
    ? [`Wrote ${count} to ${shown(out)}, with no AngularJS. There, run 'npm install' and 'npm start'.`]
    : [...files, `Nothing was written. There are no ties, and ${shown(out)} would get ${count}.`];
  const refusal = `Nothing was written: the app has ${counted(ties.length, 'tie')} to AngularJS. Work them off in the running app, and eject again.`;
  print(
    (ties.length ? [...tieLines(ties), refusal] : [...checks, ...outcome]).map((line) => safeText(line)).join('\n'),
  );
}
