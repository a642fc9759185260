// angular-translate's place in Angular, on @ngx-translate/core.
export type { Translate } from './own-translate.js';
export type { PartialLoader } from './partial-loader.js';
export { provideTranslations } from './provide.js';
export type { SanitizeStrategy } from './sanitizing.js';
export type { Interpolator, LanguageStorage, Loader, Named, TranslateSettings } from './settings.js';
export type { NestedTable } from './tables.js';
export { BpTranslatePipe } from './pipe.js';
export { BP_TRANSLATE, BP_TRANSLATE_FILTER, BP_TRANSLATE_PARTS } from './tokens.js';
