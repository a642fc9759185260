import { statSync } from 'node:fs';
import path from 'node:path';
import { loadConfig } from '../../config/load-config.js';
import { verifySettingsOf } from '../../config/verify-settings.js';
import type { SettingFlags } from '../../config/verify-settings.js';
import { withProgress } from '../../progress.js';
import { loadApp } from '../../model/load-app.js';
import type { FileFilters } from '../../workspace/find-files.js';
import { exitCodes } from '../subcommand.js';
import { counted, print, printError, printJson, safeText } from '../../terminal.js';
import { UserError } from '../../user-error.js';
import {
  acceptedFileName,
  newEntries,
  readAccepted,
  unusedEntries,
  withAllAccepted,
  writeAccepted,
} from '../../verify/accepted.js';
import type { AcceptedFile } from '../../verify/accepted.js';
import { appUrlsOf, checkServer } from '../../verify/app-urls.js';
import type { AppUrls } from '../../verify/app-urls.js';
import { Interrupted, loadDriver, withBrowser } from '../../verify/browser.js';
import { checkOutputs, writeOutput } from '../../verify/output-files.js';
import { toHtml } from '../../verify/report/html.js';
import { toJson } from '../../verify/report/json.js';
import { toJunit } from '../../verify/report/junit.js';
import { failuresOf } from '../../verify/report/summary.js';
import type { Report } from '../../verify/report/summary.js';
import { toText } from '../../verify/report/text.js';
import { verifyApp } from '../../verify/verify-app.js';
import { checkStateGlobs } from '../../verify/walk/subjects.js';

export interface VerifyFlags extends FileFilters, SettingFlags, Partial<AppUrls> {
  dir: string;
  config?: string;
  state?: string[];
  record?: string;
  replay?: string;
  accepted?: string;
  accept?: boolean;
  failOnUnreached?: boolean;
  report: string;
  junit?: string;
  json?: boolean;
  dryRun?: boolean;
}

/** Everything that can be refused without a browser is refused here. */
function prepare(flags: VerifyFlags) {
  const config = loadConfig(flags.dir, flags.config);
  const settings = verifySettingsOf(config, flags);
  const accepted = readAccepted(flags.accepted ?? path.join(config.folder, acceptedFileName), {
    mustExist: flags.accepted !== undefined && !flags.accept,
  });
  if (flags.replay !== undefined && !statSync(flags.replay, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(`replay ${flags.replay}`, 'there is no such file', 'Make it with --record');
  }
  const outputs = { '--report': flags.report, '--junit': flags.junit, '--record': flags.record };
  const browserStates = Object.entries(settings.users).map(([name, user]) => [`the user ${name}`, user.browserState]);
  const inputs = { 'the settings': config.file, '--replay': flags.replay, ...Object.fromEntries(browserStates) };
  const acceptedFile = { '--accepted': accepted.file };
  if (flags.accept) checkOutputs({ ...acceptedFile, ...outputs }, inputs);
  else checkOutputs(outputs, { ...inputs, ...acceptedFile });
  const app = loadApp(flags.dir, flags);
  checkStateGlobs(app, flags.state);
  return { app, settings, accepted };
}

/** Writes the files that the flags ask for, and gives a line about each. */
function writeFiles(report: Report, har: () => string, flags: VerifyFlags): string[] {
  const files = [
    ['Report', flags.report, () => toHtml(report)],
    ['JUnit report', flags.junit, () => toJunit(report)],
    ['Recording', flags.record, har],
  ] as const;
  return files.flatMap(([label, file, content]) => {
    if (file === undefined) return [];
    writeOutput(file, content());
    return `${label}: ${file}`;
  });
}

function accept(accepted: AcceptedFile, added: AcceptedFile['entries'], { dryRun }: VerifyFlags): string {
  if (!added.length) return 'There is no new difference to accept.';
  const what = `${counted(added.length, 'difference')} to ${path.relative('.', accepted.file)}`;
  if (dryRun) return `Would add ${what}.`;
  writeAccepted({ ...accepted, entries: [...accepted.entries, ...added] });
  return `Added ${what}. Fill in each reason, and commit the file.`;
}

async function verify(url: string | undefined, flags: VerifyFlags): Promise<number> {
  const urls = appUrlsOf(url, flags);
  const { app, settings, accepted } = prepare(flags);
  const chromium = loadDriver(flags.dir);
  const servers = [...new Set([urls.before, urls.after ?? urls.before])];
  for (const server of servers) await checkServer(server);

  const options = {
    ...urls,
    app,
    settings,
    only: flags.state,
    replay: flags.replay && path.resolve(flags.replay),
    accepted: new Set(accepted.entries.map(({ id }) => id)),
  };
  const run = await withProgress((onProgress) =>
    withBrowser(chromium, [...servers, ...settings.origins], (browser) =>
      verifyApp({ ...options, browser, onProgress }),
    ),
  );

  const notes = flags.accept ? [accept(accepted, newEntries(run.result, accepted.entries), flags)] : [];
  const result = flags.accept && !flags.dryRun ? withAllAccepted(run.result) : run.result;
  const report: Report = {
    result,
    compare: settings.compare,
    isOneApp: !urls.after,
    failOnUnreached: !!flags.failOnUnreached,
    accepted: accepted.entries,
    unusedAccepted: unusedEntries(result, accepted.entries, { compare: settings.compare, isWholeApp: !flags.state }),
  };
  // Printed first, so that a file that cannot be written does not lose the walk.
  if (flags.json) printJson(toJson(report));
  else print(toText(report));
  notes.push(
    ...(flags.dryRun ? ['This was a dry run: no file was written.'] : writeFiles(report, () => run.har(), flags)),
  );
  if (!flags.json) print(['', ...notes.map(safeText)].join('\n'));
  return failuresOf(report).length ? exitCodes.findings : exitCodes.clean;
}

/** Runs the command and gives its exit code. */
export async function runVerify(url: string | undefined, flags: VerifyFlags): Promise<number> {
  try {
    return await verify(url, flags);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    printError(error.message);
    // The abandoned walk may still hold timers and requests.
    process.exit(error.exitCode);
  }
}
