// What a scan knows of an app. It holds syntax nodes, so `toJson` is the form to print.
import type { Class, Function as FunctionNode, Node, ObjectExpression } from '@babel/types';
import type { Place } from '../workspace/lines.js';
import type { Binding } from '../syntax/scope.js';
import type { Script } from '../syntax/script.js';
import type { UsageGraph } from './usage-graph.js';
import type { Data } from './data.js';

export interface App {
  /** The scanned folder, as an absolute path. Every `file` in the model is relative to it. */
  root: string;
  /** By name, and then by place: a name that is declared twice is here twice. */
  states: State[];
  /** One for each `.controller()`, `.service()`, `.directive()` and so on, by place. */
  registrations: Registration[];
  /** Every function that AngularJS injects: registrations, config and run blocks, resolves, hooks, controllers. */
  injectables: Injectable[];
  /** Each `angular.module(name, […])`. */
  modules: Module[];
  /** Every HTML file, used or not, and every inline or cached template that was found. */
  templates: Template[];
  /** Every dialog that code opens, wherever it does, by place. */
  dialogs: Dialog[];
  /** Worked out when it is first read. */
  readonly graph: UsageGraph;
  /** Every link of the app, whether or not it belongs to a screen. */
  links: Link[];
  urlRules: UrlRule[];
  /** What the app gives to `borderpostProvider.configure`, merged by key. */
  settings: ReadonlyMap<string, Property>;
  /** By package name: `angular`, `ui-router` (under whichever name it is installed), `oclazyload`, `borderpost`… */
  libraries: ReadonlyMap<string, Library>;
  /** Where the app declares ngRoute routes. */
  ngRoutes: Place[];
  /** The parsed scripts, each with its calls listed. `walk` and `bindingOf` work on their nodes. */
  scripts: Script[];
  unresolved: Unresolved[];
  skipped: Skipped[];
  /** The paths of the HTML files, and the URLs in `$templateCache`. */
  templateUrls: string[];
  /** The template that a URL stands for, where the file `from` names it. */
  templateAtUrl(url: string, from: string): Template | undefined;
  /** The value of an expression anywhere in `scripts`, through variables and imports. */
  evaluate(expression: Node): Data;
  /** The injected service that an expression is, under any name: `root`, `this.$state`, `$injector.get('x')`. */
  serviceOf(expression: Node): string | undefined;
  /** The template whose text an expression is, also through an import or `$templateCache`. */
  templateAt(expression: Node): Template | undefined;
  /** The function or class that an expression stands for, through variables, imports and array annotation. */
  functionOf(expression: Node): FunctionNode | Class | undefined;
}

/** One key of a declaration. Its place is where the value is written. */
export interface Property extends Place {
  value: Data;
  /** The value's expression, or the method itself for `onEnter() {}`. */
  node: Node;
}

/** An object that the app declares a state, a view, a component or a directive with. */
export interface Declaration {
  /** Every key, including those that were spread, merged or assigned into it. */
  keys: ReadonlyMap<string, Property>;
  /** The literal that made the object. A merge has the last literal that went into it; a class instance has none. */
  node?: ObjectExpression;
  /** The literal makes several objects or goes into several states, as in a helper, so an edit would change them all. */
  shared: boolean;
  /** It may have keys that could not be worked out. */
  partial: boolean;
}

/** Its place is where its name is written, or else its declaration. */
export interface State extends Declaration, Place {
  name: string;
  /** Its own fragment as declared. It is also `null` if it is unknown, and then `keys` has an `Unknown` for it. */
  url: string | null;
  /** From the `parent` key or from the dots in its name. */
  parent: string | null;
  abstract: boolean;
  /** Its name ends in `.**`. */
  future: boolean;
  /** Made by the kit's `borders` setting. Its `permit` is the one that the kit gives it. */
  border: boolean;
  /** It is registered only under a condition that the source does not settle. */
  conditional: boolean;
  /** The call that registers it. */
  call: Node;
  /** Those of its URL and of its `params` key. */
  params: Param[];
  /** Its own keys that look like access rules, by path: `permit`, `data.roles`, `authenticate`… */
  access: Record<string, Data>;
  /** It has the key `permit`, also if that is `undefined` and so is not in `keys`. */
  hasPermitKey: boolean;
  resolves: Resolve[];
  lazy: LazyFile[];
  /** A state with no `views` key has one view, named `''`, or none if it has no view key at all. */
  views: View[];
  /** Dialogs that its `onEnter` opens. They count in `uses` and `links`. */
  modals: Dialog[];
  /** What its views, resolves and hooks use, through the components, directives and includes in its templates. */
  uses: Uses;
  links: Link[];
}

export interface Param {
  name: string;
  in: 'path' | 'query' | 'config';
  /** The type or pattern in `{id:int}`. */
  type?: string;
  /** Its entry under `params`. */
  config?: Data;
}

export interface Resolve extends Place {
  name: string;
  /** Missing where the resolve is not a function that the scan can find. */
  injectable?: Injectable;
  /** Declared on a named view, where only ui-router 0.x runs it. */
  isOnView?: boolean;
}

export interface LazyFile extends Place {
  /** As written: a URL, an import's path or the name of an ocLazyLoad module. */
  request: string;
  /** The key that asks for it: `load`, `lazyLoad`, `resolve` or `screen`. */
  key: string;
  /** The app's file that it names. */
  target?: string;
}

/** Without a `views` key, the declaration is the state's own. */
export interface View extends Declaration, Place {
  /** As declared: `''`, `content@`, `@app`. */
  name: string;
  /** Its own template. A component's is under `component`. */
  template?: Template;
  controller?: Controller;
  /** Also from `'Name as vm'`. */
  controllerAs?: string;
  componentName?: string;
  /** Missing if the app has no component or directive of that name. */
  component?: Directive;
  /** Its `screen` key, so it has an Angular side already. */
  screen?: Property;
}

/** A view that code opens, with ui-bootstrap, AngularJS Material, ngDialog or the like. */
export interface Dialog extends View {
  /** The service that opens it, such as `$uibModal`. */
  service: string;
  call: Node;
  resolves: Resolve[];
}

export interface Controller {
  /** The name that it is registered under, if the declaration refers to it by name. */
  name?: string;
  /** Missing if no controller of that name was found. */
  injectable?: Injectable;
}

/** Its place is where its text starts. */
export interface Template extends Place {
  /** `file` is an HTML file, by URL or import. `cache` is `$templateCache.put` or a `text/ng-template` script. */
  origin: 'file' | 'inline' | 'cache';
  text: string;
  /** The URLs that lead to it only by the name of its file. */
  guessedFor?: string[];
  /** The names of its `ui-view` outlets, `''` for an unnamed one. An interpolated name keeps its braces. */
  outlets: Use[];
  /** Every element and attribute that is not plain HTML, under its AngularJS name: `ngIf`, `mdButton`. */
  directives: Use[];
  filters: Use[];
  /** The names in `ng-controller`. */
  controllers: Use[];
  /** Each `ng-include`. One whose URL is computed has its expression as its name, and no template. */
  includes: (Use & { template?: Template })[];
  links: Link[];
}

/** A name, and the first place that uses it. */
export interface Use extends Place {
  name: string;
  /** Missing for what comes from AngularJS or a library. */
  registration?: Registration;
}

export interface Uses {
  /** Injected names, apart from the resolves of the state and its ancestors. */
  services: Use[];
  /** Components too. */
  directives: Use[];
  filters: Use[];
  controllers: Use[];
  /** Every template that was followed, the views' own first. */
  templates: Template[];
}

export interface Link extends Place {
  kind: 'ui-sref' | 'ui-state' | 'go' | 'transitionTo' | 'href' | 'target';
  /** As written, so perhaps relative (`^`, `.list`). `null` if it is computed. */
  target: string | null;
  /** The names of the params that it gives. `null` if they are computed. */
  params: string[] | null;
}

export interface Injectable extends Place {
  /** For messages: `controller 'Cart'`, `resolve 'order' of state 'orders'`. */
  role: string;
  node: FunctionNode | Class;
  /** What takes the injections: the function itself or a class's constructor, which may be inherited. */
  receiver?: FunctionNode;
  injections: Injection[];
  /** `comment` is `@ngInject` or `'ngInject'`, which needs a build step. With `none`, parameter names are used. */
  annotation: 'array' | '$inject' | 'comment' | 'none';
}

export interface Injection extends Place {
  /** The service's name. */
  name: string;
  /** The name of the parameter that gets it. */
  local?: string;
}

export type RegistrationKind =
  | 'controller'
  | 'service'
  | 'factory'
  | 'provider'
  | 'value'
  | 'constant'
  | 'decorator'
  | 'filter'
  | 'directive'
  | 'component'
  | 'animation';

export interface Registration extends Place {
  kind: RegistrationKind;
  name: string;
  module?: string;
  call: Node;
  /** The registered function or class. A component has its controller here; a value or a constant has none. */
  injectable?: Injectable;
  /** For a directive or a component. */
  directive?: Directive;
}

/** `keys` has the rest of its definition: `link`, `compile`, `replace`, `terminal`, `priority`… */
export interface Directive extends Declaration, Place {
  name: string;
  kind: 'directive' | 'component';
  /** With AngularJS's default filled in. */
  restrict: string;
  scope: 'shared' | 'child' | 'isolate';
  /** From `bindings`, `scope` and `bindToController`, as written: `{ item: '<', onPick: '&?pick' }`. */
  bindings: Record<string, string>;
  /** As written, with their `^` and `?`. */
  require: string[];
  transclude: boolean | 'element' | Record<string, string>;
  template?: Template;
  controller?: Controller;
  /** With a component's default filled in. */
  controllerAs?: string;
  /** The value of a variable around its link or compile function. One piece of code may make several directives. */
  valueSeenByLink?(variable: Binding): Data;
}

export interface Module extends Place {
  name: string;
  /** Those whose names could be worked out. An import from a package stands under the package's name. */
  requires: string[];
  /** Some of what it requires could not be worked out. */
  partial: boolean;
  call: Node;
}

export interface UrlRule extends Place {
  kind: 'otherwise' | 'when' | 'initial';
  /** What a `when` matches. */
  from?: Data;
  /** A URL, `{ state }`, or an `Unknown` for a function. */
  to: Data;
  call: Node;
}

/** Its place is the manifest or the copy that gave the version. */
export interface Library extends Place {
  /** The name that it goes by there, such as `angular-ui-router`. */
  package: string;
  /** The installed version, or else the lowest that the declared range allows: `0.3.1`. */
  version: string;
}

export interface Unresolved extends Place {
  /** `file` and `state` mean that states may be missing from the list. */
  kind: 'file' | 'manifest' | 'state' | 'key' | 'template' | 'controller' | 'component' | 'registration' | 'link';
  /** The state that it concerns, if that is known. */
  state?: string;
  message: string;
}

/** A file or a whole folder that was left out on purpose. */
export interface Skipped {
  file: string;
  reason: 'test' | 'vendored' | 'built' | 'excluded';
}
