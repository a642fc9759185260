import { randomBytes, randomUUID } from 'node:crypto';
import { errors, jwtVerify, SignJWT } from 'jose';
import { ApiError } from './errors.js';

const ISSUER = 'kiln-and-kettle';

/** Issues and checks tokens. The key is made at start, so a restart signs everyone out. */
export function createSessions({ tokenSeconds, refreshSeconds, now }) {
  const key = randomBytes(32);
  const sessions = new Map();

  async function issue(id, user) {
    const refreshToken = randomBytes(32).toString('base64url');
    // Replaced before any wait, so that of two requests with one refresh token only the first succeeds.
    sessions.set(id, { id, user, refreshToken, endsAt: now() + refreshSeconds * 1000 });
    const issuedAt = Math.floor(now() / 1000);
    const token = await new SignJWT({ sid: id })
      .setProtectedHeader({ alg: 'HS256' })
      .setIssuer(ISSUER)
      .setSubject(String(user.id))
      .setIssuedAt(issuedAt)
      .setExpirationTime(issuedAt + tokenSeconds)
      .sign(key);
    return { token, refreshToken, user: { id: user.id, name: user.name, email: user.email, roles: [user.role] } };
  }

  function withRefreshToken(refreshToken) {
    return [...sessions.values()].find((session) => session.refreshToken === refreshToken);
  }

  async function claimsOf(token) {
    try {
      return (await jwtVerify(token, key, { algorithms: ['HS256'], issuer: ISSUER, currentDate: new Date(now()) }))
        .payload;
    } catch (error) {
      throw new ApiError(
        401,
        error instanceof errors.JWTExpired ? 'The token has expired.' : 'The token is not valid.',
      );
    }
  }

  return {
    start(user) {
      for (const { id, endsAt } of sessions.values()) if (endsAt <= now()) sessions.delete(id);
      return issue(randomUUID(), user);
    },

    renew(refreshToken) {
      const session = withRefreshToken(refreshToken);
      if (!session || session.endsAt <= now()) {
        throw new ApiError(401, 'The refresh token is used up or has expired. Sign in again.');
      }
      return issue(session.id, session.user);
    },

    end(refreshToken) {
      sessions.delete(withRefreshToken(refreshToken)?.id);
    },

    async userOf(token) {
      const session = sessions.get((await claimsOf(token)).sid);
      if (!session) throw new ApiError(401, 'The session has ended. Sign in again.');
      return session.user;
    },
  };
}
