import type { HookResult, StateObject, Transition } from '@uirouter/core';
import { firstAnswer, andThen } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import { misuse } from '../common/misuse.js';
import type { Gate } from './gate.js';
import { builtState, restoreUrl } from './internals.js';
import { isFuture } from './registry.js';
import { keysOf } from './types.js';
import type { Detour } from './types.js';

/** Below the permit hook (2000), above ui-router's eager resolves (1000). */
const BEFORE_RESOLVES = { priority: 1500 };

export interface StateLoader {
  /** Gives nothing if the state's code is in place. */
  load(state: StateObject): MaybePromise<unknown>;
  /** Hears once of each move that a load has stopped. */
  failed(error: unknown, transition: Transition): void;
}

/** Waits for a load on behalf of a move. A move that has lost by then neither goes on nor reports. */
export function awaitLoad(
  gate: Gate,
  loader: StateLoader,
  transition: Transition,
  load: MaybePromise<unknown>,
): HookResult {
  const { navigation, host } = gate;
  const outcome = (load as PromiseLike<unknown> | undefined)?.then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
  return navigation.after(transition, outcome, (failure) => {
    if (!failure) return undefined;
    if (navigation.shown) restoreUrl(gate.router);
    loader.failed(failure.error, transition);
    return host.promise<never>((_, reject) => reject(failure.error));
  }) as HookResult;
}

/** Parents first, since a child's code may add to its parent's module. */
export const loadEntering = (loader: StateLoader, transition: Transition): MaybePromise<unknown> =>
  firstAnswer(transition.entering(), (state) => andThen(loader.load(builtState(state)), () => undefined));

const isLazy = (state: StateObject): boolean => !!state.lazyLoad;

export function registerLoadHook(gate: Gate, loader: StateLoader): Detour {
  const { router, registry, host } = gate;

  registry.eachState((state) => {
    if (isFuture(state) && keysOf(state).load) {
      state.self.lazyLoad ??= () =>
        andThen(loader.load(state), () => {
          if (!router.stateRegistry.get().includes(state.self)) return {};
          const cause = `its code did not register '${state.name.slice(0, -3)}'`;
          throw misuse(`load '${state.name}'`, cause, 'Register that state there');
        }) as Promise<object>;
    }
    const placeholder = registry.placeholderOf(state);
    const pathOf = ({ url }: StateObject): string | undefined =>
      url?.pattern.replace('{remainder:any}', '').split('?')[0];
    if (
      placeholder &&
      (placeholder.parent !== state.parent ||
        (placeholder.url && pathOf(placeholder) !== (pathOf(state) ?? pathOf(placeholder))))
    ) {
      host.report(
        misuse(
          `replace '${placeholder.name}' cleanly`,
          `'${state.name}' has another parent or URL`,
          'Give both the same',
        ),
      );
    }
  });

  router.transitionService.onStart(
    {},
    (transition) => awaitLoad(gate, loader, transition, loadEntering(loader, transition)),
    BEFORE_RESOLVES,
  );

  // ui-router's own hook would load before any rule is asked. It finds the work done, and only tries the move again.
  return (transition) => {
    const entering = transition.entering().map(builtState);
    if (!entering.some(isLazy)) return undefined;
    const loadOne = (state: StateObject): MaybePromise<unknown> =>
      isLazy(state) ? router.stateService.lazyLoad(state, transition) : loader.load(state);
    return () =>
      awaitLoad(
        gate,
        loader,
        transition,
        firstAnswer(entering, (state) => andThen(loadOne(state), () => undefined)),
      );
  };
}
