import { Injector, inject, makeEnvironmentProviders, provideAppInitializer } from '@angular/core';
import type { EnvironmentProviders } from '@angular/core';
import { TranslateLoader, TranslateParser, TranslateService, provideTranslateService } from '@ngx-translate/core';
import { from } from 'rxjs';
import { misuse } from '../../common/misuse.js';
import { provideFilters } from '../filters/lookup.js';
import { injectLegacyIfAny } from '../legacy.js';
import { TRANSLATOR } from '../template/translate.js';
import { followLegacy } from './follow-legacy.js';
import { Interpolation } from './interpolation.js';
import { Languages } from './languages.js';
import type { Interpolator } from './settings.js';
import { Parts } from './partial-loader.js';
import type { PartialLoader } from './partial-loader.js';
import { TranslateSettings } from './settings.js';
import type { Table } from './tables.js';
import { BP_TRANSLATE, BP_TRANSLATE_FILTER } from './tokens.js';

type Configure = (settings: TranslateSettings, parts: PartialLoader) => unknown;

function createSettings(configure: Configure | undefined): TranslateSettings {
  const settings = new TranslateSettings();
  configure?.(settings, inject(Parts));
  return settings;
}

function createLoader(): TranslateLoader {
  const [injector, legacy] = [inject(Injector), injectLegacyIfAny()];
  function load(language: string): PromiseLike<Table> {
    if (!legacy) return injector.get(Languages).ensure(language);
    const translate = injector.get(BP_TRANSLATE);
    return translate.use(language).then(() => translate.getTranslationTable(language) ?? {});
  }
  return { getTranslation: (language) => from(Promise.resolve(load(language))) };
}

/** With it, ngx-translate's own pipe and service read expressions and links, and sanitise. */
function createParser(): TranslateParser {
  const injector = inject(Injector);
  const legacy = injectLegacyIfAny()?.get<Interpolator>('$translateDefaultInterpolation');
  return {
    interpolate(given, values) {
      const text = String(given);
      if (text.startsWith('@:')) return injector.get(BP_TRANSLATE).instant(text.slice('@:'.length), values);
      return legacy ? String(legacy.interpolate(text, values)) : injector.get(Interpolation).fill(text, values);
    },
  };
}

function createService(): TranslateService {
  const service = new TranslateService();
  if (injectLegacyIfAny()) followLegacy(service);
  return service;
}

function start(): void {
  if (injectLegacyIfAny())
    throw misuse('apply the settings of provideTranslations()', 'AngularJS still runs', 'Use $translateProvider');
  inject(BP_TRANSLATE);
}

/**
 * Provides ngx-translate with angular-translate's ways. While AngularJS runs it takes no argument, and follows `$translate`.
 * Without it, `configure` gets what were `$translateProvider` and `$translatePartialLoaderProvider`, and may call `inject()`.
 */
export function provideTranslations(configure?: Configure): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideTranslateService(),
    { provide: TranslateSettings, useFactory: () => createSettings(configure) },
    { provide: TranslateLoader, useFactory: createLoader },
    { provide: TranslateParser, useFactory: createParser },
    { provide: TranslateService, useFactory: createService },
    { provide: TRANSLATOR, useExisting: BP_TRANSLATE },
    provideFilters({ translate: BP_TRANSLATE_FILTER }),
    configure ? provideAppInitializer(start) : [],
  ]);
}
