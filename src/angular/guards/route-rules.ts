import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import { andThen, firstAnswer, isThenable } from '../../common/maybe-async.js';
import type { MaybePromise } from '../../common/maybe-async.js';
import type { Question } from '../../permits/permits.js';
import { expectRule } from '../../permits/rule.js';
import type { Explanation, Params, Redirect, Rule, RuleObject } from '../../permits/rule.js';
import type { Core } from '../../router/core.js';

/** A route that is being entered, with the routes above it. */
export interface Place {
  routes: readonly Route[];
  params: Params;
}

export interface RouteVerdict {
  explanation: Explanation;
  /** For a refusal, where its rules would send the user, nearest first. */
  redirects: Redirect[];
  /** For a refusal, the index in `Place.routes` of the route whose rule failed. */
  depth?: number;
}

export const placeOf = ({ pathFromRoot, queryParams }: ActivatedRouteSnapshot): Place => ({
  // The declared routes, since a snapshot's `data` hides a parent's rule behind a child's.
  routes: pathFromRoot.flatMap(({ routeConfig }) => routeConfig ?? []),
  params: Object.assign({}, queryParams, ...pathFromRoot.map(({ params }) => params)) as Params,
});

/** The routes that have no child, one for each outlet. */
export const leavesOf = (route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] =>
  route.children.length ? route.children.flatMap(leavesOf) : [route];

export const questionAt = ({ routes, params }: Place): Question => ({
  params,
  state: { name: routes.flatMap(({ path }) => path || []).join('/'), data: routes.at(-1)?.data },
});

/** True if some rule asks for more than being a guest. */
export const isForMembers = ({ routes }: Place): boolean =>
  routes.some(({ data }) => {
    const rule = (data?.['permit'] ?? {}) as Rule;
    return typeof rule === 'string' || !!(rule.signedIn ?? rule.all ?? rule.any);
  });

/** Every `data.permit` from the root down must hold. */
export function judgePlace(core: Core, place: Place): MaybePromise<RouteVerdict> {
  const { realms } = core.gate;
  const { version } = realms;
  const question = { ...questionAt(place), mayLoad: true };
  const about = { to: question.state.name as string, params: place.params };
  const guarded = place.routes.flatMap(({ path, data }, depth) => {
    const rule = data?.['permit'] as Rule | undefined;
    if (rule !== undefined) expectRule(`guard the route '${path}'`, rule, "'data.permit'");
    return rule ? [{ path, rule, depth }] : [];
  });
  const refusal = firstAnswer(guarded, (guard) =>
    andThen(realms.root.judge(guard.rule, question), (failure): RouteVerdict | undefined => {
      if (!failure) return undefined;
      const { reason, name, error, redirects = [] } = failure;
      const outer = guarded.slice(0, guarded.indexOf(guard)).reverse();
      return {
        explanation: { ...about, allowed: false, reason, name, error, state: guard.path, rule: guard.rule },
        redirects: [...redirects, ...outer.flatMap<Redirect>(({ rule }) => (rule as RuleObject).redirectTo ?? [])],
        depth: guard.depth,
      };
    }),
  );
  return andThen(refusal, (found) =>
    // What was read before a wait may no longer be true after it.
    isThenable(refusal) && version !== realms.version
      ? judgePlace(core, place)
      : (found ?? { explanation: { ...about, allowed: true, reason: 'allowed' }, redirects: [] }),
  );
}
