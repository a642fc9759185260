import type { Expression, HtmlNode } from '../../../syntax/template/index.js';
import type { Place } from '../../../workspace/lines.js';
import type { PartName } from '../../libraries/twin.js';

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

/** The markup that an `ng-controller` runs. */
export interface ControlledRegion extends Place {
  controller: string;
  alias?: string;
  nodes: HtmlNode[];
  /** Its one node is the element itself, whose attributes need the controller. Otherwise they are its children. */
  isWhole: boolean;
}

/** What a template asks of its app about `ng-include` and `ng-controller`. */
export interface IncludeLookup {
  /** `from` is where the including template starts. `undefined` leaves the choice to AngularJS. */
  choicesFor(expression: Expression, from: Place): IncludeChoices | undefined;
  /** The part that stands for the template at this URL, if several places include it. */
  sharedPartAt(url: string, from: Place): PartName | undefined;
  /** The part that stands for one `ng-controller` with its markup. */
  partOfRegion(region: ControlledRegion): PartName;
  /** How often the app's scripts and pages hold this text. */
  countOf(word: string): number;
}
