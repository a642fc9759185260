import type { Transition } from '@uirouter/core';
import { firstAnswer } from '../common/maybe-async.js';
import type { Gate } from './gate.js';
import { awaitLoad, loadEntering } from './load-hook.js';
import type { StateLoader } from './load-hook.js';
import type { Injectable } from './types.js';

/** Calls a function of the target state, which may inject services and resolves, lazily loaded ones too. */
export type InvokeIn = (transition: Transition, injectable: Injectable) => PromiseLike<unknown>;

/** The redirect that follows takes the resolves' values along, so each still runs once. */
export function invoker(gate: Gate, loader: StateLoader): InvokeIn {
  const { host } = gate;
  return (transition, injectable) => {
    const [names, call] = host.annotate(injectable);
    const values: unknown[] = [];
    const inject = (name: string): PromiseLike<undefined> =>
      transition
        .injector()
        .getAsync(name)
        .then((value) => void values.push(value));
    return host
      .promise((resolve) => resolve(awaitLoad(gate, loader, transition, loadEntering(loader, transition))))
      .then((result) => (result === false ? host.promise((_, reject) => reject(result)) : firstAnswer(names, inject)))
      .then(() => call(...values));
  };
}
