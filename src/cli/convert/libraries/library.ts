import type { HtmlAttribute, HtmlElement } from '../../syntax/template/index.js';
import type { AppModules } from './index.js';
import type { Twin } from './twin.js';

/** Directives that stay in AngularJS. Each pattern is for a directive's key. */
export interface DirectiveFamily {
  keys: RegExp;
  /** They take any content and never look inside it, so that the content can be Angular's. */
  containers: RegExp;
  /** Those that only add behaviour, each with the keys of the attributes that it reads. */
  behaviours?: readonly { keys: RegExp; settings: RegExp }[];
  /** They put names on the scope, or run a template of the app's on it. */
  open?: RegExp;
  /** They have no prefix, so they count only in an app that has the library, and take no settings. */
  isUnprefixed?: boolean;
  /** Only some releases have them. */
  isIn?(app: AppModules): boolean;
  replacement: string;
}

/** Why one use of a directive cannot have the twin that others get. */
export interface LibraryRefusal {
  code: 'library-option' | 'library-version' | 'library-customised';
  detail: string;
}

/** How an app has set its libraries up. */
export interface LibraryUse {
  /** The keys of the directives in each template. */
  templates: readonly (readonly string[])[];
  versionOf(packageName: string): string | undefined;
  /** What the app does to the directive, or to the templates in this folder, as a clause: `decorates it`. */
  changeTo(key: string, templateFolder?: string): string | undefined;
}

export interface FilterFacts {
  givesText: boolean;
  /** It treats null and undefined alike, but may hand either back. */
  takesNullAsMissing: boolean;
}

export interface PlainAttribute {
  name: string;
  value: string;
}

/** What Angular has in place of a library's services and filters. */
export interface Successor {
  /** A package that the app must have for it. */
  needs?: string;
  /** The kit must stand in for the library already, or it would not know what the app has told that. */
  needsCompat?: boolean;
  /** It cannot be used by an app that calls a method whose name matches. */
  contrarySettings?: RegExp;
  directives?: Record<string, Twin>;
  /** By the injected name, the token and its module. */
  services?: Record<string, { name: string; from: string }>;
  filters?: Record<string, Twin>;
  /** The library's events, which it goes on sending. */
  events?: RegExp;
}

/** What the converter knows of a library, whose source a scan does not read. */
export interface Library {
  name: string;
  /** An app has the library if it requires one of these. The functions below are asked only then. */
  modules: readonly string[];
  directives?: readonly DirectiveFamily[];
  filters?: Readonly<Record<string, FilterFacts>>;
  successor?: Successor;
  /** For one of its `directives`. It is asked in any app, since a scan may miss the module. */
  twinOf?(key: string, element: HtmlElement, app: AppModules): Twin | LibraryRefusal | undefined;
  /** Whether the attribute with this key has a translation on the element. */
  converts?(key: string, element: HtmlElement): boolean;
  /** The class that an attribute stands for, if it does nothing but add one. */
  classFor?(attribute: HtmlAttribute): string | undefined;
  /** What the library adds to an element that has the core directive with this key. */
  attributesFor?(key: string, element: HtmlElement): PlainAttribute[];
  /** The keys that it makes work the element's `ng-click`. */
  clickKeysOf?(element: HtmlElement): string[];
}
