import type { StateObject } from '@uirouter/core';
import { andThen, isThenable } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import { isName } from '../common/misuse.js';
import { isTarget } from '../permits/rule.js';
import type { Explanation, Params, Target } from '../permits/rule.js';
import type { Gate } from './gate.js';
import { findState } from './targets.js';
import { keysOf } from './types.js';

/** The params that `$state.go` would arrive at: given, else inherited from the current state, else the default. */
function paramsFor({ router: { globals } }: Gate, target: StateObject, given: Params, current: Params): Params {
  const params = { ...given };
  for (const state of target.path) {
    for (const param of Object.values(state.params)) {
      const { id } = param;
      // Read even where it is not inherited now, because a watcher must notice the move after which it is.
      const value = (id in given ? given : current)[id];
      const inherits = param.inherit && globals.$current.path.includes(state);
      params[id] = param.value(inherits ? value : given[id]);
    }
  }
  return params;
}

/** Where a move to this state goes on to, as far as can be told without loading or resolving. */
function nextHop({ host }: Gate, state: StateObject, params: Params): MaybePromise<Target | undefined> {
  const { default: choice, redirectTo } = keysOf(state);
  if (!choice) return isTarget(redirectTo) ? redirectTo : undefined;
  if (isName(choice) || isThenable(choice)) return choice;
  const [names, call] = host.annotate(choice);
  let services: unknown[];
  try {
    services = names.map((name) => (name === '$stateParams' ? params : host.service(name)));
  } catch {
    // It wants a resolve, or a service that is not loaded yet.
    return undefined;
  }
  return call(...services) as MaybePromise<string>;
}

/** Judges a move as navigation would, following default children and fixed redirects, but moves and loads nothing. */
export function explain(
  gate: Gate,
  name: unknown,
  given: Params = {},
  relative: StateObject = gate.router.globals.$current,
  current: Params = gate.router.globals.params,
  passed: StateObject[] = [],
): MaybePromise<Explanation> {
  const state = findState(gate.router, name, relative);
  const no = (reason: Explanation['reason'], error?: unknown): Explanation => ({
    allowed: false,
    reason,
    to: state?.name ?? String(name),
    params: given,
    error,
  });
  if (!state) return no('no-such-state');
  if (passed.includes(state) || (state.abstract && !keysOf(state).default)) return no('no-landing');

  const params = paramsFor(gate, state, given, current);
  return andThen(gate.access.judge(state, { params, state: state.self }), ({ explanation }) => {
    if (!explanation.allowed) return explanation;
    const follow = (next: Target | undefined): MaybePromise<Explanation> => {
      if (!next) return explanation;
      const hop = typeof next === 'string' ? { state: next } : next;
      return explain(gate, hop.state, hop.params ?? params, state.abstract ? state : relative, current, [
        ...passed,
        state,
      ]);
    };
    const failed = (error: unknown): Explanation => no('no-landing', error);
    try {
      const next = nextHop(gate, state, params);
      return isThenable(next)
        ? gate.host.promise<Target | undefined>((resolve) => resolve(next)).then(follow, failed)
        : follow(next);
    } catch (error) {
      return failed(error);
    }
  });
}
