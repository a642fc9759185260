import { isName, isNames, isRecord } from '../common/misuse.js';
import type { Claims, SessionTokens, SessionUser } from './types.js';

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

export const namesOf = (user: SessionUser | undefined): string[] => [
  ...(user?.roles ?? []),
  ...(user?.permissions ?? []),
];

/** The payload of a JWT, unverified. Any other token has none. A library for this would cost 300 bytes more. */
export function claimsOf(token: string | undefined): Claims | undefined {
  try {
    const bytes = atob((token?.split('.')[1] as string).replace(/-/g, '+').replace(/_/g, '/'));
    const claims: unknown = JSON.parse(new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))));
    return isRecord(claims) ? claims : undefined;
  } catch {
    return undefined;
  }
}

/** The values that tell one user from another, the surest first. */
export const identityOf = ({ token, user }: { token?: string; user?: SessionUser }): unknown[] => [
  claimsOf(token)?.['sub'],
  ...['id', 'sub', 'login', 'username', 'email', 'name'].map((field) => user?.[field]),
];

export const isKnown = (value: unknown): boolean => value != null;

export function isSessionRecord(value: unknown, cookie: boolean | undefined): value is SessionRecord {
  const record = value as SessionRecord | undefined;
  return (
    record?.version === 1 &&
    isName(record.id) &&
    typeof record.serial === 'number' &&
    typeof (record.expiresAt ?? 0) === 'number' &&
    (cookie ? !record.token : isName(record.token)) &&
    isRecord(record.user) &&
    isNames(record.user.roles ?? []) &&
    isNames(record.user.permissions ?? [])
  );
}
