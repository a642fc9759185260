import type { Transition } from '@uirouter/core';
import type { Kit } from '../angularjs/kit.js';
import type { LoadErrorCode } from '../angularjs/load-error.js';
import { paramsGiven } from '../router/navigation.js';
import type { Reloader } from './reload.js';
import type { ExtrasSettings } from './settings.js';

/** A load's code, or `rights` when access could not be checked, or `states` when the states did not arrive. */
export type FailureCode = LoadErrorCode | 'rights' | 'states';

export interface Failure {
  code: FailureCode;
  error: unknown;
  /** Makes the move again, or reloads the page where only that can help. */
  retry(): void;
}

/** `bpStatus`, from which `bp-loading` and `bp-failure` draw. */
export interface Status {
  /** A move has been under way for longer than `loadingDelay`. */
  loading: boolean;
  /** What last went wrong, until the next move begins. Set it to nothing to dismiss it. */
  failure: Failure | undefined;
}

const FIRST = { priority: 1e5 };

export function createStatus(kit: Kit, settings: ExtrasSettings, reloader: Reloader): Status {
  const { router, navigation } = kit.gate;
  const status: Status = { loading: false, failure: undefined };
  let timer: ReturnType<typeof setTimeout> | undefined;

  function again(transition: Transition): void {
    const first = transition.originalTransition();
    void router.stateService.go(first.targetState().identifier(), paramsGiven(first), { inherit: false });
  }

  router.transitionService.onBefore(
    {},
    (transition) => {
      // The first page is no answer to what went wrong before it.
      if (!transition.redirectedFrom() && navigation.shown) status.failure = undefined;
      // A plain timer, so that a quick move costs no digest.
      timer ??= setTimeout(
        () => kit.host.later(() => (status.loading = !!navigation.running)),
        settings.loadingDelay ?? 200,
      );
    },
    FIRST,
  );
  navigation.onSettled(() => {
    if (navigation.running) return;
    clearTimeout(timer);
    timer = undefined;
    status.loading = false;
  });

  kit.loader.onError((failure) => {
    const { error, transition } = failure;
    if (error.code === 'missing-chunk' && settings.reloadOnMissingChunk && reloader.reloadOnce(failure)) return;
    const retry = error.code === 'network' ? again : reloader.reload;
    status.failure = { code: error.code, error, retry: () => retry(transition) };
  });
  kit.permits.onRefused(({ reason, error }) => {
    const transition = navigation.running ?? navigation.shown;
    if (!transition || (reason !== 'rights-failed' && reason !== 'check-failed')) return;
    const retry = reason === 'check-failed' ? again : reloader.reload;
    status.failure = { code: 'rights', error, retry: () => retry(transition) };
  });
  return status;
}
