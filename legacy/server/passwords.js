import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

const deriveKey = promisify(scrypt);
const KEY_BYTES = 32;
// Checked when there is no such account, so that the time taken does not tell which emails are registered.
const DECOY = { salt: randomBytes(16), key: randomBytes(KEY_BYTES) };

export async function hashPassword(password) {
  const salt = randomBytes(16);
  return { salt, key: await deriveKey(password, salt, KEY_BYTES) };
}

export async function passwordMatches(password, { salt, key } = DECOY) {
  return timingSafeEqual(await deriveKey(password, salt, KEY_BYTES), key);
}
