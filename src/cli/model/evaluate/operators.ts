import { Closure, isCallable, isKnown, Opaque, TemplateRef, Thing, truthOf } from './values.js';
import type { Primitive, Value } from './values.js';

const longestText = 4_000_000;

// The casts only quiet the compiler: these operators mean the same for every primitive as they do in the app.
const onPrimitives: Record<string, (a: number, b: number) => Primitive> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
  '<<': (a, b) => a << b,
};

/** Joins text. If a part is unknown, so is the whole, but it remembers how it ends. */
export function concatenate(left: Value, right: Value): Value {
  // Nobody means the word 'undefined', so the part is set somewhere that was not followed.
  if (left === undefined || right === undefined) return concatenate(left ?? new Opaque(), right ?? new Opaque());
  if (!(left instanceof Thing) && !(right instanceof Thing)) {
    const text = `${left}${right}`;
    return text.length > longestText ? new Opaque() : text;
  }
  if (left === '' && right instanceof Opaque) return right;
  // An unknown query, such as a build's number, does not change which template is meant.
  if (typeof left === 'string' && /^[^<]*\.html?\?/.test(left)) return new TemplateRef({ url: left });
  if (left instanceof TemplateRef && 'url' in left.source && left.source.url.includes('?')) return left;
  const joined = new Opaque();
  joined.hasKnownStart =
    left instanceof Opaque ? left.hasKnownStart || (!!left.suffix && right instanceof Opaque) : !!left;
  if (right instanceof Opaque) joined.suffix = right.suffix;
  else if (!(right instanceof Thing))
    joined.suffix = `${left instanceof Opaque ? (left.suffix ?? '') : ''}${right}`.slice(-500);
  return joined;
}

function equals(left: Value, right: Value, isStrict: boolean): boolean | undefined {
  if (!isKnown(left) || !isKnown(right)) {
    return (left == null && truthOf(right)) || (right == null && truthOf(left)) ? false : undefined;
  }
  if (isStrict || left instanceof Thing || right instanceof Thing) return left === right;
  if (left == null || right == null) return left == null && right == null;
  return typeof left === typeof right ? left === right : Number(left) === Number(right);
}

export function binary(operator: string, left: Value, right: Value): Value {
  if (/^[=!]==?$/.test(operator)) {
    const same = equals(left, right, operator.length === 3);
    return same === undefined ? new Opaque() : same === operator.startsWith('=');
  }
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) return concatenate(left, right);
  if (operator === 'in' && right instanceof Thing && !(left instanceof Thing)) {
    return !!right.find(String(left)) || (right.partial && new Opaque());
  }
  if (operator === 'instanceof' && right instanceof Closure && isKnown(left)) {
    let proto = left instanceof Thing ? left.proto : undefined;
    while (proto && proto !== right.find('prototype')?.value) proto = proto.proto;
    return !!proto;
  }
  const apply = onPrimitives[operator];
  if (!apply || left instanceof Thing || right instanceof Thing) return new Opaque();
  return apply(left as number, right as number);
}

export function unary(operator: string, value: Value): Value {
  if (operator === 'void') return undefined;
  if (operator === '!') return truthOf(value) === undefined ? new Opaque() : !truthOf(value);
  if (operator === 'typeof' && truthOf(value) !== undefined) return isCallable(value) ? 'function' : typeof value;
  if (value instanceof Thing) return new Opaque();
  return operator === '-' ? -Number(value) : operator === '~' ? ~Number(value) : Number(value);
}
