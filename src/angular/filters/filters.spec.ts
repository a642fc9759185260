import {
  ChangeDetectionStrategy,
  Component,
  InjectionToken,
  createComponent,
  runInInjectionContext,
  signal,
} from '@angular/core';
import type { ApplicationRef } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import angular from 'angular';
import 'angular-sanitize';
import fc from 'fast-check';
import { startTwins } from '../../cli/convert/specs/twins.fixture.js';
import { changeDetection } from '../hybrid.fixture.js';
import { BpCurrency, BpDate, BpFilter, BpOrderBy, injectFilters, injectLocale } from '../index.js';
import { provideFilters, provideLocale } from '../index.js';

const pick = (...values: unknown[]) => fc.constantFrom(...values);
const plain = { noNullPrototype: true };
const legacyInjector = () => angular.injector(['ng', 'ngSanitize']);

let running: ApplicationRef | undefined;

async function startAlone(...providers: any[]) {
  const app = (running = await createApplication({ providers: [changeDetection(), providers] }));
  return Object.assign(app, { run: (task: () => any) => runInInjectionContext(app.injector, task) });
}

/** Indian groups, a symbol at the end, and names of its own. */
function foreign(locale: any) {
  const other = angular.copy(locale);
  other.id = 'xx';
  Object.assign(other.NUMBER_FORMATS, { DECIMAL_SEP: ',', GROUP_SEP: '.', CURRENCY_SYM: '€' });
  for (const pattern of other.NUMBER_FORMATS.PATTERNS) pattern.gSize = 2;
  Object.assign(other.NUMBER_FORMATS.PATTERNS[1], { posPre: '', posSuf: '\u00a0¤', negPre: '(', negSuf: '\u00a0¤)' });
  for (const [key, names] of Object.entries<any>(other.DATETIME_FORMATS))
    if (Array.isArray(names)) other.DATETIME_FORMATS[key] = names.map((name) => `${name}·${key}`);
  other.DATETIME_FORMATS.mediumDate = "d 'de' MMM y";
  return other;
}

const odd = pick(undefined, null, '', ' ', 'x', true, false, NaN, [], [1], {});
const numbers = fc.oneof(
  fc.double(),
  fc.integer(),
  fc.tuple(fc.integer({ min: -99999, max: 99999 }), fc.nat(7)).map(([digits, shift]) => digits / 10 ** shift),
  pick(0, -0, 0.5, -0.004, 1.005, 999.9995, 1e21, 9.9999e21, 1e22, 9.9999e30, Infinity, '12.5', '1e3', '0x10', '-7'),
  odd,
);
const places = pick(undefined, undefined, null, 0, 1, 2, 5, 25, -1, -3, '2', '', true, 'x');
const moments = fc.date({ min: new Date(-8e13), max: new Date(8e12), noInvalidDate: true });
const dates = fc.oneof(
  moments,
  moments.map(Number),
  moments.map((date) => String(+date)),
  fc
    .tuple(moments, pick(10, 13, 16, 19, 21, 23), pick('', 'Z', '+05:30', '-0030', '-11:00'), fc.boolean())
    .map(([date, length, zone, isShort]) => {
      const text = date.toISOString().slice(0, length as number);
      return (isShort ? text.replace(/[-:]/g, '') : text) + zone;
    }),
  pick(new Date(NaN), '2020-13-45', '2020-01-01T00:00:00.9999', '15 Jan 2020', 1e17, new Date(2021, 0, 1, 12)),
  odd,
);
const formats = fc.oneof(
  pick(undefined, '', ...'medium short fullDate longDate mediumDate shortDate mediumTime shortTime'.split(' ')),
  fc
    .array(fc.tuple(fc.constantFrom(..."yMLdHhmsaZEwG'' -/Tx\n"), fc.integer({ min: 1, max: 4 })), { maxLength: 8 })
    .map((runs) => runs.map(([letter, count]) => letter.repeat(count)).join('')),
);
const scalars = pick(undefined, null, 0, 1, 12, -1, NaN, '', 'a', 'A', 'Ab', 'b', '!a', '1', 'null', true, false);
const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalars,
    pick(new Date(0), new Date(1e12), { toString: () => 'ab' }, { valueOf: () => 1 }, Math.abs),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'a', 'b', '$', '$$c', 'any', 'a b'), tie('value'), { maxKeys: 3, ...plain }),
  ),
}));
const records = fc.record({ a: values, b: scalars, 'a b': scalars }, plain);
const lists = fc.oneof(
  fc.array(values),
  fc.array(records),
  fc.array(records),
  pick('bAa', { 0: 'a', length: 1 }, 5),
  odd,
);
const keys = pick(
  ...['a', '-a', '+b', '- b', 'a.a', 'a[0].b', "a['a b']", '"a b"', '-', '', '!a', '0', 'this', 'length', 'toString()'],
  ...['a.toString()', 'this.b', 'true', undefined, null, 1, (item: any) => item?.b],
);
const counts = pick(undefined, null, 0, 1, 2, 9, -1, -2, -9, 1.7, '2', '-1', '2px', 'x', true, Infinity, '-Infinity');
const prose = fc
  .array(
    fc.constantFrom(
      ...'http:// HTTPS:// sftp:// www. mailto: me@ a.test /p?a=1&b=2 &amp; . , ) <b> " \' ” é 😀 \n # ! x'.split(' '),
      ' ',
    ),
  )
  .map((parts) => parts.join(''));

const inputs: Record<string, fc.Arbitrary<unknown>[]> = {
  number: [numbers, places],
  currency: [numbers, pick(undefined, '', '€', 'US$', '$$', null), places],
  date: [dates, formats, pick(undefined, undefined, 'UTC', 'EST', '+0430', '-00:30', 'Europe/Paris')],
  json: [values, pick(undefined, 0, 4, true, false, null)],
  lowercase: [values],
  uppercase: [values],
  limitTo: [fc.oneof(lists, numbers), counts, counts],
  filter: [lists, values, pick(undefined, undefined, true, false, (a: any, b: any) => a < b), pick(undefined, 'any')],
  orderBy: [
    lists,
    fc.oneof(keys, fc.array(keys, { maxLength: 3 })),
    pick(undefined, true),
    pick(undefined, undefined, (a: any, b: any) => a.type.length - b.type.length),
  ],
  linky: [
    fc.oneof(prose, prose, prose, odd),
    pick(undefined, '_blank', null),
    pick(undefined, { rel: 'nofollow', onclick: 'x()' }, (url: string) => ({ target: url.length })),
  ],
};

function outcomeOf(filter: any, args: unknown[]) {
  try {
    return fc.stringify(filter(...args));
  } catch {
    return 'throws';
  }
}

describe('a built-in filter, without AngularJS', () => {
  afterEach(() => running?.destroy());

  for (const [name, args] of Object.entries(inputs)) {
    for (const isForeign of /^(number|currency|date)$/.test(name) ? [false, true] : [false]) {
      it(`gives what ${name} gives${isForeign ? ' in another locale' : ''}`, async () => {
        const $injector = legacyInjector();
        const $locale: any = $injector.get('$locale');
        const app = await startAlone(isForeign ? provideLocale(Object.assign($locale, foreign($locale))) : []);
        const [ours, theirs] = [app.run(injectFilters)(name), $injector.get(`${name}Filter`)];
        const outcomes = new Set<string>();
        const differences = fc.sample(fc.tuple(...args), { seed: 15, numRuns: 2500 }).flatMap((given) => {
          const [found, expected] = [outcomeOf(ours, given), outcomeOf(theirs, given)];
          outcomes.add(expected);
          return found === expected ? [] : `${fc.stringify(given)} gave ${found}, not ${expected}`;
        });
        expect(differences.sort((a, b) => a.length - b.length).slice(0, 4)).toEqual([]);
        expect(outcomes.size).toBeGreaterThan(100);
      });
    }
  }

  it("has AngularJS's plural categories", async () => {
    const some = [0, 1, 2, -1, 1.5, 1.0001, 11];
    const { pluralCat } = (await startAlone()).run(injectLocale)();
    expect(some.map(pluralCat)).toEqual(some.map((count) => (legacyInjector().get('$locale') as any).pluralCat(count)));
  });

  it('says what to do about a filter or a sort key that needs AngularJS', async () => {
    const $filter = (await startAlone()).run(injectFilters);
    expect(() => $filter('ago')).toThrowError(/filter 'ago'.*provideFilters/);
    expect(() => $filter('orderBy')([{}], 'a + b')).toThrowError(/order by 'a \+ b'.*a function/);
  });

  it('repaints when the provided locale changes, and finds a provided filter', async () => {
    const english: any = legacyInjector().get('$locale');
    const locale = signal(english);
    const twice = new InjectionToken('twice', { factory: () => (value: number) => value * 2 });
    const app = await startAlone(provideLocale(locale), provideFilters({ twice }));
    @Component({
      template: `{{ 617.25 | bpFilter: 'twice' | bpCurrency }} {{ '2020-01-15' | bpDate }} {{ [2, 1] | bpOrderBy }}`,
      imports: [BpCurrency, BpDate, BpFilter, BpOrderBy],
      changeDetection: ChangeDetectionStrategy.OnPush,
    })
    class Receipt {}
    const { hostView, location } = createComponent(Receipt, { environmentInjector: app.injector });
    app.attachView(hostView);
    app.tick();
    expect(location.nativeElement.textContent).toBe('$1,234.50 Jan 15, 2020 1,2');
    locale.set(foreign(english));
    app.tick();
    expect(location.nativeElement.textContent).toBe('1.234,50\u00a0€ 15 de Jan·SHORTMONTH 2020 1,2');
  });
});

describe('a built-in filter, beside AngularJS', () => {
  it("follows the app's $locale when that is changed in place", async () => {
    // As angular-dynamic-locale does.
    const setup = (module: any) => module.run(['currencyFilter', (filter: any) => (filter.$stateful = true)]);
    const app = await startTwins({ setup });
    const twins = await app.show('{{ price | currency }}', { price: 1234.5 });
    expect([twins.result.html.trim(), twins.same()]).toEqual(['{{ price | bpCurrency }}', '$1,234.50']);
    const $locale = app.get('$locale');
    const other = foreign($locale);
    await twins.change(() => angular.merge($locale, other));
    expect(twins.same()).toBe('1.234,50 €');
  });

  it('orders by any expression, and again when an item changes in place', async () => {
    const app = await startTwins();
    const rows = [
      { a: 1, b: 5 },
      { a: 2, b: 1 },
    ];
    const twins = await app.show('<i ng-repeat="row in rows | orderBy: by">{{ row.a }}</i>', { rows, by: 'a + b' });
    expect(twins.same()).toBe('21');
    await twins.change((data) => (data.rows[1].b = 9));
    expect(twins.same()).toBe('12');
  });
});
