import { first, firstValueFrom, isObservable } from 'rxjs';
import { isThenable } from '../../permits/maybe-async.js';
import type { MakePromise, MaybePromise } from '../../permits/maybe-async.js';
import { race } from '../race.js';
import type { Answer } from '../race.js';
import type { ValidationFn } from './types.js';

// No `async` in this folder: zone.js cannot follow it, and apps' tests use `fakeAsync`.
const promise: MakePromise = (executor) => new Promise(executor);

export type Names = string | string[] | null | undefined;

export const listOf = (names: Names): string[] => (Array.isArray(names) ? names : names ? [names] : []);

export const combine = (key: 'all' | 'any' | 'none', answers: MaybePromise<Answer>[]): Promise<Answer> =>
  race(
    promise,
    key,
    answers.map((answer) => Promise.resolve(answer)),
  ) as Promise<Answer>;

/** The services promise a plain boolean. These are the promises whose `false` means that a check broke. */
const unanswered = new WeakSet<object>();

export function toBoolean(answer: Promise<Answer>): Promise<boolean> {
  const result: Promise<boolean> = answer.then(({ holds, unknown }) => (unknown && unanswered.add(result), holds));
  return result;
}

export const toAnswer = (result: Promise<boolean>): Promise<Answer> =>
  Promise.resolve(result).then(
    (holds) => ({ holds: !!holds, unknown: unanswered.has(result) }),
    () => ({ holds: false, unknown: true }),
  );

/** Anything but `false` holds if it comes by promise, observable or list. A rejection is a plain no. */
export function validate(validator: ValidationFn, name: string, store: object): MaybePromise<Answer> {
  const isYes = (value: unknown): boolean => value !== false;
  let result: unknown;
  try {
    result = validator(name, { ...store });
  } catch {
    return { holds: false, unknown: true };
  }
  if (isObservable(result)) result = firstValueFrom(result.pipe(first(isYes, false)));
  if (isThenable(result)) {
    return result.then(
      (value) => ({ holds: isYes(value) }),
      () => ({ holds: false }),
    );
  }
  return {
    holds: Array.isArray(result) ? result.some(isYes) : result === true || (!!result && typeof result === 'string'),
  };
}
