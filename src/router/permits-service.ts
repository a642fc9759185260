import type { StateObject, StateOrName } from '@uirouter/core';
import type { Unsubscribe } from '../common/emitter.js';
import type { Outcome } from '../permits/evaluate.js';
import { andThen, isThenable } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import type { Permits, Question, Rights } from '../permits/permits.js';
import { expectRule } from '../permits/rule.js';
import type { Explanation, Params, Rule } from '../permits/rule.js';
import { trackBasis } from './basis.js';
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
  /**
   * Calls `listener` with the first verdict and with each different one. A malformed rule is reported and refuses.
   * While the verdict for new params or a new user is awaited, the answer is false, or `pending` is called if given.
   */
  watch(subject: Subject, listener: (allowed: boolean) => void, pending?: () => void): Unsubscribe;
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
  explain(state: unknown, params?: Params, relative?: StateObject, current?: Params): MaybePromise<Explanation>;
  permitsIn(state: StateObject | undefined): Permits;
}

/** Gives the one service of each set of rights. */
export function permitsServices(
  authority: Authority,
  host: CoreHost,
  route: CurrentRoute,
): (permits: Permits) => PermitsService {
  const { realms, changes, verdicts } = authority;
  const services = new Map<Permits, PermitsService>();
  const routeFollowers = new Set<() => void>();
  route.onChange(() => routeFollowers.forEach((refresh) => refresh()));

  function create(permits: Permits): PermitsService {
    function judge(rule: Rule, question: Question): Outcome {
      expectRule('check a rule', rule);
      return permits.judge(rule, question);
    }

    function watch(subject: Subject, listener: (allowed: boolean) => void, pending?: () => void): Unsubscribe {
      const askAgain = trackBasis(authority);
      let last: boolean | undefined;
      let round = 0;
      function refresh(): void {
        const mine = ++round;
        const question = route.question();
        const { params, outdated, isHiccup } = askAgain(question.params);
        const tell = ({ reason }: { reason: string } = { reason: 'allowed' }): void => {
          if (mine !== round) return;
          if (question.followsRoute) routeFollowers.add(refresh);
          const allowed = reason === 'allowed';
          if (!isHiccup(reason) && allowed !== last) listener((last = allowed));
        };
        let answer: MaybePromise<{ reason: string } | undefined> = { reason: 'malformed' };
        question.params = subject.params ?? params;
        question.followsRoute = 'state' in subject;
        try {
          answer =
            'state' in subject
              ? route.explain(subject.state, subject.params, subject.relative, params)
              : judge(subject.rule, question);
        } catch (error) {
          host.report(error);
        }
        if (question.followsRoute) routeFollowers.add(refresh);
        if (outdated && isThenable(answer)) {
          if (pending) {
            last = undefined;
            pending();
          } else if (last) listener((last = false));
        }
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

    const can: PermitsService['can'] = (rule, params) =>
      andThen(judge(rule, route.question(params)), (failure) => !failure);
    return {
      ...permits.rights,
      can,
      canNow(rule, params) {
        const answer = can(rule, params);
        return !isThenable(answer) && answer;
      },
      canAccess: (state, params) => andThen(route.explain(state, params), ({ allowed }) => allowed),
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
