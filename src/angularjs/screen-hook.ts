import type { ViewConfig } from '@uirouter/core';
import type { IQService } from 'angular';
import { isFunction } from '../common/misuse.js';
import type { Gate } from '../router/gate.js';
import { awaitLoad } from '../router/load-hook.js';
import type { Screen } from '../router/types.js';
import type { AngularHandle } from './angular-starter.js';
import { isComponentClass, replaceView, stateOfView } from './internals.js';
import type { Loader } from './loader.js';
import { chosenScreen, hasLegacyView } from './screen-choice.js';
import type { View } from './screen-choice.js';

/** After `redirectTo` (0) and the app's own hooks, so that a move that ends elsewhere fetches no Angular. */
const AFTER_REDIRECTS = { priority: -1000 };

/** Downloads a screen's own code. */
export const fetchScreen = (screen: Screen): unknown =>
  isFunction(screen) && !isComponentClass(screen) ? screen() : screen;

export function registerScreenHook(gate: Gate, $q: IQService, loader: Loader, angular: AngularHandle): void {
  const components = new WeakMap<View, unknown>();

  function prepare(config: ViewConfig): PromiseLike<unknown> | undefined {
    const view: View = config.viewDecl;
    const screen = chosenScreen(gate, view);
    if (!screen) return undefined;
    const show = (): void => replaceView(config, angular.running?.view(components.get(view), config));
    const load = loader.once(view, `the screen of '${stateOfView(view).name}'`, () =>
      $q
        .all([fetchScreen(screen), angular.start()])
        .then(([loaded]) => components.set(view, angular.running?.component(loaded))),
    );
    // A view that still has its legacy form falls back on it, and tries Angular again on the next visit.
    return load ? load.then(show, hasLegacyView(view) ? gate.host.report : undefined) : void show();
  }

  gate.router.transitionService.onStart(
    {},
    (transition) => {
      const loads = transition.views('entering').map(prepare).filter(Boolean);
      return loads.length ? awaitLoad(gate, loader, transition, $q.all(loads)) : undefined;
    },
    AFTER_REDIRECTS,
  );
}
