import { first, isObservable } from 'rxjs';
import type { Observable } from 'rxjs';
import { isThenable } from '../../common/maybe-async.js';
import type { MakePromise, MaybePromise } from '../../common/maybe-async.js';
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

const isYes = (value: unknown): boolean => value !== false;

/** At once, if the observable answers at once. */
function firstYes(values: Observable<unknown>): MaybePromise<Answer> {
  let answer: Answer | undefined;
  const later = new Promise<Answer>((resolve) => {
    const settle = (value: unknown): void => resolve((answer = { holds: isYes(value) }));
    values.pipe(first(isYes, false)).subscribe({ next: settle, error: () => settle(false) });
  });
  return answer ?? later;
}

/** Anything but `false` holds if it comes by promise, observable or list. A rejection is a plain no. */
export function validate(validator: ValidationFn, name: string, store: object): MaybePromise<Answer> {
  let result: unknown;
  try {
    result = validator(name, { ...store });
  } catch {
    return { holds: false, unknown: true };
  }
  if (isObservable(result)) return firstYes(result);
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
