// An app's states as plain data, read from a running router or from source. What is not known gives no finding.

export interface Place {
  file?: string;
  line?: number;
}

/** A `ui-sref` or the like. `target` is the state's name as written, without params; it may be relative. */
export interface Link extends Place {
  target: string;
}

export interface ViewNode extends Place {
  /** The key in `views` as written, such as `menu`, `content@` or `^.side`. It is `''` for a state's only view. */
  target: string;
  /** The names of the outlets in its template, `''` for the unnamed one. Leave it out unless all are known. */
  outlets?: readonly string[];
  links?: readonly Link[];
}

/** A `permit`, with a `redirectTo` only where that is a fixed name or several of them. */
export type RuleNode =
  | string
  | {
      signedIn?: boolean;
      all?: readonly RuleNode[];
      any?: readonly RuleNode[];
      none?: readonly RuleNode[];
      redirectTo?: string | readonly string[];
    };

export type StatePart = 'parent' | 'url' | 'abstract' | 'default' | 'redirectTo' | 'views' | 'permit';

export interface StateNode extends Place {
  /** A future state keeps its `.**`. */
  name: string;
  /** Without it, a dotted name gives the parent. */
  parent?: string | null;
  /** The state's own fragment. */
  url?: string | null;
  abstract?: boolean;
  default?: string;
  redirectTo?: string;
  permit?: RuleNode;
  /** The part of its rule that is written but `undefined`: `permit` itself, or such as `permit.any`. */
  unsetPermit?: string;
  /** Leave it out for a state that has no template, component or `views`. */
  views?: readonly ViewNode[];
  /** It loads code that has not been read, and that may register states below it. */
  lazy?: boolean;
  /** The parts that it has, or may have, but whose value is not known: a function, a variable, a spread. */
  unknown?: readonly StatePart[];
}

export interface StateTree {
  states: readonly StateNode[];
  /** False if the app may register states that are not listed. */
  complete: boolean;
  /** Whether `states` is in the order of registration. If not, only lines of one file tell the order. */
  ordered?: boolean;
  /** Default: `1.x`. On 0.x the first URL that fits wins, and a state without a template has no outlet. */
  router?: '0.x' | '1.x';
  /** The outlets of the page itself. Leave it out unless all are known. */
  rootOutlets?: readonly string[];
  /** Links in templates that belong to no one state. */
  links?: readonly Link[];
  /** The kit's settings, where they are fixed values. */
  settings?: Place & { signIn?: string; forbidden?: string; home?: string; requirePermit?: boolean };
  /** Every role, grant and defined name. Leave it out unless all are known. */
  permitNames?: readonly string[];
  /** The names that a guest holds or that a check decides. Leave it out unless all are known. */
  guestNames?: readonly string[];
}

export type FindingCode =
  | 'redirect-cycle'
  | 'missing-target'
  | 'shadowed-url'
  | 'repeated-url'
  | 'orphan'
  | 'missing-outlet'
  | 'undefined-permit'
  | 'unset-permit'
  | 'unreachable-sign-in';

export interface Finding extends Place {
  code: FindingCode;
  /** The state to look at. It is `''` for a link or a setting that belongs to none. */
  state: string;
  message: string;
}
