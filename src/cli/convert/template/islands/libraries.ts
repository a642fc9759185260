// What is known of the common directive libraries, whose source a scan does not read.
import type { TemplateApp } from '../contract.js';

export interface Library {
  name: string;
  /** The keys of its directives. */
  directives: RegExp;
  /** Where its directives have no prefix, it counts only in an app with this module. */
  module?: string;
  /** Directives that take any content and never look inside it, so that the content can be Angular's. */
  containers: RegExp;
  /** Directives that put names on the scope, or run a template of the app's on it. */
  open?: RegExp;
  replacement: string;
}

/** Modules whose directives all have a name that is known here. */
const predictable =
  /^(ng(Animate|Aria|Cookies|Messages|Resource|Sanitize|Touch|Storage|Material)|angular-(animate|aria|cookies|messages|resource|sanitize|touch|ui-router)|ui\.router(\.state\.events)?|@uirouter\/angularjs|oc\.?lazyLoad|borderpost(.extras)?)$/i;

/** In an app with no other library, a `data-` attribute that names no known directive is plain data. */
export const isPlainData = (name: string, { libraryModules }: TemplateApp): boolean =>
  /^data-(?!(ng|ui|bp|oc)-)/.test(name) && !!libraryModules?.every((module) => predictable.test(module));

export const libraries: Library[] = [
  {
    name: 'UI Bootstrap',
    directives: /^(uib|tooltip|popover|typeahead)[A-Z]/,
    containers:
      /^(uib(Tab|Tabset|Accordion|AccordionGroup|Collapse|Alert|Dropdown\w*|Tooltip|Popover)$|tooltip|popover)/,
    open: /Template(Url)?$/,
    replacement: 'ng-bootstrap',
  },
  {
    name: 'AngularJS Material',
    directives: /^md[A-Z]/,
    containers: /^md(Card\w*|Content|Toolbar|List|Sidenav|Whiteframe|Padding|Divider)$/,
    replacement: 'Angular Material',
  },
  {
    name: 'AngularJS Material',
    directives: /^(layout|flex|hide|show)([A-Z]|$)/,
    module: 'ngMaterial',
    containers: /./,
    replacement: "a binding of the library's layout classes, such as layout-row",
  },
  {
    name: 'ngInfiniteScroll',
    directives: /^infiniteScroll/,
    containers: /./,
    replacement: 'ngx-infinite-scroll',
  },
  {
    name: 'Ionic',
    directives: /^ion[A-Z]/,
    containers: /^ion(View|Content|Pane|Scroll|List|Item)$/,
    replacement: 'Ionic for Angular',
  },
];
