// All of `borderpost/angular` that needs no `@angular/upgrade`, for an app in which AngularJS no longer runs.
export { BpCan } from './can-pipe.js';
export { injectScope } from './controller/scope.js';
export type { ScopeSharing, ScreenScope } from './controller/scope.js';
export { BpEnable, BpIf, BpLink, BpPermit, BpShow, BpSignOut } from './directives.js';
export { BP_IGNORE_401, bpSessionInterceptor } from './http.js';
export { injectLegacy, legacyToken } from './legacy.js';
export { injectBreadcrumbs, injectMenu } from './menu.js';
export { pageToken } from './page.js';
export type { Page } from './page.js';
export { BpPermits } from './permits.js';
export { shareServices } from './services/share-services.js';
export type { SharedServices } from './services/share-services.js';
export { BpSession } from './session.js';
export { BpSref } from './sref.js';
export { provideBorderpost } from './standalone.js';
export { BpView } from './view.js';

export type { CheckContext } from '../permits/permits.js';
export type { Explanation, Params, Rule } from '../permits/rule.js';
export type { AngularSide } from '../router/angular-contract.js';
export type { Breadcrumb } from '../router/breadcrumbs.js';
export type { CoreSettings } from '../router/core.js';
export type { MenuEntry } from '../router/menu-entries.js';
export type { MenuItem } from '../router/menu.js';

// What converted classes use.
export { injectChanges } from './place/changes.js';
export { injectEvents } from './place/events.js';
export { injectInherited, shareNames } from './place/names.js';
export { providePlace } from './place/provide-place.js';
export { BpRoot, injectRoot } from './place/root.js';
export { copy, extend, merge } from './values/copy.js';
export { equals } from './values/equals.js';
export { forEach } from './values/for-each.js';
export { fromJson, toJson } from './values/json.js';
export { isDate, isElement } from './values/kinds.js';
export { identity, isObject, lowercase, noop, uppercase } from './values/small-functions.js';
export type { Changes } from './place/changes.js';
export type { Events, ScopeEvent } from './place/events.js';
export type { SharedNames } from './place/names.js';
export type { TypedRoot } from './place/root.js';

// What the twins of parts use.
export { injectAfterStart } from './link/after-start.js';
export { injectAttrs } from './link/attrs.js';
export { injectElement, injectOutlet } from './link/element.js';
export { injectModel } from './link/model.js';
export { wrapElement } from './link/wrap-element.js';
export type { LinkedAttributes } from './link/attrs.js';
export type { LinkedElement } from './link/element.js';
export type { LinkedField } from './link/model.js';
export { injectBindings } from './parts/bindings.js';
export { BpPart } from './parts/part.js';
export { injectRequired } from './parts/required.js';
export { BpContent, BpTransclude } from './parts/transclude.js';
export type { BindingModes, Bindings } from './parts/bindings.js';

// What converted templates use.
export { BpLegacyEvents } from './events/legacy-events.js';
export { BpForm } from './forms/form.js';
export { BpModel, BpOption } from './forms/model.js';
export { BpAttach } from './islands/attach.js';
export { inherit } from './parts/inherit.js';
export { BpIsland, BpSlot } from './islands/island.js';
export { BpHold, BpTry } from './template/call-pipes.js';
export { BpEntries, BpItems } from './template/collection-pipes.js';
export { BpActive, BpDigest, BpInit, BpKeep } from './template/directives.js';
export { BpFilter } from './template/filter-pipe.js';
export { BpClasses, BpStyles } from './template/style-pipes.js';
export { BpHtml, BpJoin, BpOnce, BpText, plus } from './template/text-pipes.js';
export { BpTranslate } from './template/translate.js';
export type { ModelOptions } from './forms/field.js';
export type { Entry } from './template/collection-pipes.js';
export { cachedTemplate } from './cached-templates.js';

// AngularJS's filters and core directives.
export { injectFilters } from './filters/built-in.js';
export { BpFilterPipe } from './filters/filter-pipe.js';
export type { Filter } from './filters/filter-pipe.js';
export { injectLocale, provideLocale } from './filters/locale.js';
export type { Locale, NumberPattern } from './filters/locale.js';
export { provideFilters } from './filters/lookup.js';
export type { FilterLookup, FilterTokens } from './filters/lookup.js';
export {
  BpCurrency,
  BpDate,
  BpJson,
  BpLimitTo,
  BpLinky,
  BpLowercase,
  BpNumber,
  BpOrderBy,
  BpUppercase,
  BpWhere,
} from './filters/pipes.js';
export { BpActiveFor } from './markup/active-for.js';
export { BpDateField } from './markup/date-field.js';
export { BpFrameUrl } from './markup/frame-url.js';
export { BpToggledClasses } from './markup/toggled-classes.js';
export { BpFresh, BpTarget } from './markup/link-pipes.js';
export type { LinkTarget } from './markup/link-pipes.js';
export { BpMessage, BpMessages } from './markup/messages.js';
export { BpGroups } from './markup/option-groups.js';
export type { OptionGroup } from './markup/option-groups.js';
export { BpOutlet } from './markup/outlet.js';
export { BpPlain, BpStyle } from './markup/plain.js';
export { BpPlural } from './markup/plural.js';
export { BpRangeField } from './markup/range-field.js';

// AngularJS's own services, and ui-router's.
export { BP_ANCHOR_SCROLL } from './built-ins/anchor-scroll.js';
export { BP_DOCUMENT, BP_EXCEPTION_HANDLER, BP_LOG, BP_WINDOW } from './built-ins/browser.js';
export { provideSettings } from './built-ins/settings.js';
export { BP_CACHE_FACTORY } from './built-ins/cache.js';
export { BP_COOKIES } from './built-ins/cookies.js';
export { BP_HTTP } from './built-ins/http/http.js';
export { BP_JQUERY_PARAM_SERIALIZER, BP_PARAM_SERIALIZER } from './built-ins/http/params.js';
export { BP_LOCATION } from './built-ins/location.js';
export { BP_Q } from './built-ins/q.js';
export { BP_RESOURCE } from './built-ins/resource/resource.js';
export {
  BP_KIT,
  BP_PERMITS,
  BP_ROUTER,
  BP_ROUTER_GLOBALS,
  BP_SESSION,
  BP_STATE,
  BP_STATE_PARAMS,
  BP_STATE_REGISTRY,
  BP_TRANSITIONS,
  BP_URL_ROUTER,
  BP_URL_SERVICE,
} from './built-ins/router.js';
export { BP_MENU } from './built-ins/menu.js';
export { BP_SCE } from './built-ins/sce.js';
export { BP_INTERVAL, BP_TIMEOUT } from './built-ins/timers.js';
export type { BpLog, BpWindow } from './built-ins/browser.js';
export type { BuiltInSettings } from './built-ins/settings.js';
export type { BpCache, BpCacheFactory } from './built-ins/cache.js';
export type { BpCookies } from './built-ins/cookies.js';
export type {
  BpHttp,
  BpResponse,
  HttpPromise,
  HttpSettings,
  Interceptor,
  RequestConfig,
} from './built-ins/http/types.js';
export type { BpLocation } from './built-ins/location.js';
export type { BpPromise, BpQ, Deferred } from './built-ins/promise-types.js';
export type { BpResource, ResourceClass } from './built-ins/resource/types.js';
export type { BpSce } from './built-ins/sce.js';
export type { BpInterval, BpTimeout } from './built-ins/timers.js';
export { BP_LOCAL_STORAGE, BP_SESSION_STORAGE } from './storage/ng-storage.js';
export type { StoredObject, StoredObjectSettings } from './storage/ng-storage.js';
export type { CookieDefaults, StorageCookies } from './storage/storage-cookies.js';
export { BP_STORAGE_SERVICE } from './storage/storage-service.js';
export type { StorageService, StorageServiceSettings } from './storage/storage-service.js';
export { BpAnimate } from './markup/animate.js';
export { BpPermission } from './permission.js';
