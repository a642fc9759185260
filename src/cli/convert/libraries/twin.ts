// How something of AngularJS's is written where an Angular template uses it. It is plain data, and it means the same
// whether it comes from a converted part, from a library's adapter or from the configuration file.

/** What a template, or code, names. A directive and a filter go by the name that AngularJS knows: `stockLevel`. */
export interface PartName {
  usedAs: 'directive' | 'filter' | 'include' | 'controller' | 'dialog';
  name: string;
}

export interface TwinBinding {
  /** The key of the legacy attribute: `onPick`. */
  attribute: string;
  /** The name of the input or the output. */
  name: string;
  /**
   * - `value`: `[name]="expression"`
   * - `two-way`: `[(name)]="path"`, and as `value` for an expression that is no path
   * - `text`: `name="text {{ expression }}"`
   * - `event`: `(name)="statements"`
   * - `callback`: `[name]="($event) => expression"`, for an expression whose result counts
   * - `source`: the attribute stays on the element as it is written, whatever else takes it. List these last.
   * - `dropped`: nothing is written
   */
  mode: 'value' | 'two-way' | 'text' | 'event' | 'callback' | 'source' | 'dropped';
  /** Where the element has the attribute, this is bound in place of its value. Another binding has to take it. */
  expression?: string;
  /** The names that an event or a callback always gives its expression, as properties of `$event`. */
  locals?: readonly string[];
  /** Those that it gives under another name, each with that property of `$event`. */
  renamedLocals?: Readonly<Record<string, string>>;
  /** Those that it gives at times, or `true` if it may give any name. */
  occasionalLocals?: readonly string[] | true;
  /** The name under which the expression gets the whole of `$event`. */
  payload?: string;
  /** It is `two-way` only to be safe, so a loop's item is bound as a `value`. */
  isSeldomWritten?: boolean;
  /** A style rule may name the legacy attribute, so the element keeps that as well. */
  isStyled?: boolean;
  /** Without its attribute it is bound to `undefined`, in place of the input's default. */
  isResetIfMissing?: boolean;
  /** It has no attribute, and this is its text at every use. */
  given?: string;
  /** It has no attribute: it is bound to the name `attribute` of the scope at the place of use. */
  isInherited?: boolean;
}

export interface Twin {
  className: string;
  /** A package, or the absolute path of a file. */
  from: string;
  /** The tag that is written in place of the legacy one. Without it the tag stays. */
  element?: string;
  /** The attribute that selects it, which is written unless the legacy use is a tag that `matchesTag`. */
  attribute?: string;
  /** That attribute is written before the bindings. */
  leads?: boolean;
  /** Its selector also has the legacy tag, in its dashed form. */
  matchesTag?: boolean;
  /** Its selector also has the legacy name as a class. */
  matchesClass?: boolean;
  /** For a filter, the name of the pipe. */
  pipe?: string;
  /** An element can have only one that is a component. */
  isComponent?: boolean;
  bindings: readonly TwinBinding[];
  /**
   * What becomes of the element's children.
   * - `kept`, the default: they stay, on the same scope
   * - `dropped`: a template replaces them
   * - `projected`: they go to `<ng-content>`, on a child scope
   * - `deferred`: they go into `<ng-template bpContent>`, on a child scope, to be made when and as often as it shows them
   */
  content?: 'kept' | 'dropped' | 'projected' | 'deferred';
  /** The children that it takes by name, by their key. Each has the twin that makes its tag known to Angular. */
  slots?: Readonly<Record<string, Twin>>;
  /** It works on, or stands in for the field of, the `ng-model` of its element, which must then become `bpModel`. */
  needsModel?: boolean | 'optional';
  /** It is a `ControlValueAccessor`. */
  isValueAccessor?: boolean;
  /** It comes from the configuration file, so a filter's file has no function for code to call. */
  isMapped?: boolean;
  /** It looks into its element's content as soon as it starts, when an island there is still empty. */
  looksAtContent?: boolean;
  /** It takes its element out of the page or moves it, which a loop would not know. */
  movesElement?: boolean;
  /** The keys of the directives that must be twins too, on its element or around it in the same template. */
  requires?: readonly string[];
  /** The keys of the directives in its content that need it, and so must be twins too. */
  members?: readonly string[];
  /** The classes that it binds on its element, which `ng-class` would outrank. */
  classes?: readonly string[];
  /** The keys of the attributes beside which it cannot be used. */
  rivals?: readonly string[];
  /** It may read any name of the scope at its place, beyond those that it is bound to. */
  opensScope?: boolean;
  /** The names that it sets on the scope of its place. It cannot be used where anything else may use them. */
  publishes?: readonly string[];
}

/** The one question that template analysis asks. `undefined` leaves the thing to AngularJS. */
export type TwinLookup = (part: PartName) => Twin | undefined;

/** Leaves everything to AngularJS, a library's directives too. */
export const noTwins: TwinLookup = () => undefined;

/** A legacy attribute's name, for Angular's template. That takes `on-` and the like for syntax, and `x-` adds no meaning. */
export const asPlainAttribute = (name: string): string =>
  name.replace(/^(?:data-)?(?=(on|bind|bindon|let|ref|i18n)-)/, 'x-');
