/** An error that says what was tried, why it failed and what to do. */
export const misuse = (tried: string, cause: string, remedy: string): Error =>
  new Error(`Borderpost cannot ${tried}: ${cause}. ${remedy}.`);

export const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';

export const isNames = (value: unknown): value is string[] => Array.isArray(value) && value.every(isName);

export const isFunction = (value: unknown): value is (...args: never[]) => unknown => typeof value === 'function';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** A test for a value, and the words for what passes it. */
export type Expectation = readonly [test: (value: unknown) => boolean, description: string];

export const aBoolean: Expectation = [(value) => typeof value === 'boolean', 'true or false'];
export const aName: Expectation = [isName, 'a name'];
export const aFunction: Expectation = [isFunction, 'a function'];
export const anObject: Expectation = [isRecord, 'an object'];
export const someNames: Expectation = [isNames, 'a list of names'];

export const either = (first: Expectation, second: Expectation): Expectation => [
  (value) => first[0](value) || second[0](value),
  `${first[1]} or ${second[1]}`,
];

export const tableOf = ([test, description]: Expectation): Expectation => [
  (value) => isRecord(value) && Object.values(value).every(test),
  `an object whose values are each ${description}`,
];

export function expectValue(tried: string, subject: string, value: unknown, [test, description]: Expectation): void {
  if (test(value)) return;
  const found = Array.isArray(value)
    ? 'a list that does not fit'
    : isRecord(value)
      ? 'an object that does not fit'
      : isFunction(value)
        ? 'a function'
        : JSON.stringify(value);
  throw misuse(tried, `${subject} is ${found}`, `Give ${description}`);
}

/** Checks every key of `value` against `shape`. An undefined key counts as left out. */
export function expectShape(tried: string, subject: string, value: unknown, shape: Record<string, Expectation>): void {
  expectValue(tried, subject, value, anObject);
  const known = Object.keys(shape);
  for (const [key, given] of Object.entries(value as object)) {
    if (!known.includes(key)) throw misuse(tried, `${subject} has the unknown key '${key}'`, `Use ${known.join(', ')}`);
    if (given !== undefined) expectValue(tried, `'${key}' in ${subject}`, given, shape[key] as Expectation);
  }
}
