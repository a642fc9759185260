// What code asks of a value and what it puts there, and the type that says so.
import { isIdentifierName, quoted } from '../../../syntax/names.js';

export class Shape {
  readonly properties = new Map<string, Shape>();
  /** The named types that its uses need, such as `number`. */
  readonly needs = new Set<string>();
  /** Those of the values that it is given, with `unknown` for one that has no name. */
  readonly given = new Set<string>();
  items?: Shape;
  isCalled = false;
  /** It is given an object literal. */
  isRecord = false;
  /** Something guards against its absence, or sets it to `undefined`. */
  mayBeMissing = false;
  mayBeNull = false;
  /** It is used in a way that no plain type describes. */
  isOpen = false;

  property(name: string): Shape {
    if (!this.properties.has(name)) this.properties.set(name, new Shape());
    return this.properties.get(name) as Shape;
  }

  get item(): Shape {
    return (this.items ??= new Shape());
  }

  /** Whether it is looked into, called or computed with. */
  get isNeeded(): boolean {
    return this.isCalled || !!this.items || this.properties.size > 0 || this.needs.size > 0;
  }
}

function recordOf({ properties }: Shape): string | undefined {
  const lines = [...properties].map(([name, shape]) => {
    const type = typeOf(shape);
    const isOptional = shape.mayBeMissing || !shape.isNeeded;
    const key = isIdentifierName(name) ? name : quoted(name);
    return type && `${key}${isOptional ? '?' : ''}: ${withAbsence(type, shape.mayBeNull, false)}`;
  });
  return lines.includes(undefined) ? undefined : `{ ${lines.join('; ')} }`;
}

const bracketed = (type: string): string => (/^\(|^[^{]* \| /.test(type) ? `(${type})` : type);

export function withAbsence(type: string, mayBeNull: boolean, mayBeMissing: boolean): string {
  const absent = type === 'unknown' ? [] : [...(mayBeNull ? ['null'] : []), ...(mayBeMissing ? ['undefined'] : [])];
  return absent.length ? [bracketed(type), ...absent].join(' | ') : type;
}

/** Its type while it is there, or nothing if only `any` would do. */
export function typeOf(shape: Shape): string | undefined {
  const { needs, given, items, properties } = shape;
  if (shape.isOpen || needs.size > 1) return undefined;
  if (needs.size) return [...needs][0];
  if (given.size && !given.has('unknown') && !shape.isRecord && !items) return [...given].join(' | ');
  if (items) {
    const type = typeOf(items);
    return type && `${bracketed(withAbsence(type, items.mayBeNull, items.mayBeMissing))}[]`;
  }
  if (shape.isCalled) return properties.size ? undefined : '(...values: unknown[]) => unknown';
  if (properties.size) return recordOf(shape);
  return shape.isRecord && !given.size ? 'object' : 'unknown';
}
