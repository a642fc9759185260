// The texts that `orderBy` takes are expressions. The usual ones are read here, and any other needs AngularJS's parser.
import { misuse } from '../../common/misuse.js';

export type SortKey = (item: unknown) => unknown;

/** AngularJS's `$parse`. */
export type ParseExpression = (source: string) => ((context?: unknown) => unknown) & { constant?: boolean };

/** One of `.name`, `[0]`, `['any text']` and `()`. */
const step = /\s*(?:\.\s*([A-Za-z_$][\w$]*)|\[\s*(?:(\d+)|'([^'\\]*)'|"([^"\\]*)")\s*\]|\(\s*\))\s*/gy;

/** A number, a quoted text or a keyword, which names a property. */
const constant = /^(?:(0|[1-9]\d*|true|false|null|undefined)|'([^'\\]*)'|"([^"\\]*)")$/;

const nameIn = (match: RegExpMatchArray): string | undefined => match.slice(1).find((part) => part !== undefined);

const propertyOf = (holder: unknown, name: unknown): unknown => (holder as Record<string, unknown>)[name as string];

/** A step with no name is a call. */
function follow(item: unknown, names: (string | undefined)[]): unknown {
  let [holder, value]: unknown[] = [undefined, item];
  for (const name of names) {
    if (value == null) return undefined;
    [holder, value] = [
      value,
      name === undefined ? Reflect.apply(value as SortKey, holder, []) : propertyOf(value, name),
    ];
  }
  return value;
}

function plainKeyOf(source: string): SortKey | undefined {
  if (source.startsWith('!')) {
    const key = constant.test(source.slice(1)) ? undefined : plainKeyOf(source.slice(1).trim());
    return key && ((item) => !key(item));
  }
  const quoted = constant.exec(source);
  if (quoted) return (item) => propertyOf(item, nameIn(quoted));
  const steps = [...`.${source}`.matchAll(step)];
  if (steps.map(([text]) => text).join('') !== `.${source}`) return undefined;
  const names = steps.map(nameIn);
  // An item such as 0 or '' has no properties, but is itself.
  return names[0] === 'this' ? (item) => follow(item, names.slice(1)) : (item) => follow(item || undefined, names);
}

export function sortKeyOf(source: string, parse?: ParseExpression): SortKey {
  const plain = plainKeyOf(source.trim());
  if (plain) return plain;
  if (!parse) throw misuse(`order by '${source}'`, 'that is more than a path of properties', 'Give orderBy a function');
  const evaluate = parse(source);
  return evaluate.constant ? (item) => propertyOf(item, evaluate()) : (item) => evaluate(item);
}
