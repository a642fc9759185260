import { createHash } from 'node:crypto';
import { groupBy } from '../group-by.js';

const longestStem = 100;
const reservedOnWindows = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A file name for each screen's note that is valid and distinct on every file system, also one that ignores case. */
export function noteNames(screens: string[], existing: ReadonlySet<string>): Map<string, string> {
  const alike = groupBy(screens, (name) => name.toLowerCase());
  const existingFolded = new Set([...existing].map((file) => file.toLowerCase()));

  function fileOf(name: string): string {
    const stem = name.replace(/[^\w.-]+|^[.-]/g, '_').slice(0, longestStem);
    const plain = `${stem}.md`;
    const hashed = `${stem.replace(reservedOnWindows, '_$&')}-${createHash('sha256').update(name).digest('hex').slice(0, 8)}.md`;
    // A note keeps its name when a screen that is spelt alike comes or goes.
    if (existing.has(hashed) || stem !== name || reservedOnWindows.test(name)) return hashed;
    if (existing.has(plain)) return plain;
    return alike.get(name.toLowerCase())?.length === 1 && !existingFolded.has(plain.toLowerCase()) ? plain : hashed;
  }
  return new Map(screens.map((name) => [name, fileOf(name)]));
}
