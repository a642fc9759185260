import type { IPromise, IQService, auto } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { andThen, isThenable } from '../../common/maybe-async.js';
import type { MaybePromise } from '../../common/maybe-async.js';
import { misuse } from '../../common/misuse.js';
import type { Injectable } from '../../router/types.js';
import type { TransitionProperties } from './types.js';

/** The reason of a rejection that says "no answer" and not "no". */
export class Unanswered extends Error {}

/** The service `bpValidators`, which calls the app's functions as angular-permission does. */
export interface Validators {
  /** The move that functions are told of. */
  readonly move: TransitionProperties;
  /** Has the functions that `task` calls told of another move, such as one that is only asked about. */
  during<T>(move: TransitionProperties, task: () => T): T;
  /** A plain function gets `value` and the move by position, an annotated one as the locals `local` and `transitionProperties`. */
  invoke(injectable: Injectable, local: string, value: unknown): unknown;
  /** A verdict, or a promise that fulfils if the name holds. Throws if the validator gives neither. */
  run(validator: Injectable, local: string, name: string): boolean | PromiseLike<unknown>;
  /** The same as a promise, which carries the name unless the validator made it. */
  validate(validator: Injectable, local: string, name: string): IPromise<unknown>;
  /** For a name that no store has, and that `bpPermits` may know. */
  askKit(name: string): MaybePromise<boolean | Unanswered>;
  toPromise(name: string, answer: MaybePromise<boolean | Unanswered>): IPromise<unknown>;
}

export const isAnnotated = (injectable: unknown): boolean =>
  Array.isArray(injectable) || Array.isArray((injectable as { $inject?: unknown }).$inject);

export function createValidators(
  kit: Kit,
  $injector: auto.IInjectorService,
  $q: IQService,
  shared: TransitionProperties,
): Validators {
  const warned = new Set<string>();
  let move = shared;

  function invoke(injectable: Injectable, local: string, value: unknown): unknown {
    const annotated = isAnnotated(injectable) ? injectable : [local, 'transitionProperties', injectable];
    return $injector.invoke(annotated as never, null, { [local]: value, transitionProperties: move });
  }

  function warnOfFalse(name: string, value: unknown): void {
    if (value !== false || warned.has(name)) return;
    warned.add(name);
    const warning = `The promise for '${name}' fulfilled with false, which grants it. Reject the promise to refuse.`;
    $injector.get('$log').warn(warning);
  }

  function run(validator: Injectable, local: string, name: string): boolean | PromiseLike<unknown> {
    const result = invoke(validator, local, name);
    if (result == null)
      throw misuse(`check '${name}'`, `its validator gave ${result}`, 'Give true, false or a promise');
    if (!isThenable(result)) return !!result;
    // Later, since the first `then` on a settled promise fixes its place in a race.
    kit.host.later(() =>
      result.then(
        (value) => warnOfFalse(name, value),
        () => undefined,
      ),
    );
    return result;
  }

  const toPromise: Validators['toPromise'] = (name, answer) =>
    andThen(isThenable(answer) ? $q.when(answer) : answer, (holds) =>
      holds === true ? $q.when(name) : $q.reject(holds || name),
    ) as IPromise<unknown>;

  return {
    get move() {
      return move;
    },
    during(other, task) {
      const before = move;
      move = other;
      try {
        return task();
      } finally {
        move = before;
      }
    },
    invoke,
    run,
    toPromise,
    validate(validator, local, name) {
      const result = run(validator, local, name);
      return isThenable(result) ? (result as IPromise<unknown>) : toPromise(name, result);
    },
    askKit(name) {
      const question = { params: { ...move.toParams }, state: move.toState ?? {}, mayLoad: !!move.options };
      return andThen(kit.gate.realms.root.judge(String(name), question), (failure) =>
        failure?.unknown ? new Unanswered(name) : !failure,
      );
    },
  };
}
