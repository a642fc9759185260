import type { Transition } from '@uirouter/core';
import type { LoadErrorCode, LoadFailure } from './load-error.js';
import { paramsGiven } from './navigation.js';
import type { Plugin } from './plugin.js';
import type { Reloader } from './reload.js';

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

export interface StatusSettings {
  /** Reloads the page at the intended URL, once for each file that a deployment has removed. */
  reloadOnMissingChunk?: boolean;
  /** Milliseconds that a move may take before it counts as loading. Default: 200. */
  loadingDelay?: number;
}

type LoadingKit = Plugin & { loader: { onError(listener: (failure: LoadFailure) => void): unknown } };

export const failureTexts: Record<FailureCode | 'retry' | 'dismiss', string> = {
  network: 'That page could not be loaded. Check your connection.',
  'missing-chunk': 'This app has been updated since you opened it.',
  broken: 'That page could not be started.',
  rights: 'Your access could not be checked.',
  states: 'Some pages could not be loaded.',
  retry: 'Try again',
  dismiss: 'Dismiss',
};

const FIRST = { priority: 1e5 };

export function createStatus(kit: LoadingKit, settings: StatusSettings, reloader: Reloader): Status {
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
