import type { UIRouter, ViewConfig } from '@uirouter/core';
import type { IRootScopeService, IScope } from 'angular';
import { rerunsOf } from '../router/params.js';
import { keysOf } from '../router/types.js';
import { keepBindingsLive, stateOfView } from './internals.js';

type LegacyView = ViewConfig & {
  viewDecl: { resolveAs: string; component?: string; componentProvider?: unknown };
};

const rerunTokens = (config: ViewConfig): string[] =>
  config.path.flatMap(({ state }) => Object.keys(keysOf(state).rerun ?? {}));

/** Carries the value of a resolve that ran again into the views that stay on the page. */
export function keepResolvesLive({ transitionService }: UIRouter, $rootScope: IRootScopeService): void {
  transitionService.onFinish({}, (transition) => {
    for (const config of transition.views('entering') as LegacyView[]) {
      const tokens = rerunTokens(config);
      const { component, componentProvider } = config.viewDecl;
      if (tokens.length && (component ?? componentProvider)) keepBindingsLive(config, tokens);
    }
  });

  $rootScope.$on('$viewContentLoaded', ({ targetScope }, config?: LegacyView) => {
    if (!config?.path || !rerunTokens(config).length) return;
    const resolves = (targetScope as IScope & Record<string, Record<string, unknown>>)[config.viewDecl.resolveAs] ?? {};
    const state = stateOfView(config.viewDecl);
    const stop = transitionService.onSuccess(
      {},
      (transition) => {
        if (!transition.retained().includes(state.self)) return;
        for (const [, token] of rerunsOf(transition)) {
          if (token in resolves) resolves[token] = transition.injector(state).get(token);
        }
      },
      // Before `uiOnParamsChanged`, which may read them.
      { priority: 1 },
    );
    targetScope.$on('$destroy', stop as () => void);
  });
}
