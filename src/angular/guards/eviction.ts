import { DestroyRef, Injectable, inject } from '@angular/core';
import { EventType, Router } from '@angular/router';
import type { ActivatedRoute, ActivatedRouteSnapshot, RouterStateSnapshot, UrlTree } from '@angular/router';
import { NEVER, concatMap, from, of } from 'rxjs';
import type { ObservableInput } from 'rxjs';
import { CORE } from '../legacy.js';
import { beforeLanding } from './internals.js';
import { Moves } from './moves.js';
import type { Move } from './moves.js';
import { Outlets } from './outlets.js';
import { ROUTER_PATHS } from './paths.js';
import { ReturnUrl } from './return-url.js';
import { RouteGate } from './route-gate.js';
import { judgePlace, leavesOf, placeOf } from './route-rules.js';
import type { RouteVerdict } from './route-rules.js';

const endsOfMoves = [
  EventType.NavigationEnd,
  EventType.NavigationCancel,
  EventType.NavigationError,
  EventType.NavigationSkipped,
];

/** What is known of the page that the router last landed on. */
interface Page {
  /** The versions of the rights under which it last passed, and was last looked at. */
  passedAt: number;
  reviewedAt?: number;
  /** Set when the review has all its answers. */
  outcome?: { refusal?: RouteVerdict; exits?: UrlTree[] };
}

/** Keeps a page, and a move to one, from outliving the rights or the person that it was meant for. */
@Injectable({ providedIn: 'root' })
export class Eviction {
  private readonly core = inject(CORE);
  private readonly router = inject(Router);
  private readonly paths = inject(ROUTER_PATHS);
  private readonly moves = inject(Moves);
  private readonly outlets = inject(Outlets);
  private readonly returnUrl = inject(ReturnUrl);
  private readonly gate = inject(RouteGate);
  private readonly destroyRef = inject(DestroyRef);
  private readonly realms = this.core.gate.realms;
  /** Who was signed in while each route was up. A route that only a guest has seen has no owner. */
  private readonly owners = new WeakMap<ActivatedRoute, string>();
  private lastPerson = this.core.gate.session.person;
  private page: Page = { passedAt: this.realms.version, reviewedAt: this.realms.version };

  constructor() {
    const holdLandings = beforeLanding(this.router, () => this.holdLanding());
    holdLandings();
    const events = this.router.events.subscribe(({ type }) => {
      const move = this.moves.current;
      if (type === EventType.NavigationStart) holdLandings();
      // A route with a rule and no guard would otherwise come straight back.
      if (type === EventType.NavigationStart && move?.isExit) move.mustBeJudged = true;
      if (type === EventType.NavigationEnd) this.land(move);
      if (endsOfMoves.includes(type)) this.requestReview();
    });
    const stop = this.core.permits.subscribe(() => this.requestReview());
    this.destroyRef.onDestroy(() => (stop(), events.unsubscribe()));
  }

  private requestReview(): void {
    queueMicrotask(() => void (this.destroyRef.destroyed || this.review().catch(this.core.host.report)));
  }

  private async review(): Promise<void> {
    this.dropFormerPerson();
    const move = this.moves.current;
    if (move?.target) this.mayLand(move, move.target).catch(this.core.host.report);
    await this.reviewPage();
    if (!this.router.navigated || this.router.currentNavigation()) return;
    this.moves.rest();
    if (!this.returnUrl.settle() && this.outlets.hasEmptied) await this.leaveEmptiedPage();
  }

  private land(move: Move | undefined): void {
    const { passedAt, reviewedAt } = this.page;
    // The routes that stay have met no guard, so a review that was still due is due here too.
    const wasDue = passedAt !== reviewedAt || reviewedAt !== this.realms.version;
    this.page = { passedAt: move?.passedAt ?? passedAt, reviewedAt: wasDue ? undefined : move?.passedAt };
    this.claimRoutes(move?.resolvedFor);
  }

  private claimRoutes(person: string | undefined): void {
    if (person) for (const route of this.outlets.routes) if (!this.owners.has(route)) this.owners.set(route, person);
  }

  private dropFormerPerson(): void {
    const { person } = this.core.gate.session;
    if (!person) return;
    const isFormer = (owner: string | undefined): boolean => !!owner && owner !== person;
    const emptied = this.outlets.empty((route) => isFormer(this.owners.get(route)));
    if (isFormer(this.lastPerson)) this.outlets.destroyDetached();
    this.lastPerson = person;
    this.claimRoutes(person);
    if (emptied) this.page.reviewedAt = undefined;

    const move = this.moves.current;
    if (!move || move.phase === 'matching') return;
    // By now the router has copied the data of the routes that it means to keep.
    if (emptied || isFormer(move.resolvedFor)) this.moves.turn();
    else if (move.target) move.resolvedFor = person;
  }

  /** Gives the refusal, if there is one that counts. */
  private async judgeAgain(leaf: ActivatedRouteSnapshot, passedAt: number): Promise<RouteVerdict | undefined> {
    const verdict = await judgePlace(this.core, placeOf(leaf));
    const { allowed, reason } = verdict.explanation;
    // A renewal takes no right away, so a check that fails just then is no reason to lose the page.
    return allowed || (reason === 'check-failed' && this.realms.changedAt <= passedAt) ? undefined : verdict;
  }

  /** Empties each route that no longer passes, whatever move is under way. */
  private async reviewPage(): Promise<void> {
    const { page } = this;
    const { version } = this.realms;
    if (page.reviewedAt === version) return;
    page.reviewedAt = version;
    page.outcome = undefined;
    const refusals = await Promise.all(
      leavesOf(this.router.routerState.snapshot.root).map(async (leaf) => {
        const refusal = await this.judgeAgain(leaf, page.passedAt);
        if (refusal && page === this.page) this.emptyFrom(leaf.pathFromRoot[(refusal.depth ?? 0) + 1]);
        return refusal;
      }),
    );
    if (page.reviewedAt !== version) return;
    page.outcome = { refusal: refusals.find(Boolean) };
    if (!page.outcome.refusal) page.passedAt = version;
  }

  private emptyFrom(refused: ActivatedRouteSnapshot | undefined): void {
    const move = this.moves.current;
    if (!this.outlets.empty(({ snapshot }) => snapshot === refused) || !move) return;
    move.mustBeJudged = true;
    // The component that `canDeactivate` is asking about has gone, so the answer may never come.
    if (move.phase === 'leaving') this.moves.turn();
  }

  /** Tries one way each time: the refusal's target or the same URL anew, and then home. */
  private async leaveEmptiedPage(): Promise<void> {
    const { router, gate } = this;
    const { outcome } = this.page;
    if (!outcome) return;
    if (!outcome.exits) {
      outcome.exits = [];
      const { url } = router;
      const first = outcome.refusal ? await gate.refuse(outcome.refusal, url, this.lastPerson) : router.parseUrl(url);
      outcome.exits = [first, gate.elsewhere(this.paths.home ?? '/', url)].flatMap((exit) => exit || []);
    }
    if (outcome !== this.page.outcome || router.currentNavigation()) return;
    const exit = outcome.exits.shift();
    if (exit) this.moves.exitTo(exit);
  }

  private holdLanding(): ObservableInput<unknown> {
    const move = this.moves.current;
    this.core.gate.session.expire();
    this.dropFormerPerson();
    if (move !== this.moves.current) return NEVER;
    if (move?.phase === 'refused') return NEVER;
    if (!move?.target || !this.isInDoubt(move)) return of(true);
    // Asked once more after the wait, in which anything may have changed.
    return from(this.mayLand(move, move.target)).pipe(concatMap((may) => (may ? this.holdLanding() : NEVER)));
  }

  private isInDoubt(move: Move): boolean {
    return !!move.mustBeJudged || move.passedAt !== this.realms.version;
  }

  /** Judges a move whose guards have answered under other rights, and turns it aside if it is refused. */
  private async mayLand(move: Move, { root, url }: RouterStateSnapshot): Promise<boolean> {
    if (!this.isInDoubt(move)) return true;
    const { version } = this.realms;
    const refusals = await Promise.all(leavesOf(root).map((leaf) => this.judgeAgain(leaf, move.passedAt)));
    const refusal = refusals.find(Boolean);
    if (move !== this.moves.current || move.phase === 'refused') return false;
    if (!refusal) {
      [move.passedAt, move.mustBeJudged] = [version, false];
      return true;
    }
    move.phase = 'refused';
    const home = this.router.navigated ? undefined : this.gate.elsewhere(this.paths.home, url);
    let target: UrlTree | false | undefined;
    try {
      target = (await this.gate.refuse(refusal, url, move.startedBy ?? move.resolvedFor)) ?? home;
    } finally {
      if (move === this.moves.current && target) this.moves.turn(target);
      else if (move === this.moves.current) this.router.currentNavigation()?.abort();
    }
    return false;
  }
}
