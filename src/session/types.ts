export interface SessionUser {
  roles?: string[];
  permissions?: string[];
  [field: string]: unknown;
}

export type Claims = Record<string, unknown>;

/** What a sign-in or a renewal gives. A renewal may leave out what has not changed. */
export interface SessionAnswer {
  token?: string;
  refreshToken?: string;
  /** Seconds that the token lasts. If the token says so too, the earlier end counts. */
  expiresIn?: number;
  user?: SessionUser;
}

export interface SessionTokens {
  token?: string;
  refreshToken?: string;
}

/** Each method stands in for the URL setting of the same purpose. */
export interface SessionBackend {
  signIn?(credentials: unknown): PromiseLike<SessionAnswer>;
  refresh?(tokens: SessionTokens): PromiseLike<SessionAnswer>;
  signOut?(tokens: SessionTokens): PromiseLike<unknown>;
  /** Asks at start-up who is signed in. A 401 means nobody. */
  restore?(): PromiseLike<SessionAnswer>;
}

export type StorageKind = 'local' | 'session' | 'memory';

export interface SessionSettings {
  signInUrl?: string;
  refreshUrl?: string;
  signOutUrl?: string;
  restoreUrl?: string;
  backend?: SessionBackend;
  /** URLs under which requests carry the token. Default: the app's origin. */
  sendTokenTo?: readonly string[];
  /** Default: `local`. */
  storage?: StorageKind;
  /** Starts each storage key. Default: `borderpost.`. */
  prefix?: string;
  /** Default: `Authorization`. */
  header?: string;
  /** Default: `Bearer`. An empty one sends the bare token. */
  scheme?: string;
  /** The server keeps the session in a cookie, and the page holds no token. */
  cookie?: boolean;
}

export type EndReason = 'signed-out' | 'expired' | 'rejected';

export type Headers = Record<string, string>;

export interface SessionHost {
  promise<T>(
    executor: (resolve: (value: T | PromiseLike<T>) => void, reject: (error: unknown) => void) => void,
  ): PromiseLike<T>;
  /** Gives the answer's body, or rejects with something that has a `status`. */
  request(method: string, url: string, body?: unknown, headers?: Headers): PromiseLike<unknown>;
  /** Runs a backend method, such that the requests it starts are not handled by the session. */
  outsideSession<T>(call: () => T): T;
  /** `rightsChanged` is false for a renewal that left the roles and permissions as they were. */
  changed(rightsChanged: boolean, signInId: string | undefined): void;
}
