import type { StateObject, TargetState, Transition, TransitionOptions } from '@uirouter/core';
import { andThen, isThenable } from '../common/maybe-async.js';
import type { Verdict } from './access.js';
import { judgeTransition, passes, refuse } from './gate.js';
import type { Gate } from './gate.js';
import { exitGuardsOf, reloadWhile } from './internals.js';
import { trackLiveStates } from './live-states.js';
import { cameFromUrl, paramsGiven } from './navigation.js';
import { refusalTarget } from './refusal.js';
import { isFuture } from './registry.js';
import type { Declaration } from './types.js';

/** Where a user ends up who may not stay and has nowhere to go. It is registered only then. */
const EMPTY_STATE = 'borderpostEmpty';
/** Time for the browser to paint, since a `confirm()` freezes whatever is on the screen. */
const PAINT_MS = 100;
/** A state that starts a session for a nameless user each time that it is entered would be rebuilt for ever. */
const MOST_REBUILDS = 8;

/**
 * Judges every live page again after rights have changed. Views go first and by no move, so nothing that can delay or
 * veto a move keeps them up.
 */
export function registerRecheck(gate: Gate): void {
  const { router, host, navigation, realms, admitted, settings, session } = gate;
  const live = trackLiveStates(router);
  const subject = (): Transition | undefined => navigation.running ?? navigation.shown;
  const isStale = (page: Transition): boolean => (admitted.get(page) ?? realms.version) !== realms.version;
  /** How many ways out of each page have been tried. A move that fails brings on the next review, and the next way. */
  let tries = new WeakMap<Transition, number>();
  /** The last person who was signed in, for whom the live states were built. */
  let owner: string | undefined;
  /** The last version of the rights under which someone was signed in. */
  let signedInAt = -1;
  /** Set from another person's sign-in until a move has entered every state anew: the moves to try for that. */
  let rebuild: (Transition | undefined)[] | undefined;
  let rebuildsInARow = 0;
  let queued = false;
  let emptiedAt = 0;

  const goFrom = (page: Transition, state: unknown, params: object, options?: TransitionOptions): void =>
    navigation.go(
      state as string,
      { ...params },
      { location: page.success || cameFromUrl(page) ? 'replace' : true, ...options },
    );

  function empty(): void {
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
      .promise<TargetState | false | undefined>((resolve) => resolve(undefined))
      .then((): ReturnType<typeof refuse> => {
        if (tried > 1) return false;
        return tried ? (home ? refusalTarget(router, page, home) : undefined) : refuse(gate, page, verdict);
      })
      .then(undefined, host.report)
      .then((target) => {
        if (page !== subject() || !isStale(page) || tried !== (tries.get(page) ?? 0)) return;
        tries.set(page, target === false ? 3 : tried + 1);
        navigation.cancel(page);
        if (target) {
          // A parent that still passes could veto the move too, if the move exits it.
          const exited = page.$to().path.find(({ name }) => !target.$state().includes[name]);
          live.hide(page, exited?.name);
          goFrom(page, target.identifier(), target.params(), target.options());
        } else if (target === false && page.success) {
          live.hide(page);
          empty();
        }
        request();
      });
  }

  /** Only `@uirouter/sticky-states` keeps states alive off the current path, and the option is its own. */
  function exitInactive(page: Transition, exitSticky: StateObject[]): void {
    const { running, shown } = navigation;
    if (running || !shown || !exitSticky.length || tries.has(page)) return;
    tries.set(page, 1);
    const options = { location: false, exitSticky: exitSticky.map(({ name }) => name) };
    goFrom(shown, shown.to(), shown.params(), options);
  }

  function judge(page: Transition): void {
    const answer = judgeTransition(gate, page);
    if (isThenable(answer) && !session.person && (admitted.get(page) as number) <= signedInAt) live.hide(page);
    andThen(answer, (verdict) => {
      if (passes(gate, page, verdict)) {
        admitted.set(page, realms.version);
        tries.delete(page);
        if (!rebuild) live.show(page);
        return;
      }
      admitted.set(page, -1);
      const destroyedGuards = exitGuardsOf(router);
      const states = live.hide(page, verdict.explanation.state);
      if (page !== subject()) return exitInactive(page, states);
      leave(page, verdict);
      // Each `uiCanExit` still hears of the move, and may save a draft. Neither its answer nor its failure counts.
      for (const guard of destroyedGuards()) {
        host
          .promise((resolve) => setTimeout(resolve, PAINT_MS))
          .then(() => guard.uiCanExit(subject()))
          .then(undefined, () => undefined);
      }
    });
  }

  function review(): void {
    queued = false;
    const { running, shown } = navigation;
    const pages = new Set(live.pages.values());
    if (rebuild) pages.forEach((page) => live.hide(page));
    if (!running) {
      if (gate.returnTarget.settle()) return;
      const again = rebuild?.shift();
      if (again) return goFrom(again, again.to(), paramsGiven(again));
      rebuildsInARow = 0;
      if (shown?.to().name === EMPTY_STATE && emptiedAt !== realms.version) {
        emptiedAt = realms.version;
        // The URL still names the page that was refused, and new rights may open it.
        router.urlService.sync();
      }
    } else pages.add(running);
    // The kit's own way out needs no second verdict.
    for (const page of pages) if (isStale(page) && !(running && tries.has(page))) judge(page);
  }

  // Deferred, so that `signOut(); $state.go('home')` makes one move, and a burst of changes one review.
  function request(): void {
    if (!queued) host.later(review);
    queued = true;
  }

  reloadWhile(router, () => !!rebuild);
  router.transitionService.onSuccess(
    {},
    () => {
      tries = new WeakMap();
      rebuild = undefined;
    },
    // Before the new views' controllers run, which may start a move or a session.
    { priority: 1 },
  );
  navigation.onSettled(request);
  gate.changes.on(() => {
    const { person } = session;
    const { running, shown } = navigation;
    if (person) {
      if (owner && owner !== person && rebuildsInARow++ < MOST_REBUILDS) {
        // A move to a future state never lands: the one that follows its load is a new one.
        const overtaken = running && !isFuture(running.to()) ? running : undefined;
        rebuild = [overtaken, shown].filter(Boolean);
        if (overtaken) navigation.cancel(overtaken);
      }
      owner = person;
      signedInAt = realms.version;
    }
    request();
  });
}
