import { existsSync } from 'node:fs';
import path from 'node:path';
import { loadApp } from '../../model/load-app.js';
import type { FileFilters } from '../../workspace/find-files.js';
import { exitCodes } from '../subcommand.js';
import { counted, print, printJson, safeText } from '../../terminal.js';
import type { MigrationPlan } from '../../plan/model.js';
import { applyNoteChanges, noteChanges } from '../../plan/notes-folder.js';
import { checkedPlanOf } from '../notes.js';
import { screensLine } from '../../plan/progress.js';
import { commandLine } from '../../plan/tasks/task.js';
import { shareDetails, shareLine, tasksLeft } from '../../plan/tasks/wording.js';
import { mendWrites } from '../../workspace/journal.js';
import { foldersUpFrom, shown } from '../../workspace/paths.js';
import { toJson } from './to-json.js';
import { readSource } from '../../plan/source-record.js';
import type { Source } from '../../plan/source-record.js';

export interface PlanOptions extends FileFilters {
  out: string;
  dir?: string;
  check?: boolean;
  dryRun?: boolean;
  json?: boolean;
  page?: string;
}

const stepsShown = 3;

function summaryOf({ states, order, groundwork, road }: MigrationPlan, dir: string): string[] {
  const steps = order
    .slice(0, stepsShown)
    .map(({ state, reason }, index) => `  ${index + 1}. ${state.name}  ${reason}`);
  return [
    `${shareLine(road)}. ${shareDetails(road)}`,
    `Tasks left: ${tasksLeft(road) || 'none'}.`,
    screensLine(states),
    ...groundwork,
    ...(steps.length ? ['', 'The next screens:', ...steps] : []),
    ...(road.next ? ['', `Next, run: ${commandLine(road.next, dir)}`] : []),
  ];
}

/** Writes or checks the notes, and gives the exit code. */
export async function runPlan(dir: string | undefined, options: PlanOptions): Promise<number> {
  const { out, check, dryRun, json, include, exclude } = options;
  const folder = path.resolve(out);
  if (!check && !dryRun) mendWrites(folder);
  const last = dir === undefined ? readSource(folder) : undefined;
  const source: Source = {
    app: last?.app ?? path.resolve(dir ?? '.'),
    include: include ?? last?.include,
    exclude: exclude ?? last?.exclude,
  };
  const app = loadApp(dir ?? source.app, source);
  const plan = checkedPlanOf(app);
  const changes = noteChanges(plan, source, folder);
  const files = [...changes.writes.map(({ file }) => file), ...changes.removals];
  const say = (lines: string[]): void => print(lines.map(safeText).join('\n'));

  if (!check && !dryRun) applyNoteChanges(changes, foldersUpFrom(folder).find(existsSync));
  if (json) {
    const { findTies } = await import('./find-ties.js');
    const { ties, warnings } = await findTies(app, {
      include: source.include,
      exclude: source.exclude,
      page: options.page,
    });
    printJson({ ...toJson(plan, ties, shown(app.root)), changed: files.map(shown), warnings });
    return check && files.length ? exitCodes.findings : exitCodes.clean;
  }
  if (check && files.length) {
    const listed = files.map((file) => `  ${path.join(out, path.relative(folder, file))}`);
    say([`${counted(files.length, 'file')} out of date. Run this again without --check.`, ...listed]);
    return exitCodes.findings;
  }
  const outcome = files.length
    ? `${dryRun ? 'Would update' : 'Updated'} ${counted(files.length, 'file')} in ${out}.`
    : `The notes in ${out} are up to date.`;
  const gaps = plan.unresolved.length
    ? [`${counted(plan.unresolved.length, 'place')} could not be worked out. The overview lists each.`]
    : [];
  const next = `Read ${path.join(out, 'README.md')}, or open ${path.join(out, 'map.html')} in a browser.`;
  say(check ? [outcome] : [...summaryOf(plan, shown(app.root)), '', ...gaps, dryRun ? outcome : `${outcome} ${next}`]);
  return exitCodes.clean;
}
