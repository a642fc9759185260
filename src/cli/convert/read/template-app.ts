// What the template converter needs to know of the app around a template.
import type { DirectiveMapping } from '../../config/mapping-types.js';
import type { AppModules } from '../libraries/index.js';
import type { TwinLookup } from '../libraries/twin.js';
import type { IncludeLookup } from './includes/include-lookup.js';

/** An attribute's key, or a class. */
export type LinkGuard = { attribute: string } | { className: string };

/** What a directive's link, compile and controller functions do. */
export interface DirectiveBehaviour {
  /** The keys of the attributes that it reads by name. */
  attributes: readonly string[];
  readsUnknownAttributes: boolean;
  /** It adds or removes listeners on its element. */
  listens: boolean;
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
  priority?: number;
  hasTemplate: boolean;
  hasController: boolean;
  /** Missing if some of its code could not be found. */
  behaviour?: DirectiveBehaviour;
  /** It does nothing on an element that has none of these. */
  guards?: LinkGuard[];
}

/** How a part's template shows its user's content. */
export interface Transclusion {
  /** By name, the tag that fills each. */
  slots: Record<string, string>;
  /** The content comes as templates, where it would otherwise be projected. */
  isDeferred: boolean;
}

export interface TemplateApp extends AppModules {
  /** By the name that AngularJS knows: `stockLevel`. */
  directives: ReadonlyMap<string, readonly DirectiveFacts[]>;
  /** Left out, nothing has a twin. */
  twinOf?: TwinLookup;
  /** By the key of the directive that each replaces. */
  mappings?: ReadonlyMap<string, DirectiveMapping>;
  /** For the template of a part that transcludes. */
  transclusion?: Transclusion;
  /** Left out, only the template's own scripts can be included. */
  includes?: IncludeLookup;
  /** The filters that the app registers, decorates or maps. */
  ownFilters?: ReadonlySet<string>;
  /** The app has a jQuery before 3.5, which reads `<span/>` as a closed element. */
  oldJQuery?: boolean;
  /** Whether a view in an outlet of this name may put that name on its own scope. Left out, any may. */
  viewMaySet?(outlet: string, name: string): boolean;
  /** Whether the attribute is a script that asks an element for its scope. */
  asksForScope?(attribute: { name: string; value: string }): boolean;
}
