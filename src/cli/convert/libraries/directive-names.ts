// The names that well-known modules may give a directive, for when their source is not installed.

/** Modules that have no directive beyond those that the converter knows. */
const withoutDirectives = `ng ngAnimate ngAria ngCookies ngMessages ngResource ngSanitize ngMock ngMockE2E ngLocale
  angular-animate angular-aria angular-cookies angular-messages angular-resource angular-sanitize
  ui.router ui.router.state.events ui.router.util angular-ui-router @uirouter/angularjs oc.lazyLoad oclazyload
  borderpost borderpost.extras borderpost/angularjs borderpost/extras ngStorage ngstorage LocalStorageModule
  angular-local-storage angular-storage angular-jwt angular-locker angular-cache ngCacheBuster restangular satellizer
  angular.filter angular-filter angular-filters angular-md5 utf8-base64 angular-loading-bar cfp.loadingBar
  cfp.loadingBarInterceptor chieffancypants.loadingBar tmh.dynamicLocale angular-dynamic-locale ngWebSocket ngGeolocation
  btford.socket-io debounce ui-notification images-resizer ngFileSaver http-auth-interceptor angular-stripe ipCookie`;

/** UI Bootstrap had no prefix before 0.14. */
const bootstrap =
  /^(uib|accordion|alert|bar$|bindHtmlUnsafe|btn|carousel|collapse|(date|day|month|time|year)picker|dropdown|keyboardNav|modal(Animation|Backdrop|Transclude|Window)|pager|pagination|popover|progress|rating|slide$|tab($|set|Heading|Content)|tooltip|typeahead)/;

const withDirectives: [modules: RegExp, keys: RegExp][] = [
  [/^(ngTouch|angular-touch)$/, /^ngSwipe/],
  [/^(ngRoute|angular-route)$/, /^ngView$/],
  [/^(ui\.bootstrap(\..+)?|angular-ui-bootstrap)$/, bootstrap],
  [/^(ngMaterial|angular-material|material\.(core|components).*)$/, /^(md[A-Z]|layout|flex|hide|show)/],
  [/^(md\.data\.table|angular-material-data-table|md-steppers|mdSteppers|mdColorPicker|mdPickers)$/, /^mdp?[A-Z]/],
  [/^(ngMdIcons|angular-material-icons)$/, /^ngMdIcon$/],
  [/^(pascalprecht\.translate|angular-translate.*|gettext|angular-gettext)$/, /^translate/],
  [/^(mgcrea\.ngStrap(\..+)?|angular-strap)$/, /^bs[A-Z]/],
  [
    /^(ui\.(ace|codemirror|grid.*|mask|select2?|slider|sortable|tinymce|tree|validate|calendar)|ui-select)$/,
    /^ui[A-Z]/,
  ],
  [/^(ngFileUpload|ng-file-upload)$/, /^(ngf[A-Z]|ngFile)/],
  [/^(angularFileUpload|angular-file-upload)$/, /^(nvFile|ngFile|ngf[A-Z])/],
  [/^(angularMoment|angular-moment)$/, /^am[A-Z]/],
  [/^(xeditable|angular-xeditable)$/, /^editable/],
  [/^(infinite-scroll|ng-infinite-scroll)$/, /^infiniteScroll/],
  [/^(permission(\..+)?|angular-permission.*)$/, /^permission/],
  [/^(ncy-angular-breadcrumb|angular-breadcrumb)$/, /^ncy[A-Z]/],
  [/^(ngTagsInput|ng-tags-input)$/, /^(tagsInput|autoComplete|ti[A-Z])/],
  [
    /^(toastr|toaster|angular-toastr|angularjs-toaster|angular-toasty|ngToast)$/,
    /^(toast|progressBar|directiveTemplate)/,
  ],
  [/^(angular-clipboard|ngclipboard)$/, /^(ng)?clipboard/],
  [/^angulartics/, /^analytics/],
  [/^(cfp\.hotkeys|angular-hotkeys)$/, /^hotkey/],
  [/^(chart\.js|angular-chart\.js)$/, /^chart[A-Z]/],
  [/^checklist-model$/, /^checklist/],
  [/^(dndLists|angular-drag-and-drop-lists)$/, /^dnd[A-Z]/],
  [/^(duScroll|angular-scroll)$/, /^du[A-Z]/],
  [/^(ngTable|ng-table)$/, /^ngTable/],
  [/^(smart-table|angular-smart-table)$/, /^st[A-Z]/],
  [/^(ngDialog|ng-dialog)$/, /^ngDialog/],
  [/^(nvd3|angular-nvd3)$/, /^nvd3/],
  [/^(monospaced\.elastic|angular-elastic)$/, /^msdElastic/],
  [/^ng-showdown$/, /^(markdownToHtml|sd[A-Z])/],
  [/^(hc\.marked|angular-marked)$/, /^marked/],
  [/^(hljs|angular-highlightjs)$/, /^(hljs|source$|include$|language$)/],
  [/^(ngCsv|ng-csv)$/, /^ngCsv/],
  [/^(ui\.toggle|angular-bootstrap-toggle)$/, /^toggle$/],
  [/^(ui\.gravatar|angular-gravatar)$/, /^gravatar/],
  [/^(vAccordion|v-accordion)$/, /^v(Accordion|Pane)/],
  [/^(gridster|angular-gridster)$/, /^gridster/],
  [/^angularUtils\.directives\.dirPagination$/, /^dirPaginat/],
  [/^ionic$/, /^(ion[A-Z]|on[A-Z]|nav[A-Z]|menu[A-Z]|collectionRepeat|exposeAsideWhen|keyboardAttach)/],
];

/** What Gulp's and Grunt's tasks call the module that they make of the templates. */
const templateBundle = /^templates(-(app|common|main))?$/;

const silent = new Set(withoutDirectives.split(/\s+/));

/** Whether the module may have a directive with a key, or `undefined` for a module that is not known here. */
export function directiveTestOf(module: string): ((key: string) => boolean) | undefined {
  if (silent.has(module) || templateBundle.test(module)) return () => false;
  const [, keys] = withDirectives.find(([modules]) => modules.test(module)) ?? [];
  return keys && ((key) => keys.test(key));
}
