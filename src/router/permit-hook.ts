import type { HookResult, TargetState, Transition } from '@uirouter/core';
import type { MaybePromise } from '../common/maybe-async.js';
import { judgeTransition, passes, refuse } from './gate.js';
import type { Gate } from './gate.js';
import { keepUrl } from './internals.js';
import { chainOf } from './navigation.js';
import { refusalTarget } from './refusal.js';
import type { Detour } from './types.js';

/** Above `load` (1500) and ui-router's eager resolves (1000), so that a refusal costs nothing. */
const BEFORE_RESOLVES = { priority: 2000 };
/** Above ui-router's `lazyLoad` (0). */
const BEFORE_LAZY_LOAD = { priority: 1 };

export function registerPermitHook(gate: Gate, detours: Detour[]): void {
  const { router, navigation, realms, settings, admitted } = gate;

  function turnAway(transition: Transition, target: TargetState | false | undefined): HookResult {
    if (target || navigation.shown) return target ?? false;
    // A first page should show something, so with nowhere to go it falls back to home, once.
    const { home } = settings;
    const triedHome = chainOf(transition).some((link) => link.to().name === home);
    if (target !== false && home && !triedHome) return refusalTarget(router, transition, home);
    // The URL to go back to may be the unknown one that `otherwise` sent here, and would do so again.
    keepUrl(router);
    return false;
  }

  function ask(transition: Transition, whenAllowed: (announce: () => void) => MaybePromise<unknown>): HookResult {
    gate.session.expire();
    return navigation.after(transition, judgeTransition(gate, transition), (verdict) =>
      passes(gate, transition, verdict)
        ? whenAllowed(() => gate.verdicts.emit(verdict.explanation))
        : navigation.after(transition, refuse(gate, transition, verdict), (target) => turnAway(transition, target)),
    ) as HookResult;
  }

  const admit = (transition: Transition): void => void admitted.set(transition, realms.version);

  router.transitionService.onStart(
    {},
    (transition) => ask(transition, (announce) => (admit(transition), announce())),
    BEFORE_RESOLVES,
  );

  // Lazy loads and default children are worked out before `onStart`, so for them the same question comes earlier.
  router.transitionService.onBefore(
    {},
    (transition) => {
      for (const detour of detours) {
        const take = detour(transition);
        if (take) return ask(transition, () => navigation.after(transition, take(), (result) => result));
      }
      return undefined;
    },
    BEFORE_LAZY_LOAD,
  );

  // Rights can be taken away while resolves and templates load.
  router.transitionService.onFinish(
    {},
    (transition) =>
      admitted.get(transition) === realms.version ? undefined : ask(transition, () => admit(transition)),
    { priority: -1 },
  );
}
