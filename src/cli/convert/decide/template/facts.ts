// What a template and its class know of each other. Neither learns anything from the other's printed text.
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { DeclaredType } from '../../analyse/declared-types.js';
import type { TemplateDiagnostic } from '../../read/template-cause.js';

/** A bare name on the screen's scope, or a property of its controller: `name` in `vm.name`. */
export interface NameRef {
  name: string;
  on: 'scope' | 'controller';
}

export interface MemberFacts {
  /** The properties that lead to it from the class: `['x']`, `['scope', 'x']`, or none for the alias itself. */
  path: string[];
  /** It is a signal that is never written. */
  isSignal?: boolean;
  /** The type that the template must cast away: the member's own, or the class's, which lacks the member. */
  cast?: 'member' | 'class';
  /** Whether the controller or an outer scope may give it a value. Left out, only the template can. */
  declared?: boolean;
  /** What it is at all times from the first render on. Each answer saves a `?.` or a pipe; leave it out in doubt. */
  is?: 'method' | 'array' | 'object' | 'primitive';
  /** What the app's own types say of its members. */
  declaredType?: DeclaredType;
  /** A method that never returns a value. */
  returnsNothing?: boolean;
  /** A method that can neither throw nor change anything. */
  isHarmless?: boolean;
  /** A getter that may do either. */
  isRiskyGetter?: boolean;
}

export interface ClassFacts {
  /** It may be asked about names that end up unused, so take the real ones from `uses`. */
  memberOf(name: NameRef): MemberFacts;
  /** Whether the class has a member of this name, which the template's own members must then avoid. */
  isTaken?(name: string): boolean;
  /** The names of the islands that it has already. */
  islandNames?: readonly string[];
}

export interface TemplateUse extends NameRef {
  /** A write is also a form's name, and the root of a path that an assignment may have to create. */
  kind: 'read' | 'call' | 'write';
  /** For a call. */
  argumentCount?: number;
  /** The properties that Angular reads on it: `['address', null]` in `user.address[key]`. Empty for an island's use. */
  path: (string | null)[];
  /** What Angular does at the end of the path: it loops over the value, or compares it or computes with it. */
  context?: 'collection' | 'operand';
  /** Set for a line of an included template. */
  file?: string;
  line: number;
  /** AngularJS does it, through the scope. For a directive whose bindings are unknown, it is a guess. */
  inIsland: boolean;
}

/** Its code, message and remedy are those of its first cause. */
export interface Island extends TemplateDiagnostic {
  /** Its key in the islands' module. */
  name: string;
  /** The directives that keep it in AngularJS, as written: `uib-pagination`. */
  causes: string[];
  /** How many of the template's elements it holds. */
  elements: number;
  /** Those elements. */
  held: HtmlElement[];
  /** It may use any name on the scope, as an `ng-include` or a directive with no isolate scope may. */
  open: boolean;
  /** An unknown directive around its slots, which is taken to leave its content alone. */
  presumed?: string;
}

export interface TemplateFacts {
  uses: TemplateUse[];
  /** The bare names that stand before an `=` somewhere, on whichever scope. */
  assignedNames: ReadonlySet<string>;
  /** The forms that the template puts on the screen's scope or controller. They have AngularJS's form API. */
  forms: (NameRef & { line: number })[];
  hasOutlet: boolean;
  /** A twin in it may read any name on the scope. */
  opensScope?: boolean;
  islands: Island[];
  blockers: TemplateDiagnostic[];
  warnings: TemplateDiagnostic[];
  /** `all` is the number of elements in the source; the islands hold those that are not `angular`. */
  elements: { angular: number; all: number };
}
