import { DestroyRef, Injectable, computed, inject, signal, untracked } from '@angular/core';
import type { Signal } from '@angular/core';
import { Observable, distinctUntilChanged } from 'rxjs';
import type { SessionService } from '../router/core.js';
import type { Claims, EndReason, SessionAnswer, SessionUser } from '../session/types.js';
import { CORE } from './legacy.js';

/** `bpSession` for Angular: the same session, as signals and observables. */
@Injectable({ providedIn: 'root' })
export class BpSession {
  private readonly session = inject(CORE).session;
  private readonly changes = signal(0);

  readonly signedIn: Signal<boolean> = this.signalOf('signedIn');
  readonly user: Signal<SessionUser | undefined> = this.signalOf('user');
  readonly claims: Signal<Claims | undefined> = this.signalOf('claims');
  readonly token: Signal<string | undefined> = this.signalOf('token');
  readonly endReason: Signal<EndReason | undefined> = this.signalOf('endReason');
  readonly signedIn$: Observable<boolean> = this.observableOf('signedIn');
  readonly user$: Observable<SessionUser | undefined> = this.observableOf('user');

  constructor() {
    const changed = (): void => untracked(() => this.changes.update((count) => count + 1));
    inject(DestroyRef).onDestroy(this.session.subscribe(changed));
  }

  /** The state that a refused guest wanted. */
  get returnTo(): string | undefined {
    return this.session.returnTo;
  }

  signIn(credentials: unknown): Promise<SessionUser | undefined> {
    return Promise.resolve(this.session.signIn(credentials));
  }

  start(answer: SessionAnswer): void {
    this.session.start(answer);
  }

  update(answer: SessionAnswer): boolean {
    return this.session.update(answer);
  }

  signOut(): Promise<boolean> {
    return Promise.resolve(this.session.signOut());
  }

  resume(): void {
    this.session.resume();
  }

  private signalOf<K extends keyof SessionService>(key: K): Signal<SessionService[K]> {
    return computed(() => (this.changes(), this.session[key]));
  }

  private observableOf<K extends keyof SessionService>(key: K): Observable<SessionService[K]> {
    return new Observable<SessionService[K]>((subscriber) => {
      const tell = (): void => subscriber.next(this.session[key]);
      tell();
      return this.session.subscribe(tell);
    }).pipe(distinctUntilChanged());
  }
}
