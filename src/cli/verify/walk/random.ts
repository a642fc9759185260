import { createHash } from 'node:crypto';

/**
 * A number from 0 up to 1 that depends on its arguments alone. A stream would do less well: one more control on a
 * screen would change every later choice.
 */
export const chanceOf = (...parts: (string | number)[]): number =>
  createHash('sha1').update(JSON.stringify(parts)).digest().readUInt32BE() / 2 ** 32;

export const pick = <T>(items: readonly T[], chance: number): T | undefined => items[Math.floor(chance * items.length)];
