import { DestroyRef, Injectable, inject } from '@angular/core';
import { Router } from '@angular/router';
import { isName } from '../../common/misuse.js';
import { CORE } from '../legacy.js';
import { ROUTER_PATHS, pathOf } from './paths.js';

/** What is stored. Every later release must go on reading version 1. */
interface Wanted {
  version: 1;
  url: string;
  /** Who wanted it, once that is known. Nobody else is taken there. */
  person?: string;
  /** The path of a further step of sign-in. Until it is left, the app may still call `resume()`. */
  step?: string;
}

/** Takes a user who had to sign in back to where they were going. */
@Injectable({ providedIn: 'root' })
export class ReturnUrl {
  private readonly core = inject(CORE);
  private readonly router = inject(Router);
  private readonly paths = inject(ROUTER_PATHS);
  private readonly slot = this.core.gate.session.tabSlot('returnUrl');
  private readonly stored = [this.slot.read() as Wanted | null].find(
    (record): record is Wanted => record?.version === 1 && isName(record.url),
  );
  private wanted = this.stored;
  /** With a URL still stored, the sign-in happened while the page was away. */
  private wasSignedIn = this.core.session.signedIn && (!this.wanted || !!this.wanted.step);
  /** The target of the move back, until a move lands. */
  private returning?: Wanted;
  /** The URL to which a sign-in has led by itself, until the user moves on. */
  private resumedAt?: string;
  /** True if the user has asked for another guarded page since signing in. */
  private hasOtherPlans = false;

  constructor() {
    this.checkOwner();
    inject(DestroyRef).onDestroy(this.core.session.subscribe(() => this.checkOwner()));
  }

  get url(): string | undefined {
    return this.wanted?.url;
  }

  /** `person` is given if the page, or the move to it, dates from a session that has ended. */
  remember(url: string, person: string | undefined): void {
    this.hasOtherPlans = false;
    // The page that someone signed out of is no business of the next person to sign in.
    if (person && this.core.session.endReason === 'signed-out') return this.keep();
    this.keep({ version: 1, url, person: person ?? (url === this.url ? this.wanted?.person : undefined) });
  }

  /** Call when a user asks for a page that has a rule. A provider sends users back to a callback page, the root or home. */
  noteDeepLink(url: string): void {
    const { wanted, paths } = this;
    if (!wanted || this.wasSignedIn) return;
    const usual = ['/', paths.home, paths.signIn, wanted.url, wanted.step].filter(isName).map(pathOf);
    if (usual.includes(pathOf(url))) return;
    if (!this.router.navigated && wanted.url === this.stored?.url) this.keep();
    else this.hasOtherPlans = true;
  }

  /** Moves to the wanted URL, or else home, and forgets it. */
  resume(): void {
    // An app that calls this after each sign-in must not be sent home from the page that it has just returned to.
    if (!this.wanted && (this.returning || this.resumedAt)) return;
    const url = this.url ?? this.paths.home;
    this.returning = this.wanted;
    this.wasSignedIn = this.core.session.signedIn;
    this.keep();
    // A path, so it cannot leave the app. The page may be the same one, emptied.
    if (url)
      this.router.navigateByUrl(url, { replaceUrl: true, onSameUrlNavigation: 'reload' }).catch(this.core.host.report);
  }

  /** Call whenever no move is under way. True if it started one. */
  settle(): boolean {
    const { signedIn } = this.core.session;
    const path = pathOf(this.router.url);
    const arrived = signedIn && !this.wasSignedIn;
    this.wasSignedIn = signedIn;
    if (this.resumedAt !== this.router.url) this.resumedAt = undefined;
    if (this.wanted?.step && this.wanted.step !== path) this.keep();
    if (this.returning) this.endReturn(this.returning, path);
    if (!arrived || this.wanted?.step) return false;

    const { signIn } = this.paths;
    const isDue = isName(signIn) ? `${path}/`.startsWith(`${pathOf(signIn)}/`) : this.wanted && !this.hasOtherPlans;
    if (isDue) this.resume();
    else if (this.wanted) this.keep({ ...this.wanted, step: path });
    return !!this.router.currentNavigation();
  }

  /** A guard or the app may have turned the move back aside, to a further step of sign-in. */
  private endReturn(target: Wanted, path: string): void {
    const { router, paths } = this;
    const asked = router.lastSuccessfulNavigation()?.extractedUrl;
    const ends = [target.url, paths.forbidden].filter(isName).map(pathOf);
    this.returning = undefined;
    if (asked && ends.includes(pathOf(router.serializeUrl(asked)))) this.resumedAt = router.url;
    else if (!this.wanted && this.core.session.signedIn) this.keep({ ...target, step: path });
  }

  private checkOwner(): void {
    const { person } = this.core.gate.session;
    if (!person) this.resumedAt = undefined;
    if (this.returning?.person !== person) this.returning = undefined;
    const { wanted } = this;
    if (!wanted) return;
    if (person) this.keep((wanted.person ?? person) === person ? { ...wanted, person } : undefined);
    else if (wanted.person && this.core.session.endReason === 'signed-out') this.keep();
    else this.keep({ ...wanted, step: undefined });
  }

  private keep(wanted?: Wanted): void {
    this.slot.write((this.wanted = wanted));
  }
}
