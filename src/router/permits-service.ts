import type { StateObject, StateOrName } from '@uirouter/core';
import type { Unsubscribe } from '../permits/emitter.js';
import { andThen, isThenable } from '../permits/maybe-async.js';
import type { MaybePromise } from '../permits/maybe-async.js';
import type { Permits, Question, Rights } from '../permits/permits.js';
import { expectRule } from '../permits/rule.js';
import type { Explanation, Params, Rule } from '../permits/rule.js';
import type { Authority, CoreHost } from './core.js';

/** A rule, or the rules on the way to a state. */
export type Subject = { rule: Rule; params?: Params } | { state: StateOrName; params?: Params; relative?: StateObject };

/** `bpPermits`. Its answers are plain values unless a check is asynchronous or rights are loading. */
export interface PermitsService extends Rights {
  /** Checks see `params`, or else the current ones. Await the answer if it may be a promise, which is truthy. */
  can(rule: Rule, params?: Params): MaybePromise<boolean>;
  /** Like `can`, but an answer that is not there at once is false. */
  canNow(rule: Rule, params?: Params): boolean;
  canAccess(state: StateOrName, params?: Params): MaybePromise<boolean>;
  explain(state: StateOrName, params?: Params): MaybePromise<Explanation>;
  /** Calls `listener` with the first verdict and with each different one. A malformed rule is reported and refuses. */
  watch(subject: Subject, listener: (allowed: boolean) => void): Unsubscribe;
  /** Hears of every change of rights or session. */
  subscribe(listener: () => void): Unsubscribe;
  onAllowed(listener: (verdict: Explanation) => void): Unsubscribe;
  onRefused(listener: (verdict: Explanation) => void): Unsubscribe;
  /** The isolated rights that `permitArea` names. */
  area(name: string): PermitsService;
}

/** What the service needs to know of a router. */
export interface CurrentRoute {
  /** For a check outside a move: the current state, with the given params or else the current ones. */
  question(params?: Params): Question;
  onChange(listener: () => void): unknown;
  explain(state: unknown, params?: Params, relative?: StateObject): MaybePromise<Explanation>;
  permitsIn(state: StateObject | undefined): Permits;
}

/** Gives the one service of each set of rights. */
export function permitsServices(
  { realms, changes, verdicts }: Authority,
  host: CoreHost,
  route: CurrentRoute,
): (permits: Permits) => PermitsService {
  const services = new Map<Permits, PermitsService>();
  const routeFollowers = new Set<() => void>();
  route.onChange(() => routeFollowers.forEach((refresh) => refresh()));

  function create(permits: Permits): PermitsService {
    function holds(rule: Rule, question: Question): MaybePromise<boolean> {
      expectRule('check a rule', rule);
      return andThen(permits.judge(rule, question), (failure) => !failure);
    }
    const mayEnter = (state: unknown, params?: Params, relative?: StateObject): MaybePromise<boolean> =>
      andThen(route.explain(state, params, relative), ({ allowed }) => allowed);

    function watch(subject: Subject, listener: (allowed: boolean) => void): Unsubscribe {
      let last: boolean | undefined;
      let round = 0;
      function refresh(): void {
        const mine = ++round;
        const question = route.question(subject.params);
        const tell = (allowed: boolean): void => {
          if (mine !== round) return;
          if (question.followsRoute || 'state' in subject) routeFollowers.add(refresh);
          if (allowed !== last) listener((last = allowed));
        };
        let answer: MaybePromise<boolean> = false;
        try {
          answer =
            'state' in subject
              ? mayEnter(subject.state, subject.params, subject.relative)
              : holds(subject.rule, question);
        } catch (error) {
          host.report(error);
        }
        if (question.followsRoute) routeFollowers.add(refresh);
        andThen(answer, tell);
      }
      const stop = changes.on(refresh);
      refresh();
      return () => {
        round++;
        routeFollowers.delete(refresh);
        stop();
      };
    }

    const can: PermitsService['can'] = (rule, params) => holds(rule, route.question(params));
    return {
      ...permits.rights,
      can,
      canNow(rule, params) {
        const answer = can(rule, params);
        return !isThenable(answer) && answer;
      },
      canAccess: (state, params) => mayEnter(state, params),
      explain: (state, params) => route.explain(state, params),
      watch,
      subscribe: changes.on,
      onAllowed: (listener) => verdicts.on((verdict) => verdict.allowed && listener(verdict)),
      onRefused: (listener) => verdicts.on((verdict) => verdict.allowed || listener(verdict)),
      area: (name) => serviceFor(realms.area(name)),
    };
  }

  function serviceFor(permits: Permits): PermitsService {
    if (!services.has(permits)) services.set(permits, create(permits));
    return services.get(permits) as PermitsService;
  }
  return serviceFor;
}
