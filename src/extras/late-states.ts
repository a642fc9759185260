import type { TargetState } from '@uirouter/core';
import type { IQService, auto } from 'angular';
import type { Kit } from '../angularjs/kit.js';
import { misuse } from '../common/misuse.js';
import { restoreUrl } from '../router/internals.js';
import type { Injectable } from '../router/types.js';
import type { ExtrasSettings } from './settings.js';
import type { StatesService } from './states.js';
import type { Status } from '../router/status.js';

const BEFORE_ALL_RULES = { priority: 1e6 };
const BEFORE_OTHERWISE = { priority: -1e6 };

/** Asks the settings `states` and `statesForUrl`, and holds up the URL meanwhile. */
export function fetchLateStates(kit: Kit, settings: ExtrasSettings, $injector: auto.IInjectorService): void {
  const { router, navigation } = kit.gate;
  const { urlService, stateService } = router;
  const $q = $injector.get<IQService>('$q');
  const status = $injector.get<Status>('bpStatus');

  /** Says whether the states arrived. If not, the app goes on with those that it has. */
  function ask(source: Injectable, locals?: object): PromiseLike<boolean> {
    const { timeout = 10_000 } = kit.settings;
    const url = urlService.url();
    let timer: ReturnType<typeof setTimeout>;
    status.loading = true;
    return $q((resolve, reject) => {
      const remedy = "Settle the promise, or raise 'timeout'";
      timer = setTimeout(() => reject(misuse('wait for states', `no answer came in ${timeout} ms`, remedy)), timeout);
      $q.when()
        .then(() => $injector.invoke(source as never, undefined, locals))
        .then(resolve, reject);
    })
      .finally(() => {
        clearTimeout(timer);
        status.loading = false;
      })
      .then((data) => (data && $injector.get<StatesService>('bpStates').registerData(data), true))
      .catch((error: unknown) => {
        const retry = (): void => {
          status.failure = undefined;
          ask(source, locals).then((arrived) => arrived && (urlService.url(url), urlService.sync()));
        };
        kit.host.report(error);
        status.failure = { code: 'states', error, retry };
        return false;
      });
  }

  function holdFirstUrl(source: Injectable): void {
    let urlWaits = false;
    let move: TargetState | undefined;
    // A rule, where `deferIntercept` would clash with the app's own use of it.
    const hold = urlService.rules.when(/(?:)/, () => void (urlWaits = true), BEFORE_ALL_RULES);
    const stopHolding = stateService.onInvalid((to) => ((move = to), ready.then(() => to) as never));
    const ready = ask(source).then(() => {
      urlService.rules.removeRule(hold);
      stopHolding();
      const moving = navigation.running ?? (move && router.stateRegistry.get(move.identifier()));
      if (urlWaits && !moving) urlService.sync();
    });
  }

  function askForUnknownUrls(source: Injectable): void {
    const asked = new Map<string, PromiseLike<unknown> | undefined>();
    const rule = urlService.rules.when(
      /(?:)/,
      () => {
        const $path = urlService.path();
        if (asked.has($path)) return;
        const answered = ask(source, { $path }).then((arrived) => {
          asked.set($path, undefined);
          if (urlService.path() === $path && !navigation.running) {
            if (arrived || !navigation.shown) urlService.sync();
            else restoreUrl(router);
          }
          if (!arrived && navigation.shown) asked.delete($path);
        });
        asked.set($path, answered);
      },
      BEFORE_OTHERWISE,
    );
    // Once a path has had its answer, `otherwise` gets its turn.
    rule.match = (url) => !asked.has(url?.path as string) || !!asked.get(url?.path as string);
  }

  if (settings.states) holdFirstUrl(settings.states);
  if (settings.statesForUrl) askForUnknownUrls(settings.statesForUrl);
}
