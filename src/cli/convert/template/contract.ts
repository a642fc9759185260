// What goes into `convertTemplate`, and what comes out. A line is a line of the template's own file.

/** A bare name on the screen's scope, or a property of its controller: `name` in `vm.name`. */
export interface NameRef {
  name: string;
  on: 'scope' | 'controller';
}

export interface Member {
  /** Its Angular expression: `x`, `x()` for a signal that is never written, `scope.x`, or `this` for the alias itself. */
  code: string;
  /** Whether the controller or an outer scope may give it a value. Left out, only the template can. */
  declared?: boolean;
  /** What it is at all times from the first render on. Each answer saves a `?.` or a pipe; leave it out in doubt. */
  is?: 'method' | 'array' | 'object' | 'primitive';
  /** A method that never returns a value. */
  returnsNothing?: boolean;
}

/** An attribute's key, or a class. */
export type LinkGuard = { attribute: string } | { className: string };

/** What a directive's link, compile and controller functions do. */
export interface DirectiveBehaviour {
  /** The keys of the attributes that it reads by name. */
  attributes: readonly string[];
  /** The properties that its code or its template assigns to, on any object. */
  assignedProperties: readonly string[];
  /** The names that it sets on its scope. */
  scopeWrites: readonly string[];
  writesUnknownNames: boolean;
  /** It uses names of its scope that its attributes do not show. */
  usesScopeNames: boolean;
  /** It may reach the scope around its own. */
  leavesScope: boolean;
  /** It may look at its content, or move it, while it links. */
  touchesContent: boolean;
}

/** What the converter needs to know of one of the app's directives or components. */
export interface DirectiveFacts {
  restrict: string;
  scope: 'shared' | 'child' | 'isolate';
  /** As declared: `{ item: '<', onPick: '&?pick' }`. */
  bindings: Record<string, string>;
  require: string[];
  transclude: boolean | 'element' | Record<string, string>;
  hasTemplate: boolean;
  hasController: boolean;
  /** Missing if some of its code could not be found. */
  behaviour?: DirectiveBehaviour;
  /** It does nothing on an element that has none of these. */
  guards?: LinkGuard[];
}

export interface TemplateApp {
  /** By the name that AngularJS knows: `stockLevel`. */
  directives: ReadonlyMap<string, readonly DirectiveFacts[]>;
  /** The modules that the app requires, such as `ngMaterial` and `pascalprecht.translate`. */
  modules: ReadonlySet<string>;
  /** The required modules that the app does not define itself. Left out if the scan may have missed a directive. */
  libraryModules?: readonly string[];
  /** The app has a jQuery before 3.5, which reads `<span/>` as a closed element. */
  oldJQuery?: boolean;
}

export interface TemplateInput {
  html: string;
  /** The line of its file on which the HTML starts. */
  line?: number;
  app: TemplateApp;
  /** The names under which the scope holds the controller: `['vm']`. */
  aliases: readonly string[];
  /** It may be asked about names that end up unused, so take the real ones from `uses`. */
  memberOf(name: NameRef): Member;
  /** Whether the class has a member of this name, which the template's own members must then avoid. */
  isTaken?(name: string): boolean;
  /** What the class imports `islandsModule` from: `./orders.islands`. */
  islandsPath: string;
}

export interface Use extends NameRef {
  /** A write is also a form's name, and the root of a path that an assignment may have to create. */
  kind: 'read' | 'call' | 'write';
  /** For a call. */
  argumentCount?: number;
  line: number;
  /** AngularJS does it, through the scope. For a directive whose bindings are unknown, it is a guess. */
  inIsland: boolean;
}

export interface Island {
  /** Its key in `islandsModule`. */
  name: string;
  /** The directives that keep it in AngularJS, as written: `uib-pagination`. */
  causes: string[];
  reason: string;
  remedy: string;
  line: number;
  /** How many of the template's elements it holds. */
  elements: number;
  /** It may use any name on the scope, as an `ng-include` or a directive with no isolate scope may. */
  open: boolean;
}

export interface Blocker {
  line: number;
  reason: string;
  remedy: string;
}

export interface Import {
  name: string;
  from: string;
  /** It belongs in the component's `imports` too. */
  declarable: boolean;
}

export interface ConvertedTemplate {
  /** Already formatted. It needs `preserveWhitespaces: true`, and Prettier would change how it shows. */
  html: string;
  imports: Import[];
  /** Each is a whole field: `protected readonly islands = islands;`. */
  members: { name: string; code: string }[];
  /** The source of the file at `islandsPath`, if there are islands. */
  islandsModule?: string;
  uses: Use[];
  /** The forms that the template puts on the screen's scope or controller. They have AngularJS's form API. */
  forms: (NameRef & { line: number })[];
  hasOutlet: boolean;
  islands: Island[];
  blockers: Blocker[];
  /** `all` is the number of elements in the source; the islands hold those that are not `angular`. */
  elements: { angular: number; all: number };
}
