/* eslint-disable @typescript-eslint/no-explicit-any -- An expression's values are untyped. */
// Runs the AngularJS expressions that translations hold. They cannot assign, and cannot reach a constructor.
import { misuse } from '../../common/misuse.js';
import type { FilterLookup } from '../filters/lookup.js';
import { plus } from '../template/text-pipes.js';

export type Evaluate = (names: any) => any;

const token = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\d*\.?\d+|[$\w]+|[=!]==?|[<>]=|&&|\|\||\S/g;
const literals: Record<string, unknown> = { true: true, false: false, null: null, undefined };
const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** From the loosest to the tightest. The right side is a function, since two of them may skip it. */
const levels: Record<string, (left: any, right: () => any) => unknown>[] = [
  { '||': (a, b) => a || b() },
  { '&&': (a, b) => a && b() },
  // eslint-disable-next-line eqeqeq -- The expression asks for it.
  { '==': (a, b) => a == b(), '!=': (a, b) => a != b(), '===': (a, b) => a === b(), '!==': (a, b) => a !== b() },
  { '<': (a, b) => a < b(), '>': (a, b) => a > b(), '<=': (a, b) => a <= b(), '>=': (a, b) => a >= b() },
  { '+': (a, b) => plus(a, b()), '-': (a, b) => (a === undefined ? 0 : a) - (b() ?? 0) },
  { '*': (a, b) => a * b(), '/': (a, b) => a / b(), '%': (a, b) => a % b() },
];

function read(owner: any, key: unknown): any {
  const name = String(key);
  return /^(constructor$|prototype$|__)/.test(name) ? undefined : owner?.[name];
}

const unquoted = (text: string): string =>
  text.slice(1, -1).replace(/\\(.)/g, (_all, letter: string) => escapes[letter] ?? letter);

export function compileExpression(source: string, filterNamed: FilterLookup): Evaluate {
  const tokens: string[] = source.replace(/^\s*::/, '').match(token) ?? [];
  const fault = (): Error =>
    misuse(`read {{${source}}} in a translation`, `${tokens[0] ?? 'its end'} is not expected`, 'Correct the text');
  const take = (text: string): boolean => tokens[0] === text && !!tokens.shift();
  const all = (parts: Evaluate[], names: unknown): any[] => parts.map((part) => part(names));

  function expect(pattern: RegExp): string {
    if (!pattern.test(tokens[0] ?? '')) throw fault();
    return tokens.shift() as string;
  }

  function listUntil<Item>(end: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!take(end)) {
      items.push(item());
      if (tokens[0] !== end) expect(/^,$/);
    }
    return items;
  }

  function property(): [string, Evaluate] {
    const key = expect(/^([$\w]|['"].)/);
    expect(/^:$/);
    return [/^['"]/.test(key) ? unquoted(key) : key, choice()];
  }

  function primary(): Evaluate {
    const first = expect(/^([$\w([{]|[.'"].)/);
    if (first === '(') return [filtered(), expect(/^\)$/)][0] as Evaluate;
    if (first === '[') return all.bind(undefined, listUntil(']', choice));
    if (first === '{') {
      const properties = listUntil('}', property);
      return (names) => Object.fromEntries(properties.map(([key, value]) => [key, value(names)]));
    }
    if (/^['"]/.test(first)) return () => unquoted(first);
    if (/^[\d.]/.test(first)) return () => Number(first);
    return Object.hasOwn(literals, first) ? () => literals[first] : (names) => read(names, first);
  }

  /** `owner` is the `this` of a call. */
  function accesses(value: Evaluate, owner: Evaluate = (names) => names): Evaluate {
    if (take('.')) {
      const key = expect(/^[$\w]/);
      return accesses((names) => read(value(names), key), value);
    }
    if (take('[')) {
      const key = choice();
      expect(/^]$/);
      return accesses((names) => read(value(names), key(names)), value);
    }
    if (!take('(')) return value;
    const args = listUntil(')', filtered);
    return accesses((names) => value(names)?.apply(owner(names), all(args, names)));
  }

  function unary(): Evaluate {
    const sign = ['!', '-', '+'].find(take);
    if (!sign) return accesses(primary());
    const operand = unary();
    return (names) => (sign === '!' ? !operand(names) : sign === '-' ? -(operand(names) ?? 0) : +(operand(names) ?? 0));
  }

  function binary(level: number): Evaluate {
    const operators = levels[level];
    if (!operators) return unary();
    let result = binary(level + 1);
    for (let found; (found = Object.entries(operators).find(([sign]) => take(sign)));) {
      const [[, operate], left, right] = [found, result, binary(level + 1)];
      result = (names) => operate(left(names), () => right(names));
    }
    return result;
  }

  function choice(): Evaluate {
    const test = binary(0);
    if (!take('?')) return test;
    const [then, , otherwise] = [choice(), expect(/^:$/), choice()];
    return (names) => (test(names) ? then(names) : otherwise(names));
  }

  function filtered(): Evaluate {
    let result = choice();
    while (take('|')) {
      const [filter, args] = [filterNamed(expect(/^[$\w]/)), [result]];
      while (take(':')) args.push(choice());
      result = (names) => filter(...all(args, names));
    }
    return result;
  }

  const evaluate = tokens.length ? filtered() : () => undefined;
  if (tokens.length) throw fault();
  return evaluate;
}
