import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { inRoot } from './project.js';

/** A digest of the files' names and contents. Times are left out, since a rebase changes them all. */
export function fingerprint(files) {
  const hash = createHash('sha1');
  for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(inRoot(file)));
  return hash.digest('hex');
}
