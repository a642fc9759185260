// While AngularJS runs, each of these is angular-translate's own, so that there is one language and one set of tables.
import { InjectionToken, inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { builtIn } from '../built-ins/built-in.js';
import type { Filter } from '../filters/filter-pipe.js';
import { Interpolation } from './interpolation.js';
import { createTranslate } from './own-translate.js';
import type { Translate } from './own-translate.js';
import { Parts } from './partial-loader.js';
import type { PartialLoader } from './partial-loader.js';
import { TranslateSettings } from './settings.js';

/** `$translate`. */
export const BP_TRANSLATE: InjectionToken<Translate> = /* @__PURE__ */ builtIn('$translate', () => {
  if (inject(TranslateSettings, { optional: true })) return createTranslate();
  throw misuse('translate', 'nothing provides the translations', "Add provideTranslations() to the app's providers");
});

/** `$translatePartialLoader`. */
export const BP_TRANSLATE_PARTS: InjectionToken<PartialLoader> = /* @__PURE__ */ builtIn(
  '$translatePartialLoader',
  () => inject(Parts),
);

/** The filter `translate`. Its values may be the source of an object. */
export const BP_TRANSLATE_FILTER: InjectionToken<Filter> = /* @__PURE__ */ builtIn('translateFilter', () => {
  const [translate, interpolation] = [inject(BP_TRANSLATE), inject(Interpolation)];
  const filter: Filter = (key, values, ...rest) =>
    translate.instant(key, typeof values === 'string' ? interpolation.evaluate(values, {}) : values, ...rest);
  return Object.assign(filter, { $stateful: true });
});
