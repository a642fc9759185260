export { BpPage } from './page.js';
export { provideBorderpostUiRouter } from './provide.js';
export type { UiRouterSettings } from './provide.js';
export type { ScreenState, ScreenView } from './views.js';
