import { InjectionToken, inject, isSignal, makeEnvironmentProviders } from '@angular/core';
import type { EnvironmentProviders, Signal } from '@angular/core';
import { injectLegacyIfAny } from '../legacy.js';

/** How a locale writes plain numbers, or amounts of money, where `¤` stands for the symbol. */
export interface NumberPattern {
  minFrac: number;
  maxFrac: number;
  /** The digits in the last group before the decimal mark. */
  lgSize: number;
  /** The digits in each other group. */
  gSize: number;
  posPre: string;
  posSuf: string;
  negPre: string;
  negSuf: string;
}

type DateNames = 'AMPMS' | 'DAY' | 'SHORTDAY' | 'MONTH' | 'SHORTMONTH' | 'STANDALONEMONTH' | 'ERAS' | 'ERANAMES';

/** What an `angular-i18n` file gives AngularJS as `$locale`. */
export interface Locale {
  id: string;
  /** The names of days and months, and named formats such as `shortDate`. */
  DATETIME_FORMATS: Record<DateNames, string[]> & Record<string, unknown>;
  NUMBER_FORMATS: { CURRENCY_SYM: string; DECIMAL_SEP: string; GROUP_SEP: string; PATTERNS: NumberPattern[] };
  /** Gives `zero`, `one`, `two`, `few`, `many` or `other`. */
  pluralCat(count: number): string;
}

function americanEnglish(): Locale {
  const months = 'January February March April May June July August September October November December'.split(' ');
  const days = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
  const shortened = (names: string[]): string[] => names.map((name) => name.slice(0, 3));
  const plain = { lgSize: 3, gSize: 3, minFrac: 0, maxFrac: 3, posPre: '', posSuf: '', negPre: '-', negSuf: '' };
  return {
    id: 'en-us',
    DATETIME_FORMATS: {
      AMPMS: ['AM', 'PM'],
      DAY: days,
      SHORTDAY: shortened(days),
      MONTH: months,
      SHORTMONTH: shortened(months),
      STANDALONEMONTH: months,
      ERAS: ['BC', 'AD'],
      ERANAMES: ['Before Christ', 'Anno Domini'],
      FIRSTDAYOFWEEK: 6,
      WEEKENDRANGE: [5, 6],
      fullDate: 'EEEE, MMMM d, y',
      longDate: 'MMMM d, y',
      medium: 'MMM d, y h:mm:ss a',
      mediumDate: 'MMM d, y',
      mediumTime: 'h:mm:ss a',
      short: 'M/d/yy h:mm a',
      shortDate: 'M/d/yy',
      shortTime: 'h:mm a',
    },
    NUMBER_FORMATS: {
      CURRENCY_SYM: '$',
      DECIMAL_SEP: '.',
      GROUP_SEP: ',',
      PATTERNS: [plain, { ...plain, minFrac: 2, maxFrac: 2, posPre: '¤', negPre: '-¤' }],
    },
    pluralCat: (count) => (count === 1 ? 'one' : 'other'),
  };
}

const PROVIDED_LOCALE = /* @__PURE__ */ new InjectionToken<Locale | Signal<Locale>>('locale', {
  factory: americanEnglish,
});

/** Sets the locale for an app without AngularJS, whose own `$locale` counts while it runs. A signal lets it change. */
export const provideLocale = (locale: Locale | Signal<Locale>): EnvironmentProviders =>
  makeEnvironmentProviders([{ provide: PROVIDED_LOCALE, useValue: locale }]);

/** Gives a function that reads the locale as it is at that moment. */
export function injectLocale(): () => Locale {
  const locale = injectLegacyIfAny()?.get<Locale>('$locale') ?? inject(PROVIDED_LOCALE);
  return isSignal(locale) ? (locale as Signal<Locale>) : () => locale;
}
