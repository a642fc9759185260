import type { Transition } from '@uirouter/core';
import type { IRootScopeService } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import type { Failure } from '../../permits/evaluate.js';
import { andThen } from '../../common/maybe-async.js';
import { keysOf } from '../../router/types.js';
import { addOldRules } from '../old-rules.js';
import { toRule } from './permits.js';
import type { Judge } from './permits.js';
import type { AuthConfig, StatePermits } from './types.js';

export function guardStates(kit: Kit, judge: Judge, config: AuthConfig, $rootScope: IRootScopeService): void {
  function announce(kind: string, transition: Transition, failure: Failure | undefined): void {
    if (!failure) return void $rootScope.$broadcast(`${kind}Accepted`, transition.to(), transition.params());
    $rootScope.$broadcast(`${kind}Denied`, failure.reason === 'signed-out' ? 'Not authenticated' : 'Not permitted');
  }

  addOldRules(kit.gate, (state, question) => {
    const { authenticated, permits } = (state.data ?? {}) as { authenticated?: unknown; permits?: StatePermits };
    if (!(authenticated || permits) || state.name === config.signinState || keysOf(state).default) return undefined;
    const rule = { signedIn: true, all: permits ? [toRule(kit, permits)] : [], redirectTo: config.signinState };
    const { transition } = question;
    return {
      state,
      rule,
      judge: () =>
        andThen(judge(rule, question), (failure) => {
          if (transition) announce(permits ? 'permission' : 'authentication', transition, failure);
          return failure;
        }),
    };
  });
}
