import { Injectable, inject } from '@angular/core';
import { Router } from '@angular/router';
import type { UrlTree } from '@angular/router';
import { andThen, firstAnswer } from '../../common/maybe-async.js';
import type { MaybePromise } from '../../common/maybe-async.js';
import type { Target } from '../../permits/rule.js';
import { outsideSignIn } from '../../router/outside-sign-in.js';
import { pickTarget } from '../../router/refusal.js';
import { CORE } from '../legacy.js';
import { Moves } from './moves.js';
import { ROUTER_PATHS, pathOf } from './paths.js';
import { ReturnUrl } from './return-url.js';
import { isForMembers, judgePlace } from './route-rules.js';
import type { Place, RouteVerdict } from './route-rules.js';

/** Turns verdicts into the answers of Angular's router. */
@Injectable({ providedIn: 'root' })
export class RouteGate {
  private readonly core = inject(CORE);
  private readonly router = inject(Router);
  private readonly paths = inject(ROUTER_PATHS);
  private readonly moves = inject(Moves);
  private readonly returnUrl = inject(ReturnUrl);
  private readonly mayLeave = outsideSignIn(this.core.gate.session, this.core.host.report);
  /** The version of the rights under which the outside sign-in was last called for. */
  private departedAt?: number;

  /** With `matching`, a refusal that has no target lets the router try the next route. */
  ask(place: Place, url: string, matching = false): MaybePromise<boolean | UrlTree> {
    const { core, router } = this;
    const move = this.moves.current;
    core.gate.session.expire();
    return andThen(judgePlace(core, place), (verdict) => {
      // The router has dropped this move, so its refusal must not become the way back.
      if (move !== this.moves.current) return false;
      if (move && core.session.signedIn && isForMembers(place)) this.returnUrl.noteDeepLink(move.url);
      if (verdict.explanation.allowed) return (core.gate.verdicts.emit(verdict.explanation), true);
      return andThen(this.refuse(verdict, url, move?.startedBy), (target) => {
        const home = matching || router.navigated ? undefined : this.paths.home;
        return target ?? this.elsewhere(home, url) ?? false;
      });
    });
  }

  /**
   * Announces a refusal and picks its target. Gives false for an outside sign-in, and nothing when there is no target.
   * `person` is who had the page, or began the move.
   */
  refuse(verdict: RouteVerdict, url: string, person: string | undefined): MaybePromise<UrlTree | false | undefined> {
    const { session, gate } = this.core;
    const isExit = this.moves.current?.isExit;
    gate.verdicts.emit(verdict.explanation);
    const chosen = firstAnswer(verdict.redirects, (redirect) => pickTarget(redirect, verdict.explanation));
    return andThen(chosen, (own) => {
      const target = own ?? (session.signedIn ? this.paths.forbidden : this.paths.signIn);
      if (!session.signedIn && target && !isExit) this.returnUrl.remember(url, person);
      if (typeof target !== 'function') return this.elsewhere(target, url);
      if (!isExit || this.departedAt !== gate.realms.version) setTimeout(() => this.mayLeave() && target());
      this.departedAt = gate.realms.version;
      return false;
    });
  }

  /** Nothing for the very path that was refused, which would go round for ever. */
  elsewhere(target: Target | undefined, refusedUrl: string): UrlTree | undefined {
    if (!target) return undefined;
    const { state: path, params } = typeof target === 'string' ? { state: target, params: {} } : target;
    const tree = this.router.parseUrl(path);
    tree.queryParams = { ...tree.queryParams, ...params };
    return pathOf(this.router.serializeUrl(tree)) === pathOf(refusedUrl) ? undefined : tree;
  }
}
