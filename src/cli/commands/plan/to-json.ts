import type { Tie } from '../../convert/decide/ties.js';
import { isScreen } from '../../plan/model.js';
import type { MigrationPlan } from '../../plan/model.js';
import { commandLine } from '../../plan/tasks/task.js';

/** `dir` is the app's folder, from where the commands will be run. */
export function toJson({ road, states, groundwork }: MigrationPlan, ties: Tie[], dir: string): object {
  const lineOf = (command: string[] | undefined): string | null => (command ? commandLine(command, dir) : null);
  return {
    progress: { ...road.share, islands: road.islands },
    next: lineOf(road.next),
    groundwork,
    tasks: road.tasks.map((task) => ({
      ...task,
      command: lineOf(task.command),
      loadsAngularFirst: !!task.loadsAngularFirst,
    })),
    ties,
    screens: states
      .filter(isScreen)
      .map(({ name, file, line, screen }) => ({ state: name, status: screen.status, file, line })),
  };
}
