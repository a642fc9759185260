import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../scripts/lib/project.js';
import { temporaryFolder } from '../support/temporary-folder.js';

export const bin = inRoot('dist/esm/cli/bin.js');

/** Writes `{ 'app/a.js': text or bytes }` into a new temporary folder, or into `folder`, and gives the folder. */
export function writeApp(files, folder = temporaryFolder()) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content);
  }
  return folder;
}

/** Runs the built command and resolves to `{ code, stdout, stderr }`, whatever its exit code. */
export function borderpost(args, options = {}) {
  return new Promise((resolve) => {
    execFile(process.execPath, [bin, ...args], { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}
