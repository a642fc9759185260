import { counted } from '../../terminal.js';
import type { Place } from '../../workspace/lines.js';

export const taskKinds = {
  screen: 'Screens',
  part: 'Parts',
  service: 'Services',
  dialog: 'Dialogs',
  library: 'Libraries',
  'start-up': 'Start-up code',
} as const;

export type TaskKind = keyof typeof taskKinds;

/** One thing that keeps AngularJS alive. */
export interface Task extends Place {
  /** A task that a tie causes has that tie's code. */
  code: string;
  kind: TaskKind;
  name: string;
  remedy: string;
  /** The arguments of the `borderpost` command that does it, without the app's folder. */
  command?: string[];
  /** Once it is done, the first screen loads Angular. */
  loadsAngularFirst?: boolean;
  frees: {
    /** Its own lines of AngularJS code. */
    lines: number;
    /** How many ties it is the cause of, in code that is on Angular already. */
    ties: number;
    /** The screens that need it. */
    screens: string[];
  };
}

/** In lines that are not blank. */
export interface CodeShare {
  /** On the Angular side, in files with no tie. */
  free: number;
  /** On the Angular side, in files with a tie. */
  tied: number;
  /** AngularJS code that something still needs. */
  legacy: number;
  /** AngularJS code that nothing needs, or only a fall-back. It is no part of the share. */
  unused: number;
  /** Rounded down, so that 100 means finished. */
  percent: number;
}

/** All that keeps AngularJS alive. */
export interface Road {
  share: CodeShare;
  /** In the recommended order. */
  tasks: Task[];
  /** How many islands the Angular side has. */
  islands: number;
  /** As a task's `command`. There is none while the app's libraries are too old for any. */
  next?: string[];
  /** The app's folder, from the project's. */
  dir: string;
}

const forShell = (word: string): string => (/^[\w./@:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export function commandLine(command: string[], dir: string): string {
  const folder = dir === '.' ? [] : command[0] === 'init' ? [dir] : ['--dir', dir];
  return ['borderpost', ...command, ...folder].map(forShell).join(' ');
}

/** As in `40 lines and 3 ties, for 2 screens`. */
export function freedBy({ name, frees: { lines, ties, screens } }: Pick<Task, 'name' | 'frees'>): string {
  const gain = [lines ? counted(lines, 'line') : [], ties ? counted(ties, 'tie') : []].flat().join(' and ');
  const users = screens.some((one) => one !== name) ? counted(screens.length, 'screen') : '';
  return [gain, users].filter(Boolean).join(', for ');
}

/** The kinds that have tasks, each with their sum. */
export function tasksByKind(tasks: Task[]): { label: string; tasks: Task[]; lines: number; ties: number }[] {
  return Object.entries(taskKinds).flatMap(([kind, label]) => {
    const own = tasks.filter((task) => task.kind === kind);
    const sum = (key: 'lines' | 'ties'): number => own.reduce((total, { frees }) => total + frees[key], 0);
    return own.length ? { label, tasks: own, lines: sum('lines'), ties: sum('ties') } : [];
  });
}
