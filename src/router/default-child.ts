import type { StateObject, TargetState, Transition } from '@uirouter/core';
import { isThenable } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import { isName } from '../common/misuse.js';
import type { Gate } from './gate.js';
import { urlRuleFor } from './internals.js';
import type { InvokeIn } from './invoke.js';
import { cameFromUrl, chainOf, paramsGiven } from './navigation.js';
import { findState, targetFor } from './targets.js';
import { keysOf } from './types.js';
import type { Detour } from './types.js';

export function registerDefaultChildren(gate: Gate, invokeIn: InvokeIn): Detour {
  const { router } = gate;

  function toChild(transition: Transition, name: unknown): TargetState {
    const parent = transition.$to();
    const target = targetFor(router, parent.name, name, paramsGiven(transition), { relative: parent });
    if (!cameFromUrl(transition) || chainOf(transition).some((link) => gate.refused.has(link))) return target;
    // The parent's URL matched without the query params that only the child declares.
    const query = router.urlService.search() as Record<string, unknown>;
    const own = target
      .$state()
      .parameters()
      .filter((param) => param.isSearch() && !(param.id in transition.params()));
    return target.withParams(Object.fromEntries(own.map(({ id }) => [id, query[id]])));
  }

  /** A fixed child below its parent gets all the parent's rules anyway, so they need not be asked twice. */
  function isPlain(state: StateObject): boolean {
    const { default: name } = keysOf(state);
    return isName(name) && !!findState(router, name, state)?.path.includes(state);
  }

  gate.registry.eachState((state) => {
    if (!state.url || !keysOf(state).default) return;
    const rule = urlRuleFor(router, state);
    // A child with the very same URL was asked for by name when that URL was made, so it wins.
    rule.matchPriority = () => -1;
    router.urlService.rules.rule(rule);
  });

  router.transitionService.onBefore(
    { to: (state) => isName(keysOf(state as StateObject).default) },
    (transition) => toChild(transition, keysOf(transition.$to()).default),
    // After the detours, which have dealt with every other kind of default by then.
    { priority: 0.5 },
  );

  return (transition) => {
    const choice = keysOf(transition.$to()).default;
    if (!choice || isPlain(transition.$to())) return undefined;
    return (): MaybePromise<TargetState> =>
      isName(choice)
        ? toChild(transition, choice)
        : (isThenable(choice) ? choice : invokeIn(transition, choice)).then((name) => toChild(transition, name));
  };
}
