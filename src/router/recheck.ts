import type { Transition, ViewConfig } from '@uirouter/core';
import { andThen } from '../permits/maybe-async.js';
import type { Verdict } from './access.js';
import { judgeTransition, refuse } from './gate.js';
import type { Gate } from './gate.js';
import { setViews } from './internals.js';
import { cameFromUrl } from './navigation.js';
import { refusalTarget } from './refusal.js';
import type { Declaration } from './types.js';

/** Where a user ends up who may not stay and has nowhere to go. It is registered only then. */
const EMPTY_STATE = 'borderpostEmpty';

/** Judges the page again after rights have changed. */
export function registerRecheck(gate: Gate): void {
  const { router, host, navigation, realms, admitted, settings } = gate;
  /** How many ways out of each page have been tried. A move that fails brings on the next review, and the next way. */
  const tries = new WeakMap<Transition, number>();
  const subject = (): Transition | undefined => navigation.running ?? navigation.shown;
  /** The views of a refused page, taken down while a move away from it was still under way. */
  const takenDown = new WeakMap<Transition, ViewConfig[]>();
  let queued = false;
  let emptiedAt = 0;

  function empty(page: Transition): void {
    setViews(router, page.views('to'), false);
    emptiedAt = realms.version;
    if (!router.stateRegistry.get(EMPTY_STATE))
      router.stateRegistry.register({ name: EMPTY_STATE, permit: {} } as Declaration);
    navigation.go(EMPTY_STATE, {}, { location: false });
  }

  function leave(page: Transition, verdict: Verdict): void {
    const tried = tries.get(page) ?? 0;
    const { home } = settings;
    // If even the move to the empty state is vetoed, the views are gone all the same.
    if (tried > 2) return;
    host
      .promise((resolve) => resolve(undefined))
      .then((): ReturnType<typeof refuse> => {
        if (tried > 1) return false;
        return tried ? (home ? refusalTarget(router, page, home) : undefined) : refuse(gate, page, verdict);
      })
      .then(undefined, host.report)
      .then((target) => {
        if (page !== subject() || tried !== (tries.get(page) ?? 0)) return;
        tries.set(page, target === false ? 3 : tried + 1);
        navigation.cancel(page);
        if (target) {
          const location = page.success || cameFromUrl(page) ? 'replace' : true;
          navigation.go(target.identifier() as string, target.params(), { location, ...target.options() });
        } else if (target === false && page.success) empty(page);
        request();
      });
  }

  const isStale = (page: Transition): boolean => (admitted.get(page) ?? realms.version) !== realms.version;

  function clearTheWay(page: Transition, away: Transition): void {
    andThen(judgeTransition(gate, page), ({ explanation }) => {
      if (explanation.allowed || away !== navigation.running || takenDown.has(page)) return;
      const views = away.views('exiting');
      takenDown.set(page, views);
      setViews(router, views, false);
    });
  }

  function review(): void {
    queued = false;
    const { running, shown } = navigation;
    // The kit's own way out needs no second verdict.
    if (running && shown && isStale(shown) && !tries.has(shown)) clearTheWay(shown, running);
    if (!navigation.begun || (!running && gate.returnTarget.settle())) return;
    const page = subject();
    const { version } = realms;
    if (!page || page.to().name === EMPTY_STATE) {
      // The URL still names the page that was refused, and new rights may open it.
      if (page?.success && emptiedAt !== version) router.urlService.sync();
      emptiedAt = version;
    } else if (isStale(page)) {
      andThen(judgeTransition(gate, page), (verdict) => {
        if (verdict.explanation.allowed) {
          admitted.set(page, realms.version);
          tries.delete(page);
          if (page === navigation.shown) setViews(router, takenDown.get(page) ?? [], true);
          takenDown.delete(page);
        } else if (page === subject()) leave(page, verdict);
      });
    }
  }

  // Deferred, so that `signOut(); $state.go('home')` makes one move, and a burst of changes one review.
  function request(): void {
    if (!queued) host.later(review);
    queued = true;
  }

  navigation.onSettled(request);
  gate.changes.on(request);
}
