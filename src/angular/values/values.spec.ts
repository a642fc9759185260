import angular from 'angular';
import 'angular-sanitize';
import fc from 'fast-check';
import { narrowHtml } from '../template/sanitize.js';
import { textOf } from '../template/text-pipes.js';
import { copy, extend, merge } from './copy.js';
import { equals } from './equals.js';
import { forEach } from './for-each.js';
import { toJson } from './json.js';

const runs = { seed: 16, numRuns: 300 };
const method = () => 1;
const key = fc.constantFrom('a', 'b', 'length', '$c', '$$hashKey', '0');
const leaf = fc.constantFrom<unknown>(0, 1, NaN, '', 'a', true, null, undefined, method);
/** Each value as a function that makes it anew, since some of the functions change their arguments. */
const { value } = fc.letrec<{ value: () => any }>((inner) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf.map((one) => () => one),
    fc.nat(1).map((time) => () => new Date(time)),
    fc.constantFrom('g', 'i').map((flags) => () => new RegExp('a', flags)),
    fc.array(inner('value'), { maxLength: 2 }).map((items) => () => items.map((make) => make())),
    fc
      .array(fc.tuple(key, inner('value')), { maxLength: 3 })
      .map((entries) => () => Object.fromEntries(entries.map(([name, make]) => [name, make()]))),
  ),
}));

describe("the kit's functions on values, beside AngularJS's", () => {
  const { get } = angular.injector(['ng', 'ngSanitize']);

  function visitsOf(each: any, collection: unknown) {
    const visits: unknown[] = [];
    each(collection, (item: unknown, at: unknown) => visits.push([item, at]));
    return visits;
  }

  const cases: Record<string, [ours: any, theirs: any]> = {
    copy: [(one: unknown) => copy(one), (one: unknown) => angular.copy(one)],
    equals: [equals, angular.equals],
    'equals with a copy': [
      (one: unknown) => equals(one, copy(one)),
      (one: unknown) => angular.equals(one, angular.copy(one)),
    ],
    extend: [
      (...all: unknown[]) => extend({ $$hashKey: 'own' }, ...all),
      (...all: any[]) => angular.extend({ $$hashKey: 'own' }, ...all),
    ],
    merge: [(...all: unknown[]) => merge({}, ...all.map(wrap)), (...all: any[]) => angular.merge({}, ...all.map(wrap))],
    forEach: [(one: unknown) => visitsOf(forEach, one), (one: unknown) => visitsOf(angular.forEach, one)],
    toJson: [(one: unknown) => toJson(one, true), (one: unknown) => angular.toJson(one, true)],
    'text in braces': [
      (one: unknown) => textOf([one]) + textOf(wrap(one)),
      (one: unknown) => get('$interpolate')('{{[a]}}{{b}}')({ a: one, b: wrap(one) }),
    ],
  };
  const wrap = (inner: unknown) => ({ inner });

  function outcome(task: () => unknown) {
    try {
      return task();
    } catch {
      return 'throws';
    }
  }

  for (const [name, [ours, theirs]] of Object.entries(cases)) {
    it(`agree on ${name}`, () => {
      for (const [first, second] of fc.sample(fc.tuple(value, value), runs)) {
        expect(outcome(() => ours(first(), second())))
          .withContext(JSON.stringify([first(), second()]))
          .toEqual(outcome(() => theirs(first(), second())));
      }
    });
  }

  it('copy a cycle, a prototype and binary data, also into a destination', () => {
    class Shelf {
      self: Shelf = this;
      bytes = new Uint8Array([1, 2]);
    }
    const shelf = new Shelf();
    const copied = copy(shelf);
    expect([copied instanceof Shelf, copied.self === copied, copied.bytes === shelf.bytes]).toEqual([
      true,
      true,
      false,
    ]);
    expect(copied.bytes).toEqual(shelf.bytes);
    expect(copy<object>({ a: 1, $$hashKey: 'x' }, { b: 2, $$hashKey: 'y' })).toEqual({ a: 1, $$hashKey: 'y' });
  });

  it('let through the markup that ngSanitize does, and no more', () => {
    const tag = fc.constantFrom(
      'a',
      'img',
      'p',
      'td',
      'script',
      'style',
      'video',
      'svg',
      'textarea',
      'button',
      'x-y',
      'br',
    );
    const name = fc.constantFrom(
      'href',
      'src',
      'background',
      'srcset',
      'onerror',
      'style',
      'id',
      'class',
      'aria-label',
    );
    const text = fc.constantFrom(
      '/a',
      'javascript:alert(1)',
      ' java\tscript:x',
      'data:image/png,',
      'data:text/html,',
      'tel:1',
      'app:x',
      '&quot;>',
    );
    const piece = fc.oneof(
      fc.tuple(tag, name, text).map(([one, attribute, given]) => `<${one} ${attribute}="${given}">`),
      tag.map((one) => `</${one}>`),
      fc.constantFrom('text', '&lt;b&gt;', '<!-- c -->', '<'),
    );
    const parsed = (html: string) =>
      new DOMParser().parseFromString(`<body><i></i>${html}`, 'text/html').body.innerHTML;
    for (const pieces of fc.sample(fc.array(piece, { maxLength: 5 }), runs)) {
      const html = pieces.join('');
      expect(parsed(narrowHtml(html)))
        .withContext(html)
        .toBe(parsed(get<(html: string) => string>('$sanitize')(html)));
    }
  });
});
