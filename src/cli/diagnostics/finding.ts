import type { Place } from '../workspace/lines.js';
import type { Code, Severity } from './check-codes.js';

export interface Finding extends Place {
  code: Code;
  severity: Severity;
  /** `''` where it belongs to no one state. */
  state: string;
  message: string;
  remedy: string;
  /** What tells it from others of its code and file, whatever its line and wording. Baselines go by it. */
  subject: string;
}

/** What a rule gives. The catalog fills in the severity and the remedy, and the place gives the state. */
export interface Report extends Partial<Pick<Finding, 'severity' | 'state' | 'remedy' | 'subject'>> {
  code: Code;
  at: Place;
  message: string;
}

export const fails = ({ severity }: Finding): boolean => severity !== 'note';
