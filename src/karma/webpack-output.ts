import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** karma-webpack serves no lazy chunk, and Angular is one. So webpack writes to a folder that the preset serves. */
export function webpackOutput(): { path: string; publicPath: string } {
  const folder = mkdtempSync(path.join(tmpdir(), 'borderpost-karma-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return { path: folder, publicPath: '/' };
}
