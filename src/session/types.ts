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
  /** Asks at start-up who is signed in. A refusal, or an answer with no user, means nobody. */
  restore?(): PromiseLike<SessionAnswer | undefined>;
}

export type StorageKind = 'local' | 'session' | 'memory';

export type ServerKind = 'oauth2' | 'jhipster' | 'django';

export interface SessionSettings {
  signInUrl?: string;
  refreshUrl?: string;
  signOutUrl?: string;
  restoreUrl?: string;
  /** Gets a GET with the new token after each sign-in, and answers with the user. */
  userUrl?: string;
  /** The kind of server, if it does not speak the kit's own form. */
  server?: ServerKind;
  /** The `client_id` that an OAuth 2 server wants. */
  clientId?: string;
  /** Fields or claims that list the user's rights, such as `realm_access.roles`. */
  rolesFrom?: string | readonly string[];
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

export interface OwnRequest {
  method: 'GET' | 'POST';
  url: string;
  /** `URLSearchParams` go as a form, and anything else as JSON. */
  body?: unknown;
  headers?: Headers;
  /** A failure comes as the server sent it, whatever the app's interceptors make of it. */
  rawFailure?: boolean;
  /** Calls the request off. */
  signal?: AbortSignal;
}

/** What is new: the whole sign-in (or its end), the user's rights, other fields of the user, or the token alone. */
export type SessionChange = 'sign-in' | 'rights' | 'user' | 'token';

export interface SessionHost {
  promise<T>(
    executor: (resolve: (value: T | PromiseLike<T>) => void, reject: (error: unknown) => void) => void,
  ): PromiseLike<T>;
  /** Gives the answer's body, or rejects with something that has a `status`. */
  request(request: OwnRequest): PromiseLike<unknown>;
  /** Runs a backend method, such that the requests it starts are not handled by the session. */
  outsideSession<T>(call: () => T): T;
  /** True while a request of the session's own is with the server, so that no interceptor is holding it up. */
  awaitsServer(): boolean;
  report(error: unknown): void;
  changed(change: SessionChange): void;
}
