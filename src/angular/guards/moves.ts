import { DestroyRef, Injectable, inject, untracked } from '@angular/core';
import { EventType, Router } from '@angular/router';
import type { Event, NavigationExtras, RouterStateSnapshot, UrlTree } from '@angular/router';
import { misuse } from '../../common/misuse.js';
import { CORE } from '../legacy.js';

/** Marks a move that the kit makes to get off an emptied page. The router hands `info` on through redirects. */
const EXIT = Symbol('exit');
const MAX_TURNS = 10;

/** A navigation that is under way. */
export interface Move {
  readonly id: number;
  readonly url: string;
  readonly isExit: boolean;
  /** Who was signed in as it began. */
  readonly startedBy: string | undefined;
  /** `leaving` is the wait for `canDeactivate`, and `entering` that for the other guards. */
  phase: 'matching' | 'leaving' | 'entering' | 'admitted' | 'refused';
  target?: RouterStateSnapshot;
  /** Whose data its resolvers have asked for. */
  resolvedFor?: string;
  /** The version of the rights under which its target is known to pass. */
  passedAt: number;
  /** True if its guards may not have covered a route that has been emptied. */
  mustBeJudged?: boolean;
}

/** Follows the router's moves, and turns them. */
@Injectable({ providedIn: 'root' })
export class Moves {
  private readonly core = inject(CORE);
  private readonly router = inject(Router);
  private last?: Move;
  private turns = 0;

  constructor() {
    const events = this.router.events.subscribe((event) => this.follow(event));
    inject(DestroyRef).onDestroy(() => events.unsubscribe());
    // This may be made during the first move.
    this.begin();
  }

  get current(): Move | undefined {
    return untracked(this.router.currentNavigation)?.id === this.last?.id ? this.last : undefined;
  }

  /** Replaces the current move: by one to `target`, or else by the same again. */
  turn(target?: UrlTree): void {
    const navigation = this.router.currentNavigation();
    if (!navigation) return;
    if (++this.turns > MAX_TURNS) {
      const cause = 'the user or the rights change each time that it is entered';
      this.core.host.report(misuse(`open '${this.last?.url}'`, cause, 'Sign in outside its guards and resolvers'));
      return navigation.abort();
    }
    const { extras, extractedUrl, trigger } = navigation;
    const replaceUrl = extras.replaceUrl || trigger !== 'imperative';
    if (target) this.go(target, { replaceUrl, info: extras.info });
    else this.go(extractedUrl, { ...extras, replaceUrl, onSameUrlNavigation: 'reload' });
  }

  exitTo(target: UrlTree): void {
    this.go(target, { replaceUrl: true, onSameUrlNavigation: 'reload', info: EXIT });
  }

  /** Call when no move is under way. */
  rest(): void {
    this.turns = 0;
  }

  private go(target: UrlTree, extras: NavigationExtras): void {
    this.router.navigateByUrl(target, extras).catch(this.core.host.report);
  }

  private begin(): void {
    const navigation = untracked(this.router.currentNavigation);
    if (!navigation) return;
    const { session, realms } = this.core.gate;
    this.last = {
      id: navigation.id,
      url: this.router.serializeUrl(navigation.extractedUrl),
      isExit: navigation.extras.info === EXIT,
      startedBy: session.person,
      phase: 'matching',
      passedAt: realms.version,
    };
  }

  private follow(event: Event): void {
    if (event.type === EventType.NavigationStart) return this.begin();
    const move = this.current;
    if (!move) return;
    if (event.type === EventType.GuardsCheckStart) move.phase = 'leaving';
    else if (event.type === EventType.ActivationStart) move.phase = 'entering';
    else if (event.type === EventType.GuardsCheckEnd && event.id === move.id && event.shouldActivate) {
      move.phase = 'admitted';
      move.target = event.state;
      move.resolvedFor = this.core.gate.session.person;
    }
  }
}
