/** A value that is there at once, unless something that it depends on is asynchronous. */
export type MaybePromise<T> = T | PromiseLike<T>;

/** Builds the host's kind of promise. AngularJS passes `$q`, so that answers arrive inside a digest. */
export type MakePromise = <T>(
  executor: (resolve: (value: MaybePromise<T>) => void, reject: (error: unknown) => void) => void,
) => PromiseLike<T>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Like `then`, but a plain value goes on at once. */
export const andThen = <T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> =>
  isThenable(value) ? (value as PromiseLike<T>).then(next) : next(value);

/** Asks the items in order and gives the first answer. Items after it are never asked. */
export function firstAnswer<T, R>(
  items: readonly T[],
  ask: (item: T) => MaybePromise<R | undefined>,
  from = 0,
): MaybePromise<R | undefined> {
  for (let index = from; index < items.length; index++) {
    const answer = ask(items[index] as T);
    if (answer) return andThen(answer, (settled) => settled || firstAnswer(items, ask, index + 1));
  }
  return undefined;
}
