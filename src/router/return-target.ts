import type { StateObject, Transition, UIRouter, UrlRule } from '@uirouter/core';
import { isName } from '../common/misuse.js';
import type { Params, RuleObject } from '../permits/rule.js';
import type { Authority, CoreSettings } from './core.js';
import { keepUrl } from './internals.js';
import { cameFromUrl, paramsGiven } from './navigation.js';
import type { Navigation } from './navigation.js';
import { refusalTarget } from './refusal.js';
import { isFuture } from './registry.js';
import { findState } from './targets.js';
import { keysOf } from './types.js';
import type { RouterSettings } from './types.js';

/** What is stored. Every later release must go on reading version 1. */
interface Wanted {
  version: 1;
  state: string;
  url?: string;
  /** The state where the guest was sent. Empty for an outside page, from which the user may come back anywhere. */
  via?: string;
  /** Whose page it was, if a session ended on it. Nobody else is taken there. */
  person?: string;
}

/** Takes a user who had to sign in back to where they were going. */
export interface ReturnTarget {
  /** The name of the wanted state. */
  readonly state: string | undefined;
  /** True while the move back is under way. */
  readonly returning: boolean;
  /** Call once the stored session is read. With a target still stored, the sign-in happened while the page was away. */
  start(): void;
  remember(refused: Transition, viaOutside: boolean): void;
  /** Moves to the wanted state, or else home, and forgets it. */
  resume(): void;
  /** Call whenever no move is under way. True if it started one. */
  settle(): boolean;
}

function isForMembers(state: StateObject): boolean {
  const { permit = {} } = keysOf(state);
  return Object.keys(permit).length > 0 && (permit as RuleObject).signedIn !== false;
}

export function createReturnTarget(
  router: UIRouter,
  navigation: Navigation,
  { session, changes }: Authority,
  settings: RouterSettings & CoreSettings,
): ReturnTarget {
  const { stateService, urlService } = router;
  const slot = session.tabSlot('returnTo');
  const stored = slot.read() as Wanted | null;
  let wanted = stored?.version === 1 && isName(stored.state) ? stored : undefined;
  /** Params that no URL holds last only as long as the page. */
  let params: Params | undefined;
  let wasSignedIn = false;
  let returning = false;
  let lastPerson: string | undefined;
  /** The path that the page was loaded with. */
  let entryPath: string | undefined;
  /** The session comes from storage or a cookie, and not from what a page of the app does. */
  let needsNoCallback = false;
  /** The page of a sign-in that led nowhere by itself. Until it is left, the app may still call `resume()`. */
  let signedInOn: Transition | undefined;
  /** The move that a sign-in made by itself. */
  let automatic: Transition | undefined;
  const isAt = (state: unknown): boolean => isName(state) && !!stateService.includes(state);

  function keep(next?: Wanted, nextParams?: Params): void {
    slot.write((wanted = next));
    params = nextParams;
    signedInOn = undefined;
  }

  function opens(url: unknown): boolean {
    if (!isName(url)) return false;
    urlService.url(url, true);
    return !!(urlService.match(urlService.parts())?.rule as (UrlRule & { state?: unknown }) | undefined)?.state;
  }

  function resume(): void {
    const [target, given] = [wanted, params];
    const { running, shown } = navigation;
    // An app that calls this after each sign-in must not be sent home from the page that it has just returned to.
    if (!target && automatic && automatic === (running ?? shown)?.originalTransition()) return;
    keep();
    returning = true;
    if (target && findState(router, target.state, router.stateRegistry.root())) {
      if (given || !target.url) return navigation.go(target.state, given);
      if (opens(target.url)) {
        // The URL's own event repeats this move, and ignoring the repeat would put the sign-in page's URL back.
        keepUrl(router);
        // At once, so that a sign-in page for guests only is not refused in the meantime.
        return urlService.sync();
      }
    }
    const { home } = settings;
    if (home) navigation.go(home, shown && refusalTarget(router, shown, home).params());
  }

  /** A provider sends the user back to the root, home or a public callback page. Any other page is the user's choice. */
  const isDeepLink = (page: Transition | undefined): boolean =>
    (entryPath as string).length > 1 &&
    !isAt(settings.home) &&
    ((needsNoCallback && !document.referrer) || !!page?.$to().path.some(isForMembers));

  changes.on(() => {
    const { person } = session;
    if (person && (wanted?.person ?? person) !== person) keep();
    lastPerson = person ?? lastPerson;
  });

  return {
    get state() {
      return wanted?.state;
    },
    get returning() {
      return returning;
    },
    resume,
    start() {
      const { signedIn } = session.account;
      wasSignedIn = !wanted && signedIn;
      needsNoCallback = signedIn || !!settings.session?.cookie;
    },
    remember(refused, viaOutside) {
      const first = refused.success ? refused : refused.originalTransition();
      const to = first.$to();
      const identifier = first.targetState().identifier();
      const typed = !refused.success && cameFromUrl(first);
      const given = paramsGiven(first);
      // The page on which a session ended, and a move made as it ended, are still that person's.
      const isTheirs = wasSignedIn || refused.$to() === navigation.shown?.$to();
      if (isTheirs && session.account.endReason === 'signed-out') return keep();
      const state = isFuture(to) && isName(identifier) ? identifier : to.name;
      keep(
        {
          version: 1,
          state,
          url: typed ? urlService.url() : (to.url?.format(given) ?? undefined),
          via: viaOutside ? '' : undefined,
          person: isTheirs ? lastPerson : wanted?.state === state ? wanted.person : undefined,
        },
        typed ? undefined : given,
      );
    },
    settle() {
      entryPath ??= urlService.path();
      if (!navigation.begun) return false;
      const { shown } = navigation;
      const { signedIn } = session.account;
      const arrived = signedIn && !wasSignedIn;
      wasSignedIn = signedIn;
      returning = false;
      if (signedInOn && (signedInOn !== shown || !signedIn)) keep();
      if (wanted && wanted.via === undefined) keep({ ...wanted, via: stateService.current.name }, params);
      if (!arrived) return false;
      if (!isAt(wanted?.via) && !isAt(settings.signIn)) {
        const wasAway = !!wanted && wanted === stored;
        if (wasAway && isDeepLink(shown)) return (keep(), false);
        if (wanted?.via !== '' && !(wasAway && !shown?.from().name)) {
          // Either a second step of sign-in, or someone who wandered off. Only the app knows which.
          slot.write(undefined);
          signedInOn = shown;
          return false;
        }
      }
      automatic = undefined;
      resume();
      automatic = navigation.running?.originalTransition();
      return !!automatic;
    },
  };
}
