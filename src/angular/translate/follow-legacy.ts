import { DestroyRef, inject } from '@angular/core';
import type { TranslateService } from '@ngx-translate/core';
import { BpRoot } from '../place/root.js';
import type { Table } from './tables.js';
import { BP_TRANSLATE } from './tokens.js';

/** Keeps ngx-translate on angular-translate's language and tables, and the other way round for the language. */
export function followLegacy(service: TranslateService): void {
  const [translate, root] = [inject(BP_TRANSLATE), inject(BpRoot)];
  function copy(): void {
    const current = translate.use() as string | undefined;
    const tableOf = (language: string): Table | null => translate.getTranslationTable(language) as Table | null;
    const fallbacks = ([translate.fallbackLanguage() ?? []].flat() as string[]).filter(tableOf);
    for (const language of [current ?? [], fallbacks].flat()) service.setTranslation(language, tableOf(language) ?? {});
    service.setFallbackLangs(fallbacks);
    if (current && current !== service.getCurrentLang()) service.use(current);
  }
  copy();
  const stops = [
    root.events.on('$translateChangeSuccess', copy),
    // A fallback's table is there only after this event.
    root.events.on('$translateLoadingEnd', () => root.changes.evalAsync(copy)),
  ];
  service.onLangChange.subscribe(
    ({ lang }) => lang === translate.use() || root.changes.apply(() => translate.use(lang)),
  );
  inject(DestroyRef).onDestroy(() => stops.forEach((stop) => stop()));
}
