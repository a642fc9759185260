import type { StateObject, TargetState, Transition, UIRouter } from '@uirouter/core';
import { andThen, firstAnswer } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import { isFunction } from '../common/misuse.js';
import { isTarget } from '../permits/rule.js';
import type { Explanation, Params, Redirect, RedirectFunction, Target } from '../permits/rule.js';
import type { Verdict } from './access.js';
import { targetFor } from './targets.js';

export function pickTarget(redirect: Redirect, refusal: Explanation): MaybePromise<Target | undefined> {
  if (isFunction(redirect)) return (redirect as RedirectFunction)(refusal);
  if (isTarget(redirect)) return redirect;
  const entries = new Map(Object.entries(redirect));
  const entry = entries.get(refusal.name as string) ?? entries.get('default');
  return entry && pickTarget(entry, refusal);
}

/** The target gets the params of the ancestors that it shares with the refused state, and no others. */
export function refusalTarget(router: UIRouter, refused: Transition, to: Target, relative?: StateObject): TargetState {
  const { state, params, options } = typeof to === 'string' ? { state: to } : to;
  const target = targetFor(router, refused.to().name, state, {}, { relative, inherit: false, ...options });
  const shared: Params = {};
  // The root's only param is the hash, which belongs to the refused page.
  for (const ancestor of target.$state().path.slice(1)) {
    if (refused.$to().path.includes(ancestor)) for (const id in ancestor.params) shared[id] = refused.params()[id];
  }
  return target.withParams({ ...shared, ...params });
}

/** Where the rules send a refusal, if any of them says. */
export const ruleTarget = (
  router: UIRouter,
  refused: Transition,
  verdict: Verdict,
): MaybePromise<TargetState | undefined> =>
  firstAnswer(verdict.redirects, ([redirect, state]) =>
    andThen(pickTarget(redirect, verdict.explanation), (to) =>
      to ? refusalTarget(router, refused, to, state) : undefined,
    ),
  );
