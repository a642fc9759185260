import { call } from './functions.js';
import type { Machine } from './machine.js';
import { concatenate } from './operators.js';
import { isCallable, listOf, Opaque, Pattern, Thing, valuesOf } from './values.js';
import type { Behaviour, CallSite, Primitive, Value } from './values.js';

const plainMethods = `at charAt concat endsWith includes indexOf lastIndexOf match replace replaceAll slice split startsWith
  substr substring toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase toString trim trimEnd trimStart`;
const longestSubject = 300;

/** A real expression, unless it could backtrack for long: with a repeated group that has a choice in it, or with many repeats. */
export function toRegExp({ source, flags }: Pattern): RegExp | undefined {
  const bare = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, 'x');
  if (
    source.length > 100 ||
    /\)[*+{]/.test(bare.replace(/\([^()*+?{|]+\)/g, 'x')) ||
    (bare.match(/[*+{]/g) ?? []).length > 2
  )
    return undefined;
  if ((bare.match(/[?|]/g) ?? []).length > 8) return undefined;
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

function applyMethod(name: string, site: CallSite): Value {
  const { self } = site;
  if (typeof self !== 'string') return new Opaque();
  let isSettled = true;
  const unsettle = (): string => ((isSettled = false), '');
  const args = valuesOf(site.args).map((value, index) => {
    if (name === 'match' && typeof value === 'string')
      return (self.length <= longestSubject && toRegExp(new Pattern(value, ''))) || unsettle();
    if (value instanceof Pattern) return (self.length <= longestSubject && toRegExp(value)) || unsettle();
    if (!isCallable(value) || index !== 1) return value instanceof Thing ? unsettle() : value;
    return (...found: Primitive[]) => {
      const text = call(value, { ...site, self: undefined, args: found.map((part) => ({ value: part })) });
      return text instanceof Thing ? unsettle() : text;
    };
  });
  if (!isSettled || (name === 'replaceAll' && args[0] instanceof RegExp && !args[0].global)) return new Opaque();
  site.env.machine.step(self.length >> 4);
  const result = Reflect.apply(Reflect.get(String.prototype, name), self, args) as Primitive | string[];
  return !isSettled ? new Opaque() : Array.isArray(result) ? listOf(result) : result;
}

const wordsOf = (text: string): string[] => text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const onText =
  (change: (text: string) => string): Behaviour =>
  ({ args }) =>
    typeof args[0]?.value === 'string' && /^[ -~]*$/.test(args[0].value) ? change(args[0].value) : new Opaque();

export function describeStrings(machine: Machine): void {
  const methods = plainMethods
    .split(/\s+/)
    .map((name): [string, Behaviour] => [name, (site) => applyMethod(name, site)]);
  machine.describe('String.prototype', Object.fromEntries(methods));
  machine.describe('RegExp.prototype', {
    test: ({ self, args }) => {
      const text = args[0]?.value;
      const isShort = typeof text === 'string' && text.length <= longestSubject;
      return (self instanceof Pattern && isShort ? toRegExp(self)?.test(text) : undefined) ?? new Opaque();
    },
  });
  machine.describe('', { String: ({ args }) => concatenate('', args[0]?.value) });
  machine.describe('_', {
    kebabCase: onText((text) => wordsOf(text).join('-').toLowerCase()),
    snakeCase: onText((text) => wordsOf(text).join('_').toLowerCase()),
    camelCase: onText((text) =>
      wordsOf(text)
        .map((word, index) => (index ? upperFirst(word.toLowerCase()) : word.toLowerCase()))
        .join(''),
    ),
    capitalize: onText((text) => upperFirst(text.toLowerCase())),
    upperFirst: onText(upperFirst),
  });
}
