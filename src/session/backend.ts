import type { Headers, SessionAnswer, SessionBackend, SessionHost, SessionSettings, SessionTokens } from './types.js';

/** A renewal that hangs would hold up every request of every tab. */
export const BACKEND_TIMEOUT_MS = 30_000;

/** True for a failure that says nothing about the session: no network, or a server that is down or busy. */
export function isTransient(error: unknown): boolean {
  const status = (error as { status?: number } | undefined)?.status as number;
  return error instanceof TypeError || status <= 0 || status === 408 || status === 429 || status >= 500;
}

/** The app's own methods where it has them, and requests to its URLs for the rest. */
export function createBackend(
  settings: SessionSettings,
  host: SessionHost,
  headersFor: (url: string, token: string | undefined) => Headers,
): SessionBackend {
  function method<A>(
    name: keyof SessionBackend,
    send: (url: string, argument: A) => PromiseLike<unknown>,
  ): ((argument?: A) => PromiseLike<SessionAnswer>) | undefined {
    const own = settings.backend?.[name] as ((argument?: A) => unknown) | undefined;
    const url = settings[`${name}Url`];
    if (!own && !url) return undefined;
    return (argument) =>
      host.promise((resolve, reject) => {
        try {
          const call = (): unknown => (own ? own.call(settings.backend, argument) : send(url as string, argument as A));
          resolve(host.outsideSession(call) as SessionAnswer);
        } catch (error) {
          reject(error);
        }
      });
  }
  return {
    signIn: method('signIn', (url, credentials) => host.request('POST', url, credentials)),
    // Many servers refuse any request with an expired token, so it goes along only where it is the sole proof.
    refresh: method('refresh', (url, { token, refreshToken }: SessionTokens) =>
      host.request('POST', url, { refreshToken }, headersFor(url, refreshToken ? undefined : token)),
    ),
    signOut: method('signOut', (url, { token, refreshToken }: SessionTokens) =>
      host.request('POST', url, { refreshToken }, headersFor(url, token)),
    ),
    restore: method('restore', (url) => host.request('GET', url)),
  };
}
