import type { ViewConfig } from '@uirouter/core';
import type { IPromise, IQService } from 'angular';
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

/** Downloads a screen's own code, and starts Angular. */
export const loadScreen = ($q: IQService, angular: AngularHandle, screen: Screen, view: View): IPromise<unknown> =>
  $q
    .all([isFunction(screen) && !isComponentClass(screen) ? screen() : screen, angular.start()])
    .then(([loaded]) => angular.running?.load(loaded, view));

export function registerScreenHook(gate: Gate, $q: IQService, loader: Loader, angular: AngularHandle): void {
  function prepare(config: ViewConfig): PromiseLike<unknown> | undefined {
    const view: View = config.viewDecl;
    const screen = chosenScreen(gate, view);
    if (!screen) return undefined;
    const show = (): void => replaceView(config, angular.running?.view(config));
    const load = loader.once(view, `the screen of '${stateOfView(view).name}'`, () =>
      loadScreen($q, angular, screen, view),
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
