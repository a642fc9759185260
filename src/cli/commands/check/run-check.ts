import { loadApp } from '../../model/load-app.js';
import type { FileFilters } from '../../workspace/find-files.js';
import { exitCodes } from '../subcommand.js';
import { print, printJson } from '../../terminal.js';
import { UserError } from '../../user-error.js';
import { compare, readBaseline, writeBaseline } from '../../check/baseline.js';
import { checkApp } from '../../check/check-app.js';
import { fails } from '../../diagnostics/finding.js';
import type { CheckResult } from '../../check/result.js';
import { routerOf } from '../../check/router-version.js';
import { sarifReport } from './sarif-report.js';
import { textReport } from './text-report.js';

export interface CheckOptions extends FileFilters {
  json?: boolean;
  sarif?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  ignore?: string[];
}

/** Prints the report and gives the exit code. */
export function runCheck(dir: string, options: CheckOptions, version?: string): number {
  const { baseline, updateBaseline, ignore = [] } = options;
  if (updateBaseline && !baseline)
    throw new UserError('update the baseline', 'no file is named', 'Add --baseline FILE');
  const isWanted = ({ code }: { code: string }): boolean => !ignore.includes(code);

  const app = loadApp(dir, options);
  const all = checkApp(app).filter(isWanted);
  if (baseline && updateBaseline) writeBaseline(baseline, all);
  const { fresh, ...counts } = compare(all, baseline ? readBaseline(baseline).filter(isWanted) : []);
  const result: CheckResult = {
    states: app.states.length,
    router: routerOf(app) ?? null,
    findings: fresh,
    baseline: baseline ? counts : null,
    unresolved: app.unresolved,
  };

  if (options.json) printJson(result);
  else if (options.sarif) printJson(sarifReport(result, app.root, version));
  else print(textReport(result, dir));
  return fresh.some(fails) ? exitCodes.findings : exitCodes.clean;
}
