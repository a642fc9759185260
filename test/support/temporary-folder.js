import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder outside the checkout, which is deleted when the process ends. */
export function temporaryFolder() {
  folders.push(realpathSync(mkdtempSync(path.join(tmpdir(), 'borderpost-'))));
  return folders.at(-1);
}
