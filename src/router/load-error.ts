import type { Transition } from '@uirouter/core';
import { misuse } from '../common/misuse.js';
import { scriptErrors } from './script-errors.js';

/** `network` is worth another try. `missing-chunk` needs a reload of the page, and `broken` a fix. */
export type LoadErrorCode = 'network' | 'missing-chunk' | 'broken';

export interface LoadError extends Error {
  code: LoadErrorCode;
  /** The file that did not arrive, or that threw. */
  url?: string;
}

export interface LoadFailure {
  error: LoadError;
  /** The move that it stopped. */
  transition: Transition;
}

const remedies: Record<LoadErrorCode, string> = {
  network: 'Try again',
  'missing-chunk': 'The file is gone from the server, so reload the page',
  broken: 'Fix that code, and reload the page',
};

/** The file, as webpack, ocLazyLoad and the browser's own `import()` name it. */
const urlIn = (error: { request?: string; message?: string } | undefined): string | undefined =>
  error?.request ?? /(?:^Unable to load (?:template file ")?|imported module: )([^"]+)/.exec(error?.message ?? '')?.[1];

/** An error event does not tell a lost connection from a file that a deployment removed. */
async function isGone(url: string): Promise<boolean> {
  const timing = performance.getEntriesByName(new URL(url, document.baseURI).href).pop() as
    { responseStatus?: number; contentType?: string } | undefined;
  const status = timing?.responseStatus ?? (await fetch(url, { method: 'HEAD', cache: 'no-store' })).status;
  return status === 404 || status === 410 || (status === 200 && /html/.test(timing?.contentType as string));
}

export async function toLoadError(subject: string, cause: unknown): Promise<LoadError> {
  const failure = cause as (Error & { request?: string; type?: string; code?: LoadErrorCode }) | undefined;
  if (failure?.code && failure.code in remedies) return failure as LoadError;
  const url = urlIn(failure);
  // A server that answers every path with the app's page makes a chunk arrive, but not as a chunk.
  // Run as a script, that page stops the parser at its first '<'.
  const thrown = scriptErrors.get(url);
  const gone = thrown
    ? /'<'$/.test(thrown)
    : url && (failure?.type === 'missing' || (await isGone(url).catch(() => false)));
  const code = gone ? 'missing-chunk' : url && !thrown ? 'network' : 'broken';
  const text = String(thrown || (failure?.message ?? cause)).replace(/\.$/, '');
  return Object.assign(misuse(`load ${subject}`, text, remedies[code]), { code, url, cause } as const);
}
