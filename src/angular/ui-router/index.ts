export { BP_STATUS, BpBreadcrumbs, BpFailure, BpLoading, provideBorderpostExtras } from './extras.js';
export type { Failure, Status, StatusSettings } from '../../router/status.js';
export { BpPage } from './page.js';
export { provideBorderpostUiRouter } from './provide.js';
export type { UiRouterSettings } from './provide.js';
export type { ScreenState, ScreenView } from './views.js';
