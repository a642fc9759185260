import type { Expression } from '../../../syntax/template/index.js';
import type { Place } from '../../../workspace/lines.js';

export interface IncludeChoice {
  /** The value of the expression for which it shows. */
  url: string;
  template: Place & { text: string };
}

export interface IncludeChoices {
  choices: IncludeChoice[];
  /** There is one, and it always shows. */
  isFixed: boolean;
  /** They were matched to a pattern, or taken from the writes that the source shows. */
  isPresumed: boolean;
}

/** What a template asks of its app about `ng-include`. */
export interface IncludeLookup {
  /** `from` is where the including template starts. `undefined` leaves the choice to AngularJS. */
  choicesFor(expression: Expression, from: Place): IncludeChoices | undefined;
  /** How often the app's scripts and pages hold this text. */
  countOf(word: string): number;
}
