import { isRecord, misuse } from '../common/misuse.js';
import { isPage } from './failure.js';
import { claimsOf, identityOf, isKnown, isSessionRecord } from './record.js';
import type { SessionRecord } from './record.js';
import type { SessionAnswer, SessionSettings, SessionUser } from './types.js';

type Fields = Record<string, unknown>;

const REMEDY = "Set 'server' or 'rolesFrom' in 'session', or convert the answer in a 'backend'";
/** Such as `authorities`, `realm_access` or JHipster's `auth`. */
const LOOKS_LIKE_RIGHTS = /role|permission|authorit|group|scope|_access$|^(auth|scp)$/i;
/** These hold several names in one text. Any other text is one name, since a role may have a space in it. */
const JOINED_NAMES = /^(scope|scp|auth)$/;
const USUAL_RIGHTS = { oauth2: ['scope'], jhipster: ['auth', 'authorities'], django: ['groups'] };

const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});

/** Puts a server's names for things into the kit's. */
export function inOwnForm(given: unknown, { server, rolesFrom, cookie }: SessionSettings): SessionAnswer & Fields {
  const answer = { ...fieldsOf(given) };
  const first = (...names: string[]): unknown => names.map((name) => answer[name]).find(isKnown);
  if (server) {
    answer['token'] = first('token', 'access_token', 'id_token', 'access', 'key', 'auth_token');
    answer['refreshToken'] = first('refreshToken', 'refresh_token', 'refresh');
    answer['expiresIn'] = first('expiresIn', 'expires_in');
  }
  if (cookie && (server ?? rolesFrom) && identityOf({ user: answer }).some(isKnown)) answer['user'] ??= given;
  return answer;
}

/** The names under `paths` in any of the sources. Gives nothing if none of them has such a field. */
function rightsIn(sources: unknown[], paths: readonly string[]): unknown[] | undefined {
  const lists = paths.flatMap((path) =>
    sources
      // A claim's own name may have dots in it, as `https://example.com/roles` has.
      .map((source) => fieldsOf(source)[path] ?? path.split('.').reduce((outer, key) => fieldsOf(outer)[key], source))
      .filter(isKnown)
      .map((found) => (typeof found === 'string' && JOINED_NAMES.test(path) ? found.split(/[ ,]/) : found)),
  );
  return lists.length ? [...new Set(lists.flat())].filter((name) => name !== '') : undefined;
}

function expiryOf({ token, expiresIn }: SessionAnswer, now: number): number | undefined {
  const { exp, iat } = claimsOf(token) ?? {};
  const seconds = parseFloat(String(expiresIn));
  const stated = isFinite(seconds) ? now + seconds * 1000 : undefined;
  if (exp == null) return stated;
  // Counting the lifetime from receipt makes a wrong clock harmless. An unreadable expiry has passed.
  const claimed = (typeof iat === 'number' ? now + (Number(exp) - iat) * 1000 : Number(exp) * 1000) || 0;
  return Math.min(claimed, stated ?? claimed);
}

/** A cookie is shared by all tabs, so a renewal or a restore may answer for someone else. */
export function namesAnother(answer: SessionAnswer, record: SessionRecord): boolean {
  const [theirs, ours] = [identityOf(answer), identityOf(record)];
  const shared = theirs.findIndex((value, index) => isKnown(value) && isKnown(ours[index]));
  return String(theirs[shared]) !== String(ours[shared]);
}

/**
 * Makes the record for an answer. `renewed` is the record that it continues, if it is no new sign-in. Throws for an
 * answer that cannot be used, and reports rights or a refresh token that were sent but not read.
 */
export function toRecord(
  given: unknown,
  settings: SessionSettings,
  report: (error: unknown) => void,
  renewed?: SessionRecord,
): SessionRecord {
  const { cookie, server, rolesFrom } = settings;
  const answer = inOwnForm(given, settings);
  const sources = [answer.user, given, claimsOf(answer.token)];
  const paths = [rolesFrom ?? (server ? USUAL_RIGHTS[server] : [])].flat();
  // Rights that the last token named, and the new one does not, have been taken away.
  const roles = rightsIn(sources, paths) ?? (rightsIn([claimsOf(renewed?.token)], paths) && []);
  const user = answer.user ?? renewed?.user ?? (cookie ? undefined : {});
  const now = Date.now();
  const expiresAt = expiryOf(answer, now);
  const record = {
    version: 1,
    id: renewed?.id ?? Math.random().toString(36).slice(2),
    serial: renewed ? renewed.serial + 1 : 0,
    token: cookie ? undefined : answer.token,
    refreshToken: cookie ? undefined : (answer.refreshToken ?? renewed?.refreshToken),
    user: roles && isRecord(user) ? { ...user, roles: [...new Set(roles.concat(answer.user?.roles ?? []))] } : user,
    // A fresh renewal that looks expired shows a wrong clock. Renewing again would never end, so wait for a 401.
    expiresAt: renewed && (expiresAt as number) <= now ? undefined : expiresAt,
  };

  // Messages name fields, and never their values.
  const found = sources.flatMap((source) => Object.keys(fieldsOf(source)));
  const has = `It has ${isPage(given) ? 'HTML' : found.join(', ') || 'no fields'}. ${REMEDY}`;
  if (isPage(given) || !isSessionRecord(record, cookie)) {
    const form = `{ ${cookie ? '' : 'token, '}user: { roles, permissions } }`;
    throw misuse('start a session', `the answer is not ${form} with lists of names`, has);
  }
  const unread = (what: string): void => report(misuse(`find ${what}`, 'the answer is of another form', has));
  if (!cookie && !record.refreshToken && Object.keys(answer).some((key) => /^refresh/i.test(key) && answer[key])) {
    unread('the refresh token');
  }
  if (lacksRights(record.user) && (rolesFrom ? paths.length : found.some((key) => LOOKS_LIKE_RIGHTS.test(key)))) {
    if (!renewed || answer.user) unread("the user's rights");
  }
  return record;
}

/** An empty list says that there are none. */
const lacksRights = (user: SessionUser): boolean => !(user.roles ?? user.permissions);
