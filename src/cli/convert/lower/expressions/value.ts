// Angular expressions, with what is known of their values.
import type { DeclaredType } from '../../analyse/declared-types.js';
import type { NgExpression } from '../tree.js';

export type ValueKind = 'string' | 'number' | 'boolean' | 'primitive' | 'array' | 'object' | 'method';

export interface ValueFacts {
  kind?: ValueKind;
  /** It is never null or undefined. */
  sure?: boolean;
  /** For a literal list of strings or of numbers, which of the two. */
  itemKind?: 'string' | 'number';
  /** TypeScript knows its type, although that is of no one kind. */
  typed?: boolean;
  declaredType?: DeclaredType;

  /** A method that never returns a value. */
  returnsNothing?: boolean;
  /** A name that belongs to the class, and is no variable of the template. */
  isMember?: boolean;
  /** A method that can neither throw nor change anything. */
  isHarmless?: boolean;
  /** A getter that may do either. */
  isRiskyGetter?: boolean;
}

export type NgValue = NgExpression & ValueFacts;

type NgOf<Type extends NgExpression['type']> = Extract<NgExpression, { type: Type }>;

export const factsOf = ({ kind, sure, itemKind, typed, returnsNothing }: NgValue): ValueFacts => ({
  kind,
  sure,
  itemKind,
  typed,
  returnsNothing,
});

export const declaredFacts = (declaredType: DeclaredType | undefined): ValueFacts =>
  declaredType ? { kind: declaredType.kind, sure: declaredType.sure, declaredType } : {};

export const variable = (name: string, facts?: ValueFacts): NgValue => ({ type: 'name', name, ...facts });

export const isVariable = (value: NgExpression, name: string): boolean => value.type === 'name' && value.name === name;

export const literal = (value: NgOf<'literal'>['value']): NgValue =>
  value == null
    ? { type: 'literal', value, kind: 'primitive' }
    : { type: 'literal', value, kind: typeof value as ValueKind, sure: true };

export const property = (object: NgExpression, name: string, facts?: ValueFacts): NgValue => ({
  type: 'property',
  object,
  name,
  ...facts,
});

export const call = (callee: NgExpression, args: NgExpression[] = [], facts?: ValueFacts): NgValue => ({
  type: 'call',
  callee,
  args,
  ...facts,
});

export const binary = (
  left: NgExpression,
  operator: NgOf<'binary'>['operator'],
  right: NgExpression,
  facts?: ValueFacts,
): NgValue => ({ type: 'binary', operator, left, right, ...facts });

export const assignment = (target: NgExpression, value: NgValue): NgValue => ({
  type: 'assign',
  operator: '=',
  target,
  value,
  ...factsOf(value),
});

export function list(items: NgValue[]): NgValue {
  const itemKind = (['string', 'number'] as const).find(
    (kind) => items.length && items.every((item) => item.sure && item.kind === kind),
  );
  return { type: 'array', items, kind: 'array', sure: true, itemKind };
}

/** Of two entries with one key, the last counts. */
export const record = (entries: Iterable<readonly [string, NgExpression]> = []): NgValue => ({
  type: 'object',
  entries: [...new Map(entries)],
  kind: 'object',
  sure: true,
});

export const asAny = (value: NgExpression): NgValue => call(variable('$any'), [value]);

export function untyped(value: NgValue): NgValue {
  // Angular's type check loses the brackets of `$any(a === b)`.
  const needsBrackets = /^(binary|conditional|pipe|assign)$/.test(value.type);
  const cast: NgValue = needsBrackets ? { type: 'key', object: asAny(list([value])), key: literal(0) } : asAny(value);
  return { ...cast, ...factsOf(value), typed: false };
}

export const isMissing = (value: NgValue): boolean => value.type === 'literal' && value.value == null;

export const isTyped = (value: NgValue): boolean =>
  !!value.typed || isMissing(value) || (!!value.sure && !!value.kind && value.kind !== 'primitive');

export const isPrimitive = ({ kind }: ValueFacts): boolean =>
  kind === 'string' || kind === 'number' || kind === 'boolean' || kind === 'primitive';

export const sharedKind = (first: ValueFacts, second: ValueFacts): ValueKind | undefined =>
  first.kind === second.kind ? first.kind : isPrimitive(first) && isPrimitive(second) ? 'primitive' : undefined;

/** What a path, a call or a pipe starts from. */
export function originOf(value: NgExpression): NgExpression {
  if (value.type === 'property' || value.type === 'key') return originOf(value.object);
  if (value.type === 'call') return originOf(value.callee);
  return value.type === 'pipe' ? originOf(value.input) : value;
}

export const negated = (operand: NgExpression): NgValue => ({
  type: 'unary',
  operator: '!',
  operand,
  kind: 'boolean',
  sure: true,
});

/** Each operand makes a chain one level deeper, so a longer one is bracketed in halves. */
const longestChain = 100;

function chained(operator: '&&' | '||', values: NgValue[]): NgValue {
  const half = values.length >> 1;
  if (values.length > longestChain)
    return binary(chained(operator, values.slice(0, half)), operator, chained(operator, values.slice(half)));
  const operandsOf = (value: NgValue): NgValue[] =>
    value.type === 'binary' && value.operator === operator ? [value.left, value.right].flatMap(operandsOf) : [value];
  return values.reduce((chain, value) =>
    operandsOf(value).reduce((left, right) => binary(left, operator, right), chain),
  );
}

export const anyOf = (values: NgValue[]): NgValue => chained('||', values);

export const allOf = (values: NgValue[]): NgValue => chained('&&', values);

export const choice = (test: NgValue, then: NgValue, otherwise: NgValue): NgValue => ({
  type: 'conditional',
  test,
  then,
  otherwise,
  kind: sharedKind(then, otherwise),
  sure: then.sure && otherwise.sure,
  typed: isTyped(then) && isTyped(otherwise),
});

export function orElse(value: NgValue, fallback: NgValue): NgValue {
  if (value.sure) return value;
  if (isMissing(value)) return { ...fallback, kind: undefined };
  return binary(value.typed ? untyped(value) : value, '??', fallback, { sure: true });
}

/** The value as JavaScript makes a string of it. */
export const stringified = (value: NgValue): NgValue => binary(literal(''), '+', value);
