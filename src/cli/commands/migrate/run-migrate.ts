import { setFlagsFromString } from 'node:v8';
import { recordingPathOf } from '../../convert/emit/fixture.js';
import { isScreen } from '../../convert/assess.js';
import { missingGroundwork } from '../../convert/groundwork.js';
import { planMigration, statesToMigrate } from '../../convert/migrate.js';
import type { Migration } from '../../convert/migrate.js';
import { opensDialog, planDialogsOfServices, planDialogsOfStates } from '../../convert/migrate-dialogs.js';
import { planPage } from '../../convert/migrate-page.js';
import { screensNamed } from '../../convert/select.js';
import type { App, State } from '../../model/app.js';
import { loadApp } from '../../model/load-app.js';
import { withProgress } from '../../progress.js';
import { print, printError, printJson, safeText } from '../../terminal.js';
import { applyChanges, revertChanges } from '../../workspace/changes.js';
import type { FileChange } from '../../workspace/changes.js';
import { mendWrites } from '../../workspace/journal.js';
import { shown } from '../../workspace/paths.js';
import { refreshNotes } from '../refresh-notes.js';
import { exitCodes } from '../subcommand.js';
import { changesAsJson, printDiff, printScreens } from './report.js';
import { moveServices, printServices, servicesToMove } from './run-services.js';
import type { ServiceFlags, ServiceRun } from './run-services.js';

export interface MigrateOptions extends ServiceFlags {
  dir: string;
  all?: boolean;
  dryRun?: boolean;
  json?: boolean;
  finish?: boolean;
  /** `false` for `--no-parts`. */
  parts?: boolean;
  part?: string[];
  /** The page's file, or `true` to have it found. */
  page?: string | true;
  recording?: string;
  /** What each step of the run has written so far. */
  written?: FileChange[][];
}

export function write(app: App, changes: FileChange[], { dryRun, json, written }: MigrateOptions): void {
  if (dryRun) return json ? undefined : printDiff(changes);
  applyChanges(changes, app.root);
  written?.push(changes);
}

/** A later step reads what an earlier one has written. If it fails, all of them are taken back. */
export async function asOneWrite(options: MigrateOptions, run: (options: MigrateOptions) => unknown): Promise<void> {
  const written: FileChange[][] = [];
  if (!options.dryRun) mendWrites(options.dir);
  try {
    await run({ ...options, written });
  } catch (error) {
    for (const changes of written.reverse()) revertChanges(changes, options.dir);
    if (written.flat().length) printError('What this run had written was taken back.');
    throw error;
  }
  if (written.flat().length) refreshNotes(options.dir);
}

/** They are written before any screen is planned, so that the screens inject them. */
async function runServices(app: App, options: MigrateOptions): Promise<ServiceRun> {
  const run = await moveServices(app, options);
  write(app, run.changes, options);
  if (!options.json) printServices(run, !!options.dryRun);
  return run;
}

/** They are written before the services that open them are planned. */
async function runDialogsOfServices(app: App, options: MigrateOptions): Promise<Migration | undefined> {
  if (options.parts === false) return undefined;
  const run = await withProgress((onProgress) => planDialogsOfServices(app, servicesToMove(app, options), onProgress));
  if (run) write(app, run.changes, options);
  return run;
}

const statesWithDialogs = (app: App, names: string[], { all, parts }: MigrateOptions): State[] =>
  app.states.filter((state) => parts !== false && (all || names.includes(state.name)) && opensDialog(app, state));

/** They come after the screens, whose edits may be in the same files. */
async function runDialogsOfStates(names: string[], options: MigrateOptions): Promise<Migration> {
  const app = loadApp(options.dir, options);
  const states = statesWithDialogs(app, names, options);
  const run = await withProgress((onProgress) => planDialogsOfStates(app, states, onProgress));
  write(app, run.changes, options);
  return run;
}

/** A part that one step has written is listed once, as that step saw it. */
const partsOf = (steps: Migration[]): Migration['parts'] =>
  steps
    .flatMap(({ parts }) => parts)
    .filter(
      (part, index, all) => index === all.findIndex(({ kind, name }) => kind === part.kind && name === part.name),
    );

export async function runMigrate(names: string[], options: MigrateOptions): Promise<void> {
  // The run passes through several large compilers, each too briefly to repay what V8 spends on inlining them.
  setFlagsFromString('--no-turbo-inlining');
  const { dryRun = false, page, part: partNames, parts: withParts } = options;
  let app = loadApp(options.dir, options);
  const withDialogs = statesWithDialogs(app, names, options);
  const screenNames = names.filter((name) => !withDialogs.some((state) => state.name === name && !isScreen(state)));
  const statesOf = (one: App): State[] => (options.all ? statesToMigrate(one) : screensNamed(one, screenNames));
  const hasScreens = statesOf(app).length > 0 || !!partNames || options.recording !== undefined;
  const recording = options.recording === undefined ? undefined : recordingPathOf(app, options.recording);
  const missing = missingGroundwork(app, options.dir, options);
  if (missing[0] && !dryRun) throw missing[0];

  const hasServices = !!(options.service ?? options.services);
  const ofServices = hasServices ? await runDialogsOfServices(app, options) : undefined;
  const moved = hasServices ? await runServices(app, options) : undefined;
  if (hasScreens && moved?.changes.length && !dryRun) app = loadApp(options.dir, options);
  const migration = await withProgress((onProgress) =>
    page
      ? planPage(app, { ...options, withParts, file: page === true ? undefined : page }, onProgress)
      : planMigration(app, statesOf(app), { recording, withParts, partNames }, onProgress),
  );
  write(app, migration.changes, options);
  const ofStates = withDialogs.length ? await runDialogsOfStates(names, options) : undefined;
  const steps = [ofServices, migration, ofStates].filter((step) => !!step);
  const changes = steps.flatMap((step) => step.changes);
  const { services = [] } = moved ?? {};
  const advice = [...(moved?.advice ?? []), ...migration.advice];
  const screens = migration.screens.map((screen) => ({ ...screen, files: screen.files.map(shown) }));
  const parts = partsOf(steps).map((part) => ({ ...part, files: part.files.map(shown) }));
  const updated = migration.updated.map((one) => ({ ...one, file: shown(one.file) }));
  const warnings = [
    ...missing.map(({ reason, remedy }) => `Before these changes can be written: ${reason}. ${remedy}.`),
    ...(moved?.warnings ?? []),
    ...migration.warnings,
  ];

  const all = [...(moved?.changes ?? []), ...changes];
  if (options.json) printJson({ screens, parts, services, updated, changes: changesAsJson(all, dryRun), warnings });
  else if (hasScreens || parts.length || !moved) printScreens(screens, parts, changes, dryRun, updated);
  if (advice.length && !options.json && !dryRun) print(advice.map((line) => safeText(line)).join('\n'));
  for (const warning of warnings) printError(warning);
  if (
    migration.isPartLeft ||
    (ofStates?.isPartLeft && !options.all) ||
    [...screens, ...services].some(({ result, unchanged }) => result === 'blocked' && !unchanged)
  )
    process.exitCode = exitCodes.findings;
}
