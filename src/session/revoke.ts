import { inOwnForm } from './answer.js';
import type { Backend } from './backend.js';
import { isRefusal } from './failure.js';
import type { SessionHost, SessionSettings, SessionTokens } from './types.js';

/** Gives the function that tells the server of a sign-out, and says whether the server took note. */
export const createRevoker =
  (settings: SessionSettings, { signOut, refresh }: Backend, host: SessionHost) =>
  ({ token, refreshToken }: SessionTokens, hasEnded?: boolean): PromiseLike<boolean> =>
    host.promise((resolve) => {
      const [yes, no] = [(): void => resolve(true), (): void => resolve(false)];
      if (!signOut) return yes();
      signOut({ token, refreshToken }, hasEnded).then(yes, (failure) => {
        if (!refreshToken || !refresh || !isRefusal(failure)) return no();
        // This server wants a live token even for a sign-out. The session never sees the one that it gets here.
        refresh({ token, refreshToken })
          .then((answer) => {
            const fresh = inOwnForm(answer, settings);
            return signOut({ token: fresh.token, refreshToken: fresh.refreshToken ?? refreshToken });
          })
          .then(yes, no);
      });
    });
