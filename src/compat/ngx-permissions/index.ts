export { NgxPermissionsConfigurationService } from './configuration-service.js';
export { NgxPermissionsDirective, NgxPermissionsModule } from './directive.js';
export { NgxPermissionsGuard, ngxPermissionsGuard } from './guard.js';
export { NgxPermissionsService } from './permissions-service.js';
export { NgxRolesService } from './roles-service.js';
export {
  NgxPermissionsConfigurationStore,
  NgxPermissionsStore,
  NgxRolesStore,
  USE_CONFIGURATION_STORE,
  USE_PERMISSIONS_STORE,
  USE_ROLES_STORE,
} from './stores.js';
export {
  NgxPermissionsAllowStubDirective,
  NgxPermissionsAllowStubModule,
  NgxPermissionsRestrictStubDirective,
  NgxPermissionsRestrictStubModule,
} from './stubs.js';
export { DEFAULT_REDIRECT_KEY, NgxPermissionsPredefinedStrategies } from './types.js';

export type {
  ExceptFn,
  NavigationCommandsFn,
  NavigationExtrasFn,
  NgxPermissionsData,
  NgxPermissionsModuleConfig,
  NgxPermissionsObject,
  NgxPermissionsRouterData,
  NgxRedirectToNavigationParameters,
  NgxRole,
  NgxRolesObject,
  OnlyFn,
  RedirectTo,
  RedirectToFn,
  Strategy,
  StrategyFunction,
  ValidationFn,
} from './types.js';
