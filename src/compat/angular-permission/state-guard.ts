import type { HookResult, StateObject, StateService, Transition } from '@uirouter/core';
import type { IPromise, IQService, auto } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import type { Failure } from '../../permits/evaluate.js';
import { misuse } from '../../common/misuse.js';
import type { RuleObject, Target } from '../../permits/rule.js';
import type { StateQuestion } from '../../router/access.js';
import { judgeTransition, refuse } from '../../router/gate.js';
import { restoreUrl } from '../../router/internals.js';
import { builtState } from '../../router/internals.js';
import { keysOf } from '../../router/types.js';
import { addOldRules } from '../old-rules.js';
import type { OldRule } from '../old-rules.js';
import { authorize } from './authorization.js';
import { propertiesOf } from './events.js';
import { ruledStates } from './state-map.js';
import type { PermissionState, StatePermissionMapClass } from './state-map.js';
import type { StateAuthorization, StatePermissionMap, TransitionProperties } from './types.js';
import type { Validators } from './validators.js';

/** Questions from `authorizeByStateName`, which are about the very state that is named, and about no move. */
const byName = new WeakSet<StateQuestion>();

/** A role that lists permissions holds with all their names. */
const firstOf = (value: unknown): unknown => (Array.isArray(value) ? value[0] : value);

export function createStateAuthorization(kit: Kit, $q: IQService, $state: StateService): StateAuthorization {
  return {
    authorizeByPermissionMap: (map) =>
      authorize(kit, $q, map, map).then(
        (values) => (values.length ? values.map(firstOf) : undefined),
        (value) => $q.reject(firstOf(value)),
      ),
    // Through the kit, so that a link stays hidden when its state has moved to a native rule.
    authorizeByStateName(name) {
      const state = $state.get(name);
      if (!state) throw misuse(`authorize '${name}'`, 'there is no such state', 'Register it, or correct the name');
      const question = { params: { ...$state.params }, state };
      byName.add(question);
      return $q
        .when(kit.gate.access.judge(builtState(state), question))
        .then(({ explanation }) => (explanation.allowed ? undefined : $q.reject(explanation.name)));
    },
  };
}

export function guardStates(kit: Kit, validators: Validators, $q: IQService, $injector: auto.IInjectorService): void {
  const { gate } = kit;
  const { router, navigation, settings } = gate;
  const shared = $injector.get<TransitionProperties>('PermTransitionProperties');
  const StateMap = $injector.get<StatePermissionMapClass>('PermStatePermissionMap');
  const authorization = $injector.get<StateAuthorization>('PermStateAuthorization');

  function moveOf(question: StateQuestion): TransitionProperties {
    if (question.transition) return Object.assign(shared, propertiesOf(question.transition));
    if (byName.has(question)) return shared;
    const { current, params } = router.globals;
    return { toState: question.state, toParams: question.params, fromState: current, fromParams: params };
  }

  const targetOf = (map: StatePermissionMap, rejected: unknown, move?: Transition): IPromise<Target | undefined> =>
    map.resolveRedirectState(rejected).then(
      (to) => ({ ...to, options: { inherit: move?.options().inherit, ...to.options } }),
      () => undefined,
    );

  /** With nowhere to go the move fails, as it always has, and apps' error hooks hear of it. */
  function withoutTarget(target: StateObject): IPromise<never> | undefined {
    const redirects = target.path.some((state) => (keysOf(state).permit as RuleObject | undefined)?.redirectTo);
    if (redirects || settings.signIn || settings.forbidden || settings.home) return undefined;
    if (navigation.shown) restoreUrl(router);
    return $q.reject();
  }

  addOldRules(gate, (target, question): OldRule | undefined => {
    const [top] = ruledStates(kit, target);
    if (!top || (keysOf(target).default && !byName.has(question))) return undefined;
    const { transition } = question;
    let map: StatePermissionMap;
    try {
      map = validators.during(moveOf(question), () => new StateMap(target.self as unknown as PermissionState));
    } catch (error) {
      kit.host.report(error);
      return { state: top, rule: { any: [] }, judge: () => ({ reason: 'check-failed', error, unknown: true }) };
    }
    const toFailure = (rejected: unknown): Failure => ({
      ...(rejected instanceof Error
        ? { reason: 'check-failed', error: rejected }
        : { reason: 'not-held', name: typeof rejected === 'string' ? rejected : undefined }),
      redirects: [() => targetOf(map, rejected, transition).then((to) => to ?? withoutTarget(target))],
    });
    return {
      state: top,
      rule: {
        none: map.except.flat(),
        all: map.only.map((any) => ({ any })),
        // For a native rule further down that has no target of its own.
        redirectTo: ({ name, state }) => (state === top.name ? undefined : targetOf(map, name, transition)),
      },
      judge: () => authorization.authorizeByPermissionMap(map).then(() => undefined, toFailure),
    };
  });

  // Apps sign out and then go to the page that is open. ui-router drops that move before the permit hook sees it.
  router.transitionService.onBefore({}, (transition) => {
    if (!transition.ignored() || router.globals.transition || !ruledStates(kit, transition.$to()).length) return;
    return navigation.after(transition, judgeTransition(gate, transition), (verdict) =>
      verdict.explanation.allowed ? undefined : refuse(gate, transition, verdict),
    ) as HookResult;
  });
}
