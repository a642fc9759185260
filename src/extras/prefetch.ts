import type { StateObject } from '@uirouter/core';
import type { IQService, auto } from 'angular';
import type { Kit } from '../angularjs/kit.js';
import { chosenScreen } from '../angularjs/screen-choice.js';
import type { View } from '../angularjs/screen-choice.js';
import { loadScreen } from '../angularjs/screen-hook.js';
import { firstAnswer, andThen } from '../common/maybe-async.js';
import type { Params } from '../permits/rule.js';
import { findState } from '../router/targets.js';
import { keysOf } from '../router/types.js';
import type { LoadItem } from '../router/types.js';
import { styleSheetsOf } from '../router/styles.js';

/** `bpPrefetch`. Fetches what a state needs, if the user may enter it, and says whether it did. It never rejects. */
export type Prefetch = (state: string, params?: Params) => PromiseLike<boolean>;

const viewsOf = (state: StateObject): (View & { templateUrl?: unknown })[] => Object.values(state.views ?? {});
const itemsOf = (state: StateObject): LoadItem[] => [keysOf(state).load ?? []].flat();
const isUrl = (item: unknown): item is string => typeof item === 'string' && /\.(js|css|html?)($|[?#])/.test(item);
const filesIn = (item: LoadItem): unknown[] => (item as { files?: unknown[] }).files ?? [item];

export const hasLazyParts = (target: StateObject): boolean =>
  target.path.some(
    (state) =>
      !!state.lazyLoad ||
      itemsOf(state).length ||
      styleSheetsOf(state).length ||
      keysOf(state).screen ||
      viewsOf(state).some((view) => view.screen),
  );

export function createPrefetch(kit: Kit, $injector: auto.IInjectorService, $q: IQService): Prefetch {
  const { gate, loader, angular } = kit;
  const { router } = gate;
  const asked = new Set<unknown>();

  function once(what: unknown, start: () => unknown): unknown {
    if (asked.has(what)) return undefined;
    asked.add(what);
    return $q.when(start()).catch((error: unknown) => (asked.delete(what), $q.reject(error)));
  }

  const warmCache = (url: string): unknown =>
    once(url, () =>
      fetch(url.replace(/^\w+!/, ''), { mode: 'no-cors', credentials: 'include' }).then((got) => got.blob()),
    );

  function fetchCode(path: StateObject[]): unknown {
    const files = path.flatMap(itemsOf).flatMap(filesIn);
    const urls = files.filter(isUrl);
    // An `import()` cannot be fetched without running it. But a style sheet must not touch the page that is shown.
    const hasCode = urls.length < files.length || path.some((state) => state.lazyLoad);
    if (!hasCode || urls.some((url) => /\.css($|[?#])/.test(url))) return $q.all(urls.map(warmCache));
    const load = (state: StateObject): unknown =>
      state.self.lazyLoad ? router.stateService.lazyLoad(state) : loader.load(state);
    return firstAnswer(path, (state) => andThen(load(state), () => undefined));
  }

  function fetchView(view: View & { templateUrl?: unknown }): unknown {
    const screen = chosenScreen(gate, view);
    if (screen) return once(view, () => loadScreen($q, angular, screen, view));
    const { templateUrl: url } = view;
    return typeof url === 'string' && once(url, () => $injector.get('$templateRequest')(url, true));
  }

  const prefetch: Prefetch = (name, params) =>
    $q
      .when()
      .then(() => kit.permits.explain(name, params))
      .then(({ allowed, to }): boolean | PromiseLike<boolean> => {
        const target = allowed && findState(router, to);
        if (!target) return false;
        return $q.when(fetchCode(target.path)).then(() => {
          // A future state has given way to the real ones, whose own rules and files are known only now.
          if (findState(router, to) !== target) return prefetch(name, params);
          const views = target.path.flatMap(viewsOf).map(fetchView);
          return $q.all([...views, ...target.path.flatMap(styleSheetsOf).map(warmCache)]).then(() => true);
        });
      })
      // The move itself will try again, and report.
      .catch(() => false);
  return prefetch;
}
