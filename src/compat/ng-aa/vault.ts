import type { auto } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { isName, isRecord } from '../../common/misuse.js';
import { claimsOf } from '../../session/record.js';
import type { SessionUser } from '../../session/types.js';
import { openKeyStore } from './storage.js';
import type { KeyStore } from './storage.js';
import type { AuthConfig, Profile } from './types.js';

/**
 * The service `bpVault`, which keeps ngAA's two storage keys and the kit's session alike. Apps read and clear those keys
 * themselves, and with them a release can be rolled back without signing anybody out.
 */
export interface Vault {
  tokenKey(): string;
  profileKey(): string;
  storage(): KeyStore;
  token(): string | undefined;
  profile(): Profile | undefined;
  /** Stores both, or removes what is undefined. */
  keep(token: unknown, profile: unknown): void;
  /** Copies a change on either side to the other, and says whether a user is signed in. */
  sync(): boolean;
}

export const canRenew = ({ settings: { session } }: Kit): boolean =>
  !!(session?.refreshUrl ?? session?.backend?.refresh);

export const namesIn = (list: unknown): string[] => (Array.isArray(list) ? list.filter(isName) : []);

/** A profile may hold anything under these two keys, and the session takes only names. */
function toUser(profile: Profile | undefined): SessionUser {
  const user: SessionUser = isRecord(profile) ? { ...profile } : {};
  for (const key of ['roles', 'permissions']) if (user[key] != null) user[key] = namesIn(user[key]);
  return user;
}

export function createVault(kit: Kit, config: AuthConfig, $injector: auto.IInjectorService): Vault {
  const { session } = kit;
  const own = { local: openKeyStore('local'), session: openKeyStore('session'), memory: openKeyStore('memory') };
  let syncing = false;
  let agreed = { token: session.token, user: session.user };
  let decoded: { token?: string; expiresAt: number } = { expiresAt: 0 };

  function storage(): KeyStore {
    const lasting = kit.settings.session?.storage === 'memory' ? 'memory' : 'local';
    const kind = config.storage === 'localStorage' ? lasting : 'session';
    return $injector.has(`$${kind}Storage`) ? $injector.get(`$${kind}Storage`) : own[kind];
  }
  const tokenKey = (): string => (config.tokenPrefix ? `${config.tokenPrefix}_` : '') + config.tokenName;
  const profileKey = (): string => `${tokenKey()}_${config.profileKey}`;
  const token = (): string | undefined => storage()[tokenKey()] as string | undefined;
  const profile = (): Profile | undefined => storage()[profileKey()] as Profile | undefined;
  const isUserOf = (stored: Profile | undefined): boolean =>
    JSON.stringify(toUser(stored)) === JSON.stringify(session.user);

  /** By this device's clock, as in ngAA. A token that is no JWT has expired. */
  function isLive(stored: string | undefined): boolean {
    if (decoded.token !== stored) {
      const claims = claimsOf(stored);
      decoded = { token: stored, expiresAt: claims ? Number(claims['exp'] ?? Infinity) * 1000 : 0 };
    }
    return decoded.expiresAt > Date.now();
  }

  function write(nextToken: unknown, nextProfile: unknown): void {
    const store = storage();
    const entries = [[profileKey(), nextProfile] as const, [tokenKey(), nextToken] as const];
    // Another tab must never see a token beside the wrong profile.
    for (const [key, value] of nextToken ? entries : entries.reverse()) {
      if (value === undefined) delete store[key];
      else store[key] = value;
      store.$apply?.();
    }
  }

  /** The session was changed through `bpSession`, by a renewal, or in another tab. */
  function keysFromSession(): void {
    if (!session.token) {
      if (session.endReason !== 'expired' || isLive(token())) write(undefined, undefined);
      return;
    }
    // A tab with the focus ignores ngStorage's events, and the other tab has stored more of the profile than the user has.
    const candidates = [profile(), own.local[profileKey()] as Profile | undefined];
    write(session.token, candidates.find((candidate) => candidate && isUserOf(candidate)) ?? session.user);
  }

  function sessionFromKeys(): void {
    const stored = token();
    const isCurrent = !!stored && stored === session.token;
    if (!isLive(stored) && !(isCurrent && (canRenew(kit) || !session.claims))) {
      if (session.token) void session.signOut();
    } else if (!isCurrent || !isUserOf(profile())) {
      // The session would count the whole lifetime from now.
      const left = (decoded.expiresAt - Date.now()) / 1000;
      const expiresIn = left > 0 && left < Infinity ? left : undefined;
      session.start({ token: stored, user: toUser(profile()), expiresIn });
    }
  }

  // Watchers of the rights hear of a session's change before its subscribers do, so each call looks for one itself.
  function sync(): boolean {
    if (syncing) return session.signedIn;
    syncing = true;
    try {
      if (agreed.token !== session.token || agreed.user !== session.user) keysFromSession();
      else sessionFromKeys();
    } finally {
      agreed = { token: session.token, user: session.user };
      syncing = false;
    }
    return session.signedIn;
  }

  session.subscribe(sync);

  return {
    tokenKey,
    profileKey,
    storage,
    token,
    profile,
    sync,
    keep(nextToken, nextProfile) {
      write(nextToken, nextProfile);
      sync();
    },
  };
}
