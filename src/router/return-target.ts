import type { Transition, UIRouter, UrlRule } from '@uirouter/core';
import { isName } from '../permits/misuse.js';
import type { Params } from '../permits/rule.js';
import type { Session } from '../session/session.js';
import { keepUrl } from './internals.js';
import { cameFromUrl, paramsGiven } from './navigation.js';
import type { Navigation } from './navigation.js';
import { isFuture } from './registry.js';
import { findState } from './targets.js';
import type { RouterSettings } from './types.js';

/** What is stored. Every later release must go on reading version 1. */
interface Wanted {
  version: 1;
  state: string;
  url?: string;
  /** The state where the guest was sent. Empty for an outside page, from which the user may come back anywhere. */
  via?: string;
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

export function createReturnTarget(
  router: UIRouter,
  navigation: Navigation,
  session: Session,
  settings: RouterSettings,
): ReturnTarget {
  const { stateService, urlService } = router;
  const slot = session.tabSlot('returnTo');
  const stored = slot.read() as Wanted | null;
  let wanted = stored?.version === 1 && isName(stored.state) ? stored : undefined;
  /** Params that no URL holds last only as long as the page. */
  let params: Params | undefined;
  let wasSignedIn = false;
  let returning = false;

  function keep(next?: Wanted, nextParams?: Params): void {
    slot.write((wanted = next));
    params = nextParams;
  }

  function opens(url: unknown): boolean {
    if (!isName(url)) return false;
    urlService.url(url, true);
    return !!(urlService.match(urlService.parts())?.rule as (UrlRule & { state?: unknown }) | undefined)?.state;
  }

  function resume(): void {
    const [target, given] = [wanted, params];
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
    if (settings.home) navigation.go(settings.home);
  }

  return {
    get state() {
      return wanted?.state;
    },
    get returning() {
      return returning;
    },
    resume,
    start: () => void (wasSignedIn = !wanted && session.account.signedIn),
    remember(refused, viaOutside) {
      const first = refused.success ? refused : refused.originalTransition();
      const to = first.$to();
      const identifier = first.targetState().identifier();
      const typed = !refused.success && cameFromUrl(first);
      const given = paramsGiven(first);
      keep(
        {
          version: 1,
          state: isFuture(to) && isName(identifier) ? identifier : to.name,
          url: typed ? urlService.url() : (to.url?.format(given) ?? undefined),
          via: viaOutside ? '' : undefined,
        },
        typed ? undefined : given,
      );
    },
    settle() {
      const { signedIn } = session.account;
      const arrived = signedIn && !wasSignedIn;
      const isAt = (state: unknown): boolean => state === '' || (isName(state) && !!stateService.includes(state));
      wasSignedIn = signedIn;
      returning = false;
      if (wanted && wanted.via === undefined) keep({ ...wanted, via: stateService.current.name }, params);
      if (!arrived) return false;
      // Someone who wandered off and signed in elsewhere has lost interest in the old target.
      if (!isAt(wanted?.via) && !isAt(settings.signIn)) return (keep(), false);
      resume();
      return !!navigation.running;
    },
  };
}
