import type { Tie } from '../convert/decide/ties.js';
import type { Place } from '../workspace/lines.js';
import type { Road } from './tasks/task.js';

export interface Remark extends Place {
  text: string;
}

export const statuses = {
  migrated: { label: 'On Angular', meaning: 'Angular shows it, and its legacy view is gone.' },
  switched: { label: 'Switched', meaning: 'It has an Angular screen, and its legacy view to fall back on.' },
  ready: { label: 'Ready', meaning: 'borderpost migrate converts all of it.' },
  islands: { label: 'With islands', meaning: 'borderpost migrate converts it, and parts stay AngularJS inside it.' },
  blocked: { label: 'Blocked', meaning: 'Something must be changed by hand before it can be converted.' },
} as const;

export type Status = keyof typeof statuses;

export const allStatuses = Object.keys(statuses) as Status[];

export const isDone = (status: Status): boolean => status === 'migrated' || status === 'switched';

export interface AccessRule {
  /** The state that declares it. */
  state: string;
  key: string;
  /** The rule's source text. */
  rule: string;
  /** False for a rule such as `[]` or `false`, which lets everyone in. */
  restricts: boolean;
}

/** Something that a screen needs. It has a place if the app defines it. */
export interface Use {
  kind:
    | 'template'
    | 'controller'
    | 'component'
    | 'directive'
    | 'service'
    | 'filter'
    | 'resolve'
    | 'lazy file'
    | 'Angular screen';
  name: string;
  place?: Place | undefined;
}

export interface ScreenFacts {
  status: Status;
  /** Lines of template and controller. */
  lines: number;
  /** Whether other states render inside it. */
  hasOutlet: boolean;
  uses: Use[];
  islands: Remark[];
  /** Those that it has on Angular, and those that its legacy views will have. Its islands are among them. */
  ties: Tie[];
  blockers: Remark[];
  /** What to look at once it is converted. */
  warnings: Remark[];
}

export interface PlannedState extends Place {
  name: string;
  parent: string | null;
  /** The whole URL, with the parents' parts. */
  url: string | null;
  /** What it is, if it is not a screen. */
  kind: 'dialog' | 'abstract' | 'lazy' | 'redirect' | 'no view';
  access: AccessRule[];
  linksTo: string[];
  findings: Remark[];
  screen?: ScreenFacts | undefined;
}

export type PlannedScreen = PlannedState & { screen: ScreenFacts };

export const isScreen = (state: PlannedState): state is PlannedScreen => state.screen !== undefined;

export interface Step {
  state: PlannedScreen;
  effort: 'small' | 'medium' | 'large';
  reason: string;
}

export interface Area {
  name: string;
  /** The state that the area hangs from, which belongs to another area. */
  under: string | null;
  states: PlannedState[];
}

/** All that the notes and the map say. */
export interface MigrationPlan {
  title: string;
  road: Road;
  states: PlannedState[];
  areas: Area[];
  /** The screens that are left, in the recommended order. */
  order: Step[];
  /** What must be done before any screen moves. */
  groundwork: string[];
  unresolved: Remark[];
}
