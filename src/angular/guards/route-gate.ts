import { DestroyRef, Injectable, InjectionToken, inject } from '@angular/core';
import { NavigationCancel, NavigationEnd, NavigationError, Router } from '@angular/router';
import type { UrlTree } from '@angular/router';
import { andThen, firstAnswer } from '../../permits/maybe-async.js';
import type { MaybePromise } from '../../permits/maybe-async.js';
import { isName } from '../../permits/misuse.js';
import type { Target } from '../../permits/rule.js';
import { pickTarget } from '../../router/refusal.js';
import { CORE } from '../legacy.js';
import { judgePlace, leavesOf, placeOf } from './route-rules.js';
import type { Place, RouteVerdict } from './route-rules.js';

/** As the settings of the same names, but with paths in place of state names. */
export interface RouterPaths {
  signIn?: string | (() => void);
  forbidden?: string;
  home?: string;
}

export const ROUTER_PATHS = new InjectionToken<RouterPaths>('ROUTER_PATHS', { factory: () => ({}) });

/** What is stored. Every later release must go on reading version 1. */
interface WantedUrl {
  version: 1;
  url: string;
}

/** Turns verdicts into the answers of Angular's router, and brings a guest back after sign-in. */
@Injectable({ providedIn: 'root' })
export class RouteGate {
  private readonly core = inject(CORE);
  private readonly router = inject(Router);
  private readonly paths = inject(ROUTER_PATHS);
  private readonly slot = this.core.gate.session.tabSlot('returnUrl');
  private wanted = [this.slot.read() as WantedUrl | null].find((stored) => stored?.version === 1 && isName(stored.url))
    ?.url;
  /** With a URL still stored, the sign-in happened while the page was away. */
  private wasSignedIn = !this.wanted && this.core.session.signedIn;
  private reviewed = this.core.gate.realms.version;

  constructor() {
    const request = (): void => queueMicrotask(() => void this.review().catch(this.core.host.report));
    const ends = [NavigationEnd, NavigationCancel, NavigationError];
    const events = this.router.events.subscribe((event) => ends.some((end) => event instanceof end) && request());
    const stop = this.core.permits.subscribe(request);
    inject(DestroyRef).onDestroy(() => (stop(), events.unsubscribe()));
  }

  get returnTo(): string | undefined {
    return this.wanted;
  }

  /** With `matching`, a refusal that has no target lets the router try the next route. */
  ask(place: Place, url: string, matching = false): MaybePromise<boolean | UrlTree> {
    this.core.gate.session.expire();
    return andThen(judgePlace(this.core, place), (verdict) => {
      this.core.gate.verdicts.emit(verdict.explanation);
      if (verdict.explanation.allowed) return true;
      return andThen(this.targetOf(verdict, url), (target) => {
        const home = matching || this.router.navigated ? undefined : this.paths.home;
        return target ?? this.elsewhere(home, url) ?? false;
      });
    });
  }

  resume(): void {
    const url = this.wanted ?? this.paths.home;
    this.remember(undefined);
    // A path, so it cannot leave the app.
    if (url) void this.router.navigateByUrl(url, { replaceUrl: true });
  }

  private remember(url: string | undefined): void {
    this.wanted = url;
    this.slot.write(url && ({ version: 1, url } satisfies WantedUrl));
  }

  /** Nothing for the very path that was refused, which would go round for ever. */
  private elsewhere(target: Target | undefined, refusedUrl: string): UrlTree | undefined {
    if (!target) return undefined;
    const { state: path, params } = typeof target === 'string' ? { state: target, params: {} } : target;
    const tree = this.router.parseUrl(path);
    tree.queryParams = { ...tree.queryParams, ...params };
    return pathOf(this.router.serializeUrl(tree)) === pathOf(refusedUrl) ? undefined : tree;
  }

  /** False when the page is leaving for an outside sign-in. */
  private targetOf(verdict: RouteVerdict, url: string, remembers = true): MaybePromise<UrlTree | false | undefined> {
    const { signedIn } = this.core.session;
    const chosen = firstAnswer(verdict.redirects, (redirect) => pickTarget(redirect, verdict.explanation));
    return andThen(chosen, (own) => {
      const target = own ?? (signedIn ? this.paths.forbidden : this.paths.signIn);
      if (!signedIn && target && remembers) this.remember(url);
      return typeof target === 'function' ? (setTimeout(target), false) : this.elsewhere(target, url);
    });
  }

  /** Once no move is under way: returns after a sign-in, and leaves a page that no longer passes. */
  private async review(): Promise<void> {
    const { router, core } = this;
    if (!router.navigated || router.currentNavigation()) return;
    const { url } = router;
    const arrived = core.session.signedIn && !this.wasSignedIn;
    this.wasSignedIn = core.session.signedIn;
    const { signIn } = this.paths;
    if (arrived && (typeof signIn === 'string' ? pathOf(url) === pathOf(signIn) : this.wanted)) return this.resume();
    if (arrived) this.remember(undefined);

    const { version } = core.gate.realms;
    if (this.reviewed === version) return;
    this.reviewed = version;
    for (const leaf of leavesOf(router.routerState.snapshot.root)) {
      const verdict = await judgePlace(core, placeOf(leaf));
      if (verdict.explanation.allowed) continue;
      if (router.url !== url || router.currentNavigation()) return void (this.reviewed = -1);
      core.gate.verdicts.emit(verdict.explanation);
      // The page that someone signed out of is no business of the next person to sign in.
      const target = await this.targetOf(verdict, url, core.session.endReason !== 'signed-out');
      const ways = [target, this.elsewhere(this.paths.home ?? '/', url)];
      for (const way of ways) if (way && router.url === url) await router.navigateByUrl(way, { replaceUrl: true });
      return;
    }
  }
}

const pathOf = (url: string): string => url.replace(/[?#].*/, '');
