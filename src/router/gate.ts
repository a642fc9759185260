import type { TargetState, Transition, UIRouter } from '@uirouter/core';
import { andThen } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import type { Access, Verdict } from './access.js';
import type { Authority } from './core.js';
import { paramsGiven } from './navigation.js';
import type { Navigation } from './navigation.js';
import { refusalTarget, ruleTarget } from './refusal.js';
import type { Registry } from './registry.js';
import type { ReturnTarget } from './return-target.js';
import type { RouterHost, RouterSettings } from './types.js';

/** The parts that the hooks share. */
export interface Gate extends Authority {
  router: UIRouter;
  host: RouterHost;
  settings: RouterSettings;
  registry: Registry;
  access: Access;
  navigation: Navigation;
  returnTarget: ReturnTarget;
  /** The version of the rights under which each transition was let through. */
  admitted: WeakMap<Transition, number>;
  refused: WeakSet<Transition>;
  /** False if leaving for the outside sign-in page would make a loop. */
  mayLeave(): boolean;
}

export const judgeTransition = ({ access }: Gate, transition: Transition): MaybePromise<Verdict> =>
  access.judge(transition.$to(), {
    params: paramsGiven(transition),
    state: transition.to(),
    mayLoad: true,
    transition,
  });

/** A transition that was let through outlasts a check's error, if all that has changed since is the token. */
export const passes = ({ admitted, realms }: Gate, transition: Transition, { explanation }: Verdict): boolean =>
  explanation.allowed ||
  (explanation.reason === 'check-failed' && (admitted.get(transition) ?? -1) >= realms.changedAt);

/** Announces a refusal and picks its target. Gives false when the page is leaving, and nothing when there is none. */
export function refuse(
  gate: Gate,
  transition: Transition,
  verdict: Verdict,
): MaybePromise<TargetState | false | undefined> {
  const { router, settings, returnTarget } = gate;
  const { account } = gate.session;
  gate.refused.add(transition);
  gate.verdicts.emit(verdict.explanation);
  if (returnTarget.returning && account.signedIn && settings.home && !transition.success) {
    const home = refusalTarget(router, transition, settings.home);
    if (!transition.$to().path.includes(home.$state())) return home;
  }
  return andThen(ruleTarget(router, transition, verdict), (chosen) => {
    const fallback = chosen ? undefined : account.signedIn ? settings.forbidden : settings.signIn;
    const outside = typeof fallback === 'function';
    if (!account.signedIn && (chosen || fallback)) returnTarget.remember(transition, outside);
    if (!outside) return fallback ? refusalTarget(router, transition, fallback) : chosen;
    // ui-router first puts the old URL back, which would call off a page load that had already begun.
    setTimeout(() => gate.mayLeave() && gate.host.later(fallback));
    return false;
  });
}
