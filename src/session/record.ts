import { jwtDecode } from 'jwt-decode';
import type { Claims, SessionAnswer, SessionTokens, SessionUser } from './types.js';

/** What is stored. Every later release must go on reading version 1. */
export interface SessionRecord extends SessionTokens {
  version: 1;
  /** Names one sign-in, through all its renewals. */
  id: string;
  /** Counts the renewals. */
  serial: number;
  user: SessionUser;
  /** By this browser's clock, in milliseconds. */
  expiresAt?: number;
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isNameList = (value: unknown): boolean => value == null || (Array.isArray(value) && value.every(isText));
const isUser = (user: SessionUser | undefined): boolean =>
  !!user && typeof user === 'object' && isNameList(user.roles) && isNameList(user.permissions);

export const namesOf = (user: SessionUser | undefined): string[] => [
  ...(user?.roles ?? []),
  ...(user?.permissions ?? []),
];

/** The payload of a JWT, unverified. Any other token has none. */
export function claimsOf(token: string | undefined): Claims | undefined {
  try {
    const claims = jwtDecode<unknown>(token as string);
    return claims && typeof claims === 'object' ? (claims as Claims) : undefined;
  } catch {
    return undefined;
  }
}

function expiryOf({ token, expiresIn }: SessionAnswer, now: number): number | undefined {
  const { exp, iat } = claimsOf(token) ?? {};
  const stated = typeof expiresIn === 'number' ? now + expiresIn * 1000 : undefined;
  if (exp == null) return stated;
  // Counting the lifetime from receipt makes a wrong clock harmless. An unreadable expiry has passed.
  const claimed = (typeof iat === 'number' ? now + (Number(exp) - iat) * 1000 : Number(exp) * 1000) || 0;
  return Math.min(claimed, stated ?? claimed);
}

export function isRecord(value: unknown, cookie: boolean | undefined): value is SessionRecord {
  const record = value as SessionRecord | undefined;
  return (
    record?.version === 1 &&
    isText(record.id) &&
    typeof record.serial === 'number' &&
    typeof (record.expiresAt ?? 0) === 'number' &&
    (cookie ? !record.token : isText(record.token)) &&
    isUser(record.user)
  );
}

/** `renewed` is the record that this answer continues, if it is no new sign-in. */
export function toRecord(given: unknown, cookie: boolean | undefined, renewed?: SessionRecord): SessionRecord {
  const answer = (given ?? {}) as SessionAnswer;
  const now = Date.now();
  const expiresAt = expiryOf(answer, now);
  const record = {
    version: 1,
    id: renewed?.id ?? Math.random().toString(36).slice(2),
    serial: renewed ? renewed.serial + 1 : 0,
    token: cookie ? undefined : answer.token,
    refreshToken: cookie ? undefined : (answer.refreshToken ?? renewed?.refreshToken),
    user: answer.user ?? renewed?.user ?? (cookie ? undefined : {}),
    // A fresh renewal that looks expired shows a wrong clock. Renewing again would never end, so wait for a 401.
    expiresAt: renewed && (expiresAt as number) <= now ? undefined : expiresAt,
  };
  if (isRecord(record, cookie)) return record;
  throw new Error(
    `Borderpost cannot start a session: the answer is not { ${cookie ? '' : 'token, '}user: { roles, permissions } } ` +
      "with lists of names. Answer in that form, or convert the answer in a 'backend'.",
  );
}
