// The one way in to what is known of libraries. A new adapter needs only a place in the list.
import type { HtmlAttribute, HtmlElement } from '../../syntax/template/index.js';
import { angularMaterial } from './angular-material.js';
import { angularPermission } from './angular-permission.js';
import { angularTranslate } from './angular-translate.js';
import { ionic } from './ionic.js';
import type {
  DirectiveFamily,
  FilterFacts,
  Library,
  LibraryRefusal,
  LibraryUse,
  PlainAttribute,
  Successor,
} from './library.js';
import { ngAria } from './ng-aria.js';
import { ngInfiniteScroll } from './ng-infinite-scroll.js';
import { angularLocalStorage, ngStorage } from './storage.js';
import type { Twin } from './twin.js';
import { uiBootstrap } from './ui-bootstrap/index.js';

const known: Library[] = [
  uiBootstrap,
  angularMaterial,
  ngInfiniteScroll,
  ionic,
  angularTranslate,
  angularPermission,
  ngStorage,
  angularLocalStorage,
  ngAria,
];

/** Modules whose directives all have a name that is known here. */
const predictable =
  /^(ng(Animate|Aria|Cookies|Messages|Resource|Sanitize|Touch|Storage|Material)|angular-(animate|aria|cookies|messages|resource|sanitize|touch|ui-router)|ui\.router(\.state\.events)?|@uirouter\/angularjs|oc\.?lazyLoad|borderpost(.extras)?)$/i;

export interface AppModules {
  /** The modules that the app requires, such as `ngMaterial` and `pascalprecht.translate`. */
  modules: ReadonlySet<string>;
  /** The required modules that the app does not define itself. Left out if the scan may have missed a directive. */
  libraryModules?: readonly string[];
  /** Whether one of those may have a directive with this key. Left out, any may. */
  libraryMayClaim?: (key: string) => boolean;
  libraryUse?: LibraryUse;
  /** In an app with ngAnimate, the tags and the classes whose coming or going is animated. */
  animatedMarks?: ReadonlySet<string>;
  /** The app's own, which outrank a library's of the same name. */
  directives: ReadonlyMap<string, unknown>;
}

/** The answers of all adapters, for one app. */
export class AppLibraries {
  private readonly present: Library[];

  constructor(private readonly app: AppModules) {
    this.present = known.filter(({ modules }) => modules.some((name) => app.modules.has(name)));
  }

  /** A prefix is proof enough, since a scan may miss the module. */
  familyOf(key: string): (DirectiveFamily & { library: string }) | undefined {
    for (const library of known) {
      const family = library.directives?.find(
        ({ keys, isUnprefixed, isIn }) =>
          keys.test(key) && (isIn?.(this.app) ?? (!isUnprefixed || this.present.includes(library))),
      );
      if (family) return { ...family, library: library.name };
    }
    return undefined;
  }

  successors(): (Successor & { library: string })[] {
    return this.present.flatMap(({ name, successor }) => (successor ? { ...successor, library: name } : []));
  }

  twinOf(key: string, element: HtmlElement): Twin | LibraryRefusal | undefined {
    const owner = this.app.directives.has(key) ? undefined : this.familyOf(key)?.library;
    return known.find(({ name }) => name === owner)?.twinOf?.(key, element, this.app);
  }

  filterOf(name: string): FilterFacts | undefined {
    return this.present.find(({ filters }) => filters && Object.hasOwn(filters, name))?.filters?.[name];
  }

  converts(key: string, element: HtmlElement): boolean {
    return this.present.some((library) => library.converts?.(key, element));
  }

  classFor(attribute: HtmlAttribute): string | undefined {
    if (this.app.directives.has(attribute.key)) return undefined;
    return this.present.map((library) => library.classFor?.(attribute)).find(Boolean);
  }

  attributesFor(key: string, element: HtmlElement): PlainAttribute[] {
    return this.present.flatMap((library) => library.attributesFor?.(key, element) ?? []);
  }

  clickKeysOf(element: HtmlElement): string[] {
    return this.present.flatMap((library) => library.clickKeysOf?.(element) ?? []);
  }

  /** Whether no library can have a directive with this key. */
  leavesAlone(key: string): boolean {
    return this.app.libraryMayClaim?.(key) === false;
  }

  /** In an app with no other library, a `data-` attribute that names no known directive is plain data. */
  isPlainData(name: string): boolean {
    return /^data-(?!(ng|ui|bp|oc)-)/.test(name) && !!this.app.libraryModules?.every((one) => predictable.test(one));
  }
}
