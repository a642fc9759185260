import { inOwnForm } from './answer.js';
import type { Headers, OwnRequest, SessionBackend, SessionHost, SessionSettings, SessionTokens } from './types.js';

/** A renewal that hangs would hold up every request of every tab. */
export const BACKEND_TIMEOUT_MS = 30_000;

type Call<A> = ((argument: A, hasEnded?: boolean) => PromiseLike<unknown>) | undefined;

/** Gives answers as they came. `hasEnded` says that the token is of no more use. */
export interface Backend {
  signIn: Call<unknown>;
  /** Calls off a sign-in that was overtaken, whose answer would still replace the cookie. */
  cancelSignIn(): void;
  refresh: Call<SessionTokens>;
  signOut: Call<SessionTokens>;
  restore: Call<void>;
}

const asForm = (fields: object): URLSearchParams =>
  new URLSearchParams(Object.entries(fields).filter(([, value]) => value != null) as string[][]);

/** The app's own methods where it has them, and requests to its URLs for the rest. */
export function createBackend(
  settings: SessionSettings,
  host: SessionHost,
  headersFor: (token: string | undefined) => Headers,
): Backend {
  const { server, userUrl } = settings;
  let signingIn: AbortController | undefined;
  const send = (
    method: OwnRequest['method'],
    url: string,
    body?: unknown,
    token?: string,
    more?: Partial<OwnRequest>,
  ) =>
    host.outsideSession(() =>
      host.request({ method, url, body, headers: headersFor(token), rawFailure: true, ...more }),
    );
  const oauth = (fields: object): unknown => server === 'oauth2' && asForm({ client_id: settings.clientId, ...fields });
  const withRefresh = (refresh: string | undefined): object =>
    server === 'django' ? { refresh } : { refreshToken: refresh };

  function method<A>(
    name: keyof SessionBackend,
    byUrl: (url: string, argument: A, hasEnded?: boolean) => PromiseLike<unknown>,
  ): Call<A> {
    const own = settings.backend?.[name] as ((argument: A) => unknown) | undefined;
    const url = settings[`${name}Url`];
    if (!own && !url) return undefined;
    return (argument, hasEnded) =>
      host
        .promise((resolve, reject) => {
          try {
            resolve(
              own
                ? host.outsideSession(() => own.call(settings.backend, argument))
                : byUrl(url as string, argument, hasEnded),
            );
          } catch (error) {
            reject(error);
          }
        })
        .then((answer) => {
          if (name !== 'signIn' || !userUrl) return answer;
          const tokens = inOwnForm(answer, settings);
          const token = settings.cookie ? undefined : tokens.token;
          // With no token there is nobody to ask for, and the answer itself is what needs a message.
          return token || settings.cookie
            ? send('GET', userUrl, undefined, token).then((user) => ({ ...tokens, user }))
            : answer;
        });
  }

  return {
    signIn: method('signIn', (url, credentials) => {
      if (settings.cookie) signingIn = new AbortController();
      const isForm = credentials instanceof URLSearchParams || credentials instanceof FormData;
      const fields = (isForm ? Object.fromEntries(credentials as never) : credentials) as object;
      const plain = isForm ? new URLSearchParams(credentials as never) : credentials;
      const body = oauth({ grant_type: 'password', ...fields }) || plain;
      return send('POST', url, body, undefined, { rawFailure: false, signal: signingIn?.signal });
    }),
    cancelSignIn: () => signingIn?.abort(),
    // Many servers refuse any request with an expired token, so it goes along only where it is the sole proof.
    refresh: method('refresh', (url, { token, refreshToken }) => {
      const body = oauth({ grant_type: 'refresh_token', refresh_token: refreshToken }) || withRefresh(refreshToken);
      return send('POST', url, body, refreshToken ? undefined : token);
    }),
    signOut: method('signOut', (url, { token, refreshToken }, hasEnded) => {
      const revocation = oauth({ token: refreshToken ?? token });
      const proof = revocation || (hasEnded && refreshToken) ? undefined : token;
      return send('POST', url, revocation || withRefresh(refreshToken), proof);
    }),
    restore: method('restore', (url) => send('GET', url)),
  };
}
