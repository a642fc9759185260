import type { StateObject, Transition } from '@uirouter/core';
import { firstAnswer } from '../common/maybe-async.js';
import { misuse } from '../common/misuse.js';
import type { InvokeIn } from './invoke.js';
import type { Gate } from './gate.js';
import { builtState, resolvablesOf, restoreUrl } from './internals.js';
import { paramsGiven } from './navigation.js';
import { keysOf } from './types.js';
import type { Detour } from './types.js';

/** Compares as ui-router does for `uiOnParamsChanged`: by the param's type, so an equal array is no change. */
export function paramChanged(transition: Transition, state: StateObject, id: string): boolean {
  const param = state.parameter(id, { inherit: true });
  if (!param) throw misuse(`follow the param '${id}'`, `state '${state.name}' has none of that name`, 'Declare it');
  return !param.type.equals(transition.params('to')[id], transition.params('from')[id]);
}

/** The resolves of retained states that this transition runs again. */
export const rerunsOf = (transition: Transition): [state: StateObject, token: string][] =>
  transition.retained().flatMap((declaration) => {
    const state = builtState(declaration);
    return Object.entries(keysOf(state).rerun ?? {})
      .filter(([, ids]) => ids.some((id) => paramChanged(transition, state, id)))
      .map(([token]): [StateObject, string] => [state, token]);
  });

/**
 * A fresh copy of the resolve joins the transition itself. So the move waits for it, a failure keeps the old page and
 * URL, and a late answer is dropped with the move that asked for it.
 */
export function registerRerun({ router, navigation, host }: Gate): void {
  router.transitionService.onStart(
    {},
    (transition) => {
      const reruns = rerunsOf(transition);
      for (const [state, token] of reruns) {
        transition.addResolvable(
          resolvablesOf(state)
            .find((own) => own.token === token)!
            .clone(),
          state,
        );
      }
      const run = ([state, token]: [StateObject, string]): PromiseLike<{ error: unknown } | undefined> =>
        transition
          .injector(state)
          .getAsync(token)
          .then(
            () => undefined,
            (error: unknown) => ({ error }),
          );
      return navigation.after(transition, firstAnswer(reruns, run), (failure) => {
        if (!failure) return undefined;
        restoreUrl(router);
        return host.promise((_, reject) => reject(failure.error));
      }) as undefined;
    },
    // Between `load` and the eager resolves, which may depend on the new value.
    { priority: 1200 },
  );
}

export function paramDefaultsDetour(invokeIn: InvokeIn): Detour {
  return (transition) => {
    for (const state of transition.$to().path) {
      for (const [id, provide] of Object.entries(keysOf(state).paramDefaults ?? {})) {
        if ((transition.params()[id] ?? '') !== '') continue;
        return () =>
          invokeIn(transition, provide).then((value) => {
            if ((value ?? '') !== '')
              return transition.targetState().withParams({ ...paramsGiven(transition), [id]: value });
            throw misuse(`open '${state.name}'`, `the default of '${id}' gave nothing`, 'Give a value');
          });
      }
    }
    return undefined;
  };
}
