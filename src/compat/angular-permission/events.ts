import type { Transition } from '@uirouter/core';
import type { IAngularEvent, IRootScopeService } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { keysOf } from '../../router/types.js';
import type { TransitionProperties } from './types.js';

export const eventNames = {
  permissionStart: '$stateChangePermissionStart',
  permissionAccepted: '$stateChangePermissionAccepted',
  permissionDenies: '$stateChangePermissionDenied',
};

type EventNames = typeof eventNames;

interface TransitionEvents {
  broadcastPermissionStartEvent(): void;
  broadcastPermissionAcceptedEvent(): void;
  broadcastPermissionDeniedEvent(): void;
  broadcastStateChangeSuccessEvent(): void;
  areEventsDefaultPrevented(): boolean;
}

export const propertiesOf = (transition: Transition): TransitionProperties => ({
  toState: transition.to(),
  toParams: transition.params('to'),
  fromState: transition.from(),
  fromParams: transition.params('from'),
  options: transition.options(),
});

const broadcast = ($rootScope: IRootScopeService, name: string, move: TransitionProperties): IAngularEvent =>
  $rootScope.$broadcast(name, move.toState, move.toParams, move.options);

export function createEvents(
  $rootScope: IRootScopeService,
  move: TransitionProperties,
  names: EventNames,
): TransitionEvents {
  const ends = (): unknown[] => [move.toState, move.toParams, move.fromState, move.fromParams];
  return {
    broadcastPermissionStartEvent: () => void broadcast($rootScope, names.permissionStart, move),
    broadcastPermissionAcceptedEvent: () => void broadcast($rootScope, names.permissionAccepted, move),
    broadcastPermissionDeniedEvent: () => void broadcast($rootScope, names.permissionDenies, move),
    broadcastStateChangeSuccessEvent: () => void $rootScope.$broadcast('$stateChangeSuccess', ...ends()),
    areEventsDefaultPrevented: () =>
      broadcast($rootScope, names.permissionStart, move).defaultPrevented ||
      $rootScope.$broadcast('$stateChangeStart', ...ends(), move.options).defaultPrevented,
  };
}

/** Keeps `PermTransitionProperties` current, and tells of each move's start and of its verdict. */
export function announceMoves(
  { gate }: Kit,
  $rootScope: IRootScopeService,
  move: TransitionProperties,
  names: EventNames,
  events: TransitionEvents,
): void {
  const { transitionService } = gate.router;
  let open: Transition | undefined;

  // Above the early question that the permit hook asks for lazy states.
  transitionService.onBefore(
    {},
    (transition) => {
      Object.assign(move, propertiesOf(transition));
      if (keysOf(transition.$to()).default || transition.ignored()) return;
      open = transition;
      broadcast($rootScope, names.permissionStart, move);
    },
    { priority: 2 },
  );

  gate.verdicts.on(({ allowed, to }) => {
    if (open?.to().name !== to) return;
    open = undefined;
    if (allowed) events.broadcastPermissionAcceptedEvent();
    else events.broadcastPermissionDeniedEvent();
  });
}
