// Stands between the browser and the servers, so that a walk harms none and both sides get the same answers.
import { UserError } from '../../user-error.js';
import type { Network, NetworkOptions } from '../contracts.js';
import type { SideName } from '../result.js';
import { closeNetwork } from './backstop.js';
import { Credentials } from './credentials.js';
import type { Cause, Visitor } from './gateway.js';
import { readHar, toHar } from './har.js';
import { Recording } from './recording.js';
import { RequestLines } from './request-lines.js';
import { Secrets } from './secrets.js';
import { ContextTraffic } from './traffic.js';
import { urlMatcher } from './url-patterns.js';

function originOf(address: string): string {
  if (/^https?:\/\//i.test(address) && URL.canParse(address)) return new URL(address).origin;
  throw new UserError(`read from "${address}"`, 'it is not an HTTP address', 'Write it as in https://api.example.com');
}

export function createNetwork(options: NetworkOptions): Network {
  const { urls } = options;
  const listed = new Set([urls.before, urls.after, ...options.origins].map(originOf));
  const archive = options.replay === undefined ? undefined : readHar(options.replay);
  const recordedAt = archive?.recordedAt ?? Date.now();
  const appUrls = [urls.before, urls.after, ...(archive?.appUrls ?? [])];
  const secrets = new Secrets(options.typedSecrets);
  const withheld = new Map<string, Cause>();
  const unanswered = new Map<string, string>();
  const users = new Map<string, Record<SideName, Visitor>>();

  function visitorsFor(user: string): Record<SideName, Visitor> {
    const recording = new Recording(archive?.exchanges.filter((exchange) => exchange.user === user));
    const signedIn = new Set<Visitor>();
    const successors = new Map<string, string>();
    const visitorAt = (base: string): Visitor => ({
      user,
      recording,
      signedIn,
      secrets,
      isReplay: archive !== undefined,
      lines: new RequestLines([base, ...appUrls], secrets, recordedAt),
      credentials: new Credentials(successors),
      files: new Map(),
      isListed: (url) => listed.has(new URL(url).origin),
      isExcluded: urlMatcher(options.exclude.urls, base),
      isAllowedWrite: urlMatcher(options.allowWrites, base),
      noteUnanswered: (request, cause) => void unanswered.set(request, cause),
      withhold: (request, cause) => void withheld.set(request, cause),
    });
    return { before: visitorAt(urls.before), after: visitorAt(urls.after) };
  }

  return {
    recordedAt,
    async attach(context, side, user) {
      const visitors = users.get(user) ?? visitorsFor(user);
      users.set(user, visitors);
      const { lines, isListed, withhold } = visitors[side];
      const browser = context.browser();
      if (browser) {
        await closeNetwork(browser, (method, url) => {
          if (!isListed(url)) withhold(lines.path({ method, url }), 'other-origin');
          else if (method !== 'GET') withhold(lines.path({ method, url }), 'write');
        });
      }
      const traffic = new ContextTraffic(visitors[side]);
      await traffic.listenTo(context);
      return traffic;
    },
    withheld() {
      const redacted = new Map([...withheld].map(([request, cause]) => [secrets.redact(request), cause]));
      return [...redacted].sort(([a], [b]) => (a < b ? -1 : 1)).map(([request, cause]) => ({ request, cause }));
    },
    unanswered: () => [...unanswered].map(([request, cause]) => `${secrets.redact(request)} ${cause}`).sort(),
    keepSecret: (text) => secrets.add(text),
    toHar() {
      const exchanges = [...users.values()].flatMap(({ before }) => before.recording.exchanges());
      return toHar({ recordedAt, appUrls, exchanges }, secrets);
    },
    redact: (text) => secrets.redact(text),
  };
}
