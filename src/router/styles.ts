import type { StateObject } from '@uirouter/core';
import { awaitLoad } from './load-hook.js';
import type { StateLoader } from './load-hook.js';
import { builtState } from './internals.js';
import type { Plugin } from './plugin.js';

export const styleSheetsOf = ({ self }: StateObject): string[] =>
  [(self as { css?: string | readonly string[] }).css ?? []].flat();

interface SheetLoader extends StateLoader {
  once(key: object, subject: string, start: () => Promise<unknown>): PromiseLike<unknown> | undefined;
}

/** With `load`: after the permit hook, and before any resolve. */
const BEFORE_RESOLVES = { priority: 1500 };
/** A sheet with this `media` is fetched, but changes nothing on the page that is still shown. */
const INERT = 'not all';

/** Keeps each state's `css` on the page for exactly as long as the state is active. */
export function registerStyles({ gate, loader, host }: Plugin & { loader: SheetLoader }): void {
  const { router, navigation } = gate;
  const links = new Map<string, HTMLLinkElement>();

  function fetchSheet(href: string): PromiseLike<unknown> | undefined {
    const link = links.get(href) ?? Object.assign(document.createElement('link'), { rel: 'stylesheet', media: INERT });
    links.set(href, link);
    const start = (): Promise<unknown> =>
      new Promise((resolve, reject) => {
        link.onload = resolve;
        link.onerror = () => {
          link.remove();
          reject(new Error(`Unable to load ${href}`));
        };
        link.href = href;
        document.head.append(link);
      });
    return loader.once(link, `'${href}'`, start);
  }

  const activeSheets = (): string[] => router.globals.$current.path.flatMap(styleSheetsOf);

  function sync(): void {
    const active = activeSheets();
    for (const [href, link] of links) {
      link.media = active.includes(href) ? 'all' : INERT;
      // One that is still on its way stays, since its load is shared with the next move that wants it.
      if (active.includes(href) || navigation.running || !link.sheet) continue;
      link.remove();
      links.delete(href);
    }
  }

  router.transitionService.onStart(
    { entering: (state) => styleSheetsOf(state as StateObject).length > 0 },
    (transition) => {
      const sheets = transition.entering().map(builtState).flatMap(styleSheetsOf);
      const loads = host.promise((resolve) => resolve(Promise.all(sheets.map(fetchSheet))));
      return awaitLoad(gate, loader, transition, loads);
    },
    BEFORE_RESOLVES,
  );
  // Below the hook that updates `$current`, but in the same turn as the views change.
  router.transitionService.onSuccess({}, sync, { priority: -1 });
  navigation.onSettled(sync);
}
