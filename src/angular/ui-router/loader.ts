// Fetches a state's `load` and its screens, each once. A failure is forgotten, so that the next visit tries again.
import type { ViewConfig } from '@uirouter/core';
import { misuse } from '../../common/misuse.js';
import type { Gate } from '../../router/gate.js';
import { awaitLoad } from '../../router/load-hook.js';
import type { StateLoader } from '../../router/load-hook.js';
import { keysOf } from '../../router/types.js';
import { findComponent, isComponent } from '../find-component.js';
import { stateOfView } from '../internals.js';
import { outletViewIn } from './screen-outlet.js';

/** After `redirectTo` (0) and the app's own hooks, so that a move that ends elsewhere fetches nothing. */
const AFTER_REDIRECTS = { priority: -1000 };

const loads = new WeakMap<object, Promise<void> | undefined>();

function once(key: object, subject: string, start: () => Promise<unknown>): Promise<void> | undefined {
  const fail = (cause: unknown): never => {
    loads.delete(key);
    throw new Error(`Borderpost cannot load ${subject}: ${(cause as Error | undefined)?.message ?? cause}`, { cause });
  };
  if (!loads.has(key))
    loads.set(
      key,
      start().then(() => void loads.set(key, undefined), fail),
    );
  return loads.get(key);
}

function call(item: unknown): unknown {
  if (typeof item === 'function') return item();
  throw misuse(`fetch ${JSON.stringify(item)}`, 'without AngularJS it takes a function', 'Write () => import(...)');
}

export const stateLoader: StateLoader = {
  load(state) {
    const { load } = keysOf(state);
    if (!load) return undefined;
    return once(state, `the code of '${state.name}'`, async () => {
      for (const item of [load].flat()) await call(item);
    });
  },
  // The move fails with the error, which ui-router reports.
  failed: () => undefined,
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
