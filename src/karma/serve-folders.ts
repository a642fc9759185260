import { statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { cannotSetUp } from './tools.js';

type ServeFile = (
  file: string,
  range: string | undefined,
  response: ServerResponse,
  transform: undefined,
  content: undefined,
  skipsCache: boolean,
) => void;
type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

const entryAt = (file: string): ReturnType<typeof statSync> => statSync(file, { throwIfNoEntry: false });

/** No step may begin with a dot, which keeps a request inside the folder and away from the likes of `.env`. */
function fileFor(url: string, folders: readonly string[]): string | undefined {
  try {
    const steps = decodeURIComponent(url.replace(/\?.*/s, '')).split(/[\\/]/);
    if (steps.some((step) => step.startsWith('.'))) return undefined;
    return folders.map((folder) => path.join(folder, ...steps)).find((file) => entryAt(file)?.isFile());
  } catch {
    // A malformed URL names no file.
    return undefined;
  }
}

/** Karma serves files under `/base/`, while an app asks for its templates and lazy files from `/`. */
export function serveFolders(folders: readonly string[]): (serveFile: ServeFile) => Middleware {
  const missing = folders.find((folder) => !entryAt(folder)?.isDirectory());
  if (missing) throw cannotSetUp(`there is no folder ${missing}`, "Correct 'serve', or build the app first");
  const create =
    (serveFile: ServeFile): Middleware =>
    ({ method, url = '', headers }, response, next) => {
      const file = method === 'GET' && fileFor(url, folders);
      if (file) serveFile(file, headers.range, response, undefined, undefined, true);
      else next();
    };
  return Object.assign(create, { $inject: ['serveFile'] });
}
