// Fetches a state's `load` and its screens, each once. A failure is forgotten, so that the next visit tries again.
import type { UIRouter, ViewConfig } from '@uirouter/core';
import { misuse } from '../../common/misuse.js';
import type { Gate } from '../../router/gate.js';
import { toLoadError } from '../../router/load-error.js';
import type { LoadFailure } from '../../router/load-error.js';
import { awaitLoad } from '../../router/load-hook.js';
import type { StateLoader } from '../../router/load-hook.js';
import { keysOf } from '../../router/types.js';
import { findComponent, isComponent } from '../find-component.js';
import { stateOfView } from '../internals.js';
import { outletViewIn } from './screen-outlet.js';

/** After `redirectTo` (0) and the app's own hooks, so that a move that ends elsewhere fetches nothing. */
const AFTER_REDIRECTS = { priority: -1000 };

const loads = new WeakMap<object, Promise<void> | undefined>();

const listeners = new WeakMap<UIRouter, ((failure: LoadFailure) => void)[]>();

/** Hears once of each move that a failed load has stopped. */
export function onLoadError(router: UIRouter, listener: (failure: LoadFailure) => void): void {
  listeners.set(router, [...(listeners.get(router) ?? []), listener]);
}

export function once(key: object, subject: string, start: () => Promise<unknown>): Promise<void> | undefined {
  const fail = async (cause: unknown): Promise<never> => {
    loads.delete(key);
    throw await toLoadError(subject, cause);
  };
  if (!loads.has(key))
    loads.set(
      key,
      start().then(() => void loads.set(key, undefined), fail),
    );
  return loads.get(key);
}

/** Several states may name one file. */
const tags = new Map<string, HTMLElement>();

function addTag(url: string, isSheet: boolean): unknown {
  const tag =
    tags.get(url) ??
    (isSheet
      ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url })
      : Object.assign(document.createElement('script'), { src: url }));
  tags.set(url, tag);
  const start = (): Promise<unknown> =>
    new Promise((resolve, reject) => {
      tag.onload = resolve;
      tag.onerror = () => (tag.remove(), tags.delete(url), reject(new Error(`Unable to load ${url}`)));
      document.head.append(tag);
    });
  return once(tag, `'${url}'`, start);
}

function call(item: unknown): unknown {
  if (typeof item === 'function') return item();
  const kind = typeof item === 'string' && /\.(js|css)($|[?#])/.exec(item)?.[1];
  if (kind) return addTag(item, kind === 'css');
  const cause = "without AngularJS it takes a function, or a script's or a style sheet's URL";
  throw misuse(`fetch ${JSON.stringify(item)}`, cause, 'Write () => import(...)');
}

export const stateLoader: StateLoader = {
  load(state) {
    const { load } = keysOf(state);
    if (!load) return undefined;
    return once(state, `the code of '${state.name}'`, async () => {
      for (const item of [load].flat()) await call(item);
    });
  },
  // The move fails with the error as well, which ui-router reports.
  failed(cause, transition) {
    void toLoadError(`the code of '${transition.to().name}'`, cause).then((error) => {
      for (const listener of listeners.get(transition.router) ?? []) listener({ error, transition });
    });
  },
};

function fetchScreen(config: ViewConfig): Promise<void> | undefined {
  const view = outletViewIn(config);
  if (isComponent(view.shows)) return undefined;
  return once(view, `the screen of '${stateOfView(config).name}'`, async () => {
    view.shows = await findComponent(view.shows);
  });
}

export function registerScreenHook(gate: Gate): void {
  gate.router.transitionService.onStart(
    {},
    (transition) => {
      const fetching = transition.views('entering').flatMap((config) => fetchScreen(config) ?? []);
      return fetching.length ? awaitLoad(gate, stateLoader, transition, Promise.all(fetching)) : undefined;
    },
    AFTER_REDIRECTS,
  );
}
