import fs from 'node:fs';
import path from 'node:path';
import type { AppOptions } from '../convert/app-ties.js';
import { convertApp } from '../convert/convert-app.js';
import type { ConvertedApp } from '../convert/convert-app.js';
import type { App } from '../model/app.js';
import type { OnProgress } from '../progress.js';
import { UserError } from '../user-error.js';
import { isInside, shown } from '../workspace/paths.js';
import { projectRootOf } from '../workspace/project.js';
import { WorkingCopy } from '../workspace/working-copy.js';
import type { WorkspaceFiles } from './sources.js';
import { workspaceFiles } from './workspace.js';

export interface Ejection extends Pick<ConvertedApp, 'ties' | 'warnings'> {
  /** There are none while there are ties. */
  files: WorkspaceFiles;
}

export function expectEmpty(out: string): void {
  const tried = `eject into ${shown(out)}`;
  let names: string[];
  try {
    names = fs.readdirSync(out);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' && !fs.lstatSync(out, { throwIfNoEntry: false })) return;
    throw new UserError(tried, code === 'ENOTDIR' ? 'it is not a folder' : message, 'Name a new or empty folder');
  }
  if (names.length) throw new UserError(tried, 'it holds files', 'Name a new or empty folder');
}

export async function planEjection(
  app: App,
  out: string,
  options: AppOptions,
  onProgress: OnProgress,
): Promise<Ejection> {
  const root = projectRootOf(app.root);
  const page = options.page && path.resolve(options.page);
  if (page && !(isInside(root, page) && fs.existsSync(page)))
    throw new UserError(
      `eject with the page ${options.page}`,
      `it is no file in ${shown(root)}`,
      "Name the app's HTML file",
    );
  const copy = new WorkingCopy(root);
  try {
    const { ties, warnings, result } = await convertApp(
      copy,
      copy.of(app.root),
      { ...options, page: page && copy.of(page) },
      onProgress,
    );
    return { ties, warnings, files: result ? await workspaceFiles(result, copy, out) : new Map() };
  } finally {
    copy.remove();
  }
}

/** Writes all of the files or none. */
export function writeWorkspace(out: string, files: WorkspaceFiles): void {
  expectEmpty(out);
  let made: string | undefined;
  try {
    made = fs.mkdirSync(out, { recursive: true });
    for (const [name, content] of files) {
      fs.mkdirSync(path.dirname(path.join(out, name)), { recursive: true });
      fs.writeFileSync(path.join(out, name), content, { flag: 'wx' });
    }
  } catch (error) {
    const tops = new Set([...files.keys()].map((name) => path.join(out, name.split('/')[0] as string)));
    for (const written of made ? [made] : tops) if (fs.existsSync(written)) fs.rmSync(written, { recursive: true });
    throw new UserError(
      `eject into ${shown(out)}`,
      (error as Error).message,
      'Nothing was written. Put that right, and try again',
    );
  }
}
