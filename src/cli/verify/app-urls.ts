import { UserError } from '../user-error.js';

export interface AppUrls {
  before: string;
  after?: string;
}

const answerWithinSeconds = 30;

function checkedUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.username || url?.password) {
    const remedy = 'Leave them out, and sign in with --browser-state or verify.users';
    throw new UserError(`open ${url.host}`, 'its URL holds a name or password, which reports would show', remedy);
  }
  if (url && /^https?:$/.test(url.protocol) && !/[*,]/.test(url.host)) return url.href;
  const remedy = 'Give the address of the running app, such as http://localhost:8080/, and its folder with --dir';
  throw new UserError(`open '${text}'`, 'it is not an http or https URL', remedy);
}

/** Two versions to compare, or one app if only one URL is given in any of the three ways. */
export function appUrlsOf(argument: string | undefined, flags: Partial<AppUrls>): AppUrls {
  const remedy = 'Give --before URL and --after URL, or one URL to compare legacy views with their screens';
  const [before, after] = [argument, flags.before, flags.after].filter((url) => url !== undefined).map(checkedUrl);
  if (!before) throw new UserError('verify', 'no URL is given', remedy);
  if (argument !== undefined && after) throw new UserError('verify', 'a URL is given beside a flag for one', remedy);
  return { before, after };
}

/** Fails at once for a server that is down. It follows no redirect, which could lead to another origin. */
export async function checkServer(url: string): Promise<void> {
  const refuse = (reason: string): UserError =>
    new UserError(`open ${url}`, reason, 'Start the app, or correct the URL');
  const signal = AbortSignal.timeout(answerWithinSeconds * 1000);
  const response = await fetch(url, { redirect: 'manual', headers: { accept: 'text/html' }, signal }).catch(
    (error: Error & { cause?: NodeJS.ErrnoException }) => {
      const cause = signal.aborted ? `within ${answerWithinSeconds} seconds` : undefined;
      throw refuse(`no server answers ${cause ?? `(${error.cause?.code ?? error.cause?.message ?? error.message})`}`);
    },
  );
  await response.body?.cancel();
  if (response.status === 404 || response.status >= 500) throw refuse(`the server answers with ${response.status}`);
}
