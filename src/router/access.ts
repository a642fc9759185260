import type { StateObject, Transition } from '@uirouter/core';
import { andThen, firstAnswer, isThenable } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import type { Permits, Question } from '../permits/permits.js';
import type { Explanation, Redirect, Rule, RuleObject } from '../permits/rule.js';
import type { Registry } from './registry.js';
import { keysOf } from './types.js';
import type { RouterSettings } from './types.js';

/** One rule on the way to a state, and the rights that it is judged against. */
export interface Guard {
  state: StateObject;
  rule: Rule;
  permits: Permits;
}

export interface StateQuestion extends Question {
  /** Absent when nothing navigates, as for `explain`. */
  transition?: Transition;
}

/** Adds guards, each after the native one of its state, as the replaced libraries' rules do. */
export type GuardSource = (target: StateObject, question: StateQuestion) => Guard[];

export interface Verdict {
  explanation: Explanation;
  /** For a refusal, where its rules would send the user, nearest first. */
  redirects: [redirect: Redirect, relativeTo: StateObject][];
}

/** The rights of the app and of its isolated areas. */
export interface Realms {
  root: Permits;
  area(name: string): Permits;
  /** False spares each directive the search for its state. */
  hasAreas: boolean;
  /** Goes up whenever an answer might differ. */
  version: number;
  /** The version after the last change that was more than the renewal of a token. */
  changedAt: number;
}

export interface Access {
  sources: GuardSource[];
  judge(target: StateObject, question: StateQuestion): MaybePromise<Verdict>;
  /** The rights that apply inside a state's views and below it. */
  permitsIn(state: StateObject | undefined): Permits;
}

export function createAccess(registry: Registry, realms: Realms, settings: RouterSettings): Access {
  const sources: GuardSource[] = [];

  function permitsIn(state: StateObject | undefined): Permits {
    if (!state) return realms.root;
    const placeholder = registry.placeholderOf(state);
    const name = keysOf(state).permitArea ?? (placeholder && keysOf(placeholder).permitArea);
    return name ? realms.area(name) : permitsIn(state.parent);
  }

  function guardsOf(target: StateObject): Guard[] {
    // A placeholder's rules stay, with those of its ancestors: the real state may have been given another parent.
    const states = new Set<StateObject>();
    for (const state of target.path) {
      for (const before of registry.placeholderOf(state)?.path ?? []) states.add(before);
      states.add(state);
    }
    const guards: Guard[] = [];
    for (const state of states) {
      const rule = keysOf(state).permit;
      if (rule) guards.push({ state, rule, permits: permitsIn(state.parent) });
    }
    return guards;
  }

  function judge(target: StateObject, question: StateQuestion): MaybePromise<Verdict> {
    const { version } = realms;
    const guards = guardsOf(target).concat(...sources.map((source) => source(target, question)));
    if (sources.length) guards.sort((one, other) => one.state.path.length - other.state.path.length);
    const verdict = (details: Partial<Explanation>, redirects: Verdict['redirects'] = []): Verdict => ({
      explanation: {
        allowed: !details.reason,
        reason: 'allowed',
        to: target.name,
        params: question.params,
        ...details,
      },
      redirects,
    });
    if (settings.requirePermit && !guards.length && !keysOf(target).default) return verdict({ reason: 'no-rule' });

    const refusal = firstAnswer(guards, (guard) =>
      andThen(guard.permits.judge(guard.rule, question), (failure) => {
        if (!failure) return undefined;
        const { reason, name, error, redirects = [] } = failure;
        const outer = guards.slice(0, guards.indexOf(guard)).reverse();
        return verdict({ reason, name, error, state: guard.state.name, rule: guard.rule }, [
          ...redirects.map((redirect) => [redirect, guard.state]),
          ...outer.map(({ rule, state }) => [(rule as RuleObject).redirectTo, state]).filter(([redirect]) => redirect),
        ] as Verdict['redirects']);
      }),
    );
    // What was read before a wait may no longer be true after it.
    return isThenable(refusal)
      ? refusal.then((found) =>
          version === realms.version ? ((found as Verdict) ?? verdict({})) : judge(target, question),
        )
      : (refusal ?? verdict({}));
  }

  return { sources, judge, permitsIn };
}
