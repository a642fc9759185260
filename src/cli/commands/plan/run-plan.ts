import path from 'node:path';
import { loadApp } from '../../model/load-app.js';
import type { FileFilters } from '../../workspace/find-files.js';
import { exitCodes } from '../subcommand.js';
import { counted, print, safeText } from '../../terminal.js';
import type { MigrationPlan } from '../../plan/model.js';
import { applyNoteChanges, noteChanges } from '../../plan/notes-folder.js';
import { checkedPlanOf } from '../notes.js';
import { progressOf } from '../../plan/progress.js';
import { readSource } from '../../plan/source-record.js';
import type { Source } from '../../plan/source-record.js';

export interface PlanOptions extends FileFilters {
  out: string;
  check?: boolean;
}

const stepsShown = 3;

function summaryOf({ states, order, groundwork }: MigrationPlan): string[] {
  const { done, screens, byStatus } = progressOf(states);
  const steps = order
    .slice(0, stepsShown)
    .map(({ state, reason }, index) => `  ${index + 1}. ${state.name}  ${reason}`);
  return [
    `${done} of ${counted(screens, 'screen')} on Angular. Left: ${byStatus.ready} ready, ${byStatus.islands} with islands, ${byStatus.blocked} blocked.`,
    ...groundwork,
    ...(steps.length ? ['', 'Next:', ...steps] : []),
  ];
}

/** Writes or checks the notes, and gives the exit code. */
export function runPlan(dir: string | undefined, { out, check, include, exclude }: PlanOptions): number {
  const folder = path.resolve(out);
  const last = dir === undefined ? readSource(folder) : undefined;
  const source: Source = {
    app: last?.app ?? path.resolve(dir ?? '.'),
    include: include ?? last?.include,
    exclude: exclude ?? last?.exclude,
  };
  const plan = checkedPlanOf(loadApp(dir ?? source.app, source));
  const changes = noteChanges(plan, source, folder);
  const files = [...changes.writes.map(({ file }) => file), ...changes.removals];
  const say = (lines: string[]): void => print(lines.map(safeText).join('\n'));

  if (check && files.length) {
    const listed = files.map((file) => `  ${path.join(out, path.relative(folder, file))}`);
    say([`${counted(files.length, 'file')} out of date. Run this again without --check.`, ...listed]);
    return exitCodes.findings;
  }
  applyNoteChanges(changes);
  const outcome = files.length
    ? `Updated ${counted(files.length, 'file')} in ${out}.`
    : `The notes in ${out} are up to date.`;
  const gaps = plan.unresolved.length
    ? [`${counted(plan.unresolved.length, 'place')} could not be worked out. The overview lists each.`]
    : [];
  const next = `Read ${path.join(out, 'README.md')}, or open ${path.join(out, 'map.html')} in a browser.`;
  say(check ? [outcome] : [...summaryOf(plan), '', ...gaps, `${outcome} ${next}`]);
  return exitCodes.clean;
}
