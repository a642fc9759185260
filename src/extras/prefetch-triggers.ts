import type { StateRule, UIRouter } from '@uirouter/core';
import type { Kit } from '../angularjs/kit.js';
import type { Params } from '../permits/rule.js';
import { builtState } from '../router/internals.js';
import { hasLazyParts } from './prefetch.js';
import type { Prefetch } from './prefetch.js';

/** Going by the address serves `ui-sref`, `bpSref` and plain links alike. */
function targetOf({ urlService }: UIRouter, link: HTMLAnchorElement): [state: string, params: Params] | undefined {
  const { config } = urlService;
  const start = config.html5Mode()
    ? new URL(config.baseHref().replace(/[^/]*$/, ''), location.href).href.slice(0, -1)
    : `${location.href.split('#')[0]}#${config.hashPrefix()}`;
  if (!link.href.startsWith(`${start}/`)) return undefined;
  const { pathname, searchParams } = new URL(`x:${link.href.slice(start.length)}`);
  const found = urlService.match({ path: decodeURI(pathname), search: Object.fromEntries(searchParams), hash: '' });
  const state = (found?.rule as StateRule | undefined)?.state;
  return state && [state.name, found.match as Params];
}

const savesData = (): boolean => !!(navigator as { connection?: { saveData?: boolean } }).connection?.saveData;

/** For the pointer, the keyboard's focus and a touch. Gives the function that ends it. */
export function prefetchOnHover({ gate }: Kit, root: Element, prefetch: Prefetch): () => void {
  const events = ['mouseover', 'focusin', 'touchstart'];
  /** Each prefetch costs a digest, so a link gets one for as long as its address and the rights stay the same. */
  const seen = new WeakMap<Element, string>();
  function consider({ target }: Event): void {
    const link = (target as Element).closest?.('a[href]');
    if (!(link instanceof HTMLAnchorElement) || savesData()) return;
    const mark = `${gate.realms.version} ${link.href}`;
    if (seen.get(link) === mark) return;
    seen.set(link, mark);
    try {
      const found = targetOf(gate.router, link);
      if (found) void prefetch(...found);
    } catch {
      // An address that cannot be decoded names no state.
    }
  }
  for (const name of events) root.addEventListener(name, consider, { passive: true });
  return () => events.forEach((name) => root.removeEventListener(name, consider));
}

/** One state in each idle period, after the first page and again when the rights change. */
export function prefetchWhenIdle(kit: Kit, names: true | readonly string[], prefetch: Prefetch): () => void {
  const { router, navigation } = kit.gate;
  const whenIdle = (task: () => void): unknown =>
    'requestIdleCallback' in window ? requestIdleCallback(task) : setTimeout(task, 1000);
  const tried = new Set<string>();
  let busy = false;
  let stopped = false;

  const candidates = (): readonly string[] =>
    names === true
      ? router.stateRegistry
          .get()
          .map(builtState)
          .filter((state) => !state.abstract && hasLazyParts(state))
          .map((state) => state.name)
      : names;

  function work([name, ...rest]: readonly string[]): void {
    busy = !!name && !stopped && !navigation.running;
    if (!name || !busy) return;
    tried.add(name);
    prefetch(name).then(() => (rest.length ? whenIdle(() => work(rest)) : ((busy = false), request())));
  }

  function request(): void {
    if (busy || !navigation.shown || savesData()) return;
    busy = true;
    whenIdle(() => work(candidates().filter((name) => !tried.has(name))));
  }

  navigation.onSettled(request);
  kit.permits.subscribe(() => (tried.clear(), request()));
  return () => (stopped = true);
}
