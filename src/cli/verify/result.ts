// What a run found. `verify --json` prints it without the pictures.
import type { Aspect } from '../config/verify-types.js';

export type SideName = 'before' | 'after';

/** One thing that the two sides showed or did differently. */
export interface Difference {
  aspect: Aspect;
  /** Only the lines that differ, so that one cause reads the same after any step. */
  before: string;
  after: string;
}

/** PNG files. `difference` is missing if the pixels are the same. */
export interface Pictures {
  before: Buffer;
  after: Buffer;
  difference?: Buffer;
}

/** The differences that one step brought out. */
export interface Finding {
  user: string;
  /** The shortest steps that were found to show it, in words, from the opening of an address on. */
  steps: string[];
  differences: (Difference & {
    /** Stays the same from run to run, so that a file can accept it. */
    id: string;
    accepted: boolean;
  })[];
  pictures?: Pictures;
}

export type UnreachedCode =
  'no-params' | 'no-address' | 'redirected' | 'fell-back' | 'no-switch' | 'excluded' | 'failed';

/** An event handler in a template. */
export interface Handler {
  /** As written: `ng-click="vm.save()"`. */
  source: string;
  file: string;
  line: number;
}

export interface ScreenResult {
  state: string;
  /** A screen whose every difference is accepted is `same`. */
  result: 'same' | 'different' | 'unreached';
  /** Why it was not compared, or not to the end. A screen that is `different` may have one too. */
  reason?: { code: UnreachedCode; message: string; remedy: string };
  /** Those who reached it. */
  users: string[];
  steps: number;
  seconds: number;
  /** The time ran out before the steps did, so another run may take other steps. */
  outOfTime: boolean;
  findings: Finding[];
  handlersNotRun: Handler[];
}

export interface JourneyResult extends Omit<ScreenResult, 'state' | 'handlersNotRun' | 'outOfTime'> {
  name: string;
}

export interface VerifyResult {
  version: 1;
  before: string;
  after: string;
  seed: number;
  budget: { steps: number; seconds: number };
  seconds: number;
  screens: ScreenResult[];
  journeys: JourneyResult[];
  /** What makes `same` worth less, although it fails nothing. */
  warnings: string[];
  /** What was kept from the servers: `POST /api/orders`, each once, with the cause. */
  withheld: { request: string; cause: 'write' | 'other-origin' | 'excluded' | 'not-recorded' }[];
}
