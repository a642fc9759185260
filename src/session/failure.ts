import { misuse } from '../common/misuse.js';

/** What `$http`, `HttpClient`, `fetch` and OpenID Connect clients reject with. */
interface Failure {
  status?: number;
  data?: unknown;
  error?: unknown;
  headers?: ((name: string) => string | null) & { get?(name: string): string | null };
}

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;

export const isPage = (body: unknown): boolean => typeof body === 'string' && /^\s*</.test(body);

/** True only if the server has judged the session. A 400 or 403 with a page of HTML comes from a proxy or a firewall. */
export function isRefusal(failure: unknown): boolean {
  const { status, data, error } = (failure ?? {}) as Failure;
  return (
    status === 401 ||
    ((status === 400 || status === 403) && !isPage(data ?? error)) ||
    (typeof error === 'string' && /^(invalid_grant|(login|interaction|consent)_required)$/.test(error))
  );
}

/** The milliseconds that a `Retry-After` header asks for, or zero. */
export function retryAfter(failure: unknown): number {
  const { headers } = (failure ?? {}) as Failure;
  const value =
    typeof headers === 'function' ? headers('retry-after') : (headers as Failure['headers'])?.get?.('retry-after');
  return Math.max(Number(value) * 1000 || Date.parse(value as string) - Date.now() || 0, 0);
}

/** Logs a failure that was no refusal, and gives the pause before the next try. */
export function backOff(tried: string, failure: unknown, failures: number, report: (error: unknown) => void): number {
  // A response is not logged itself, because it holds the request's tokens.
  const cause = `the answer had status ${(failure as Failure | undefined)?.status}`;
  report(failure instanceof Error ? failure : misuse(tried, cause, 'It will try again'));
  return Math.max(retryAfter(failure), Math.min(FIRST_PAUSE_MS * 2 ** failures, LONGEST_PAUSE_MS));
}
