import type { StateObject } from '@uirouter/core';
import angular from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { announceMoves, createEvents, eventNames } from './events.js';
import { permission } from './module.js';
import { createStateAuthorization, guardStates } from './state-guard.js';
import { statePermissionMapClass } from './state-map.js';

export const uiPermission = 'permission.ui';

const linkToState = (state: StateObject): unknown => Object.assign(state.self, { $$permissionState: () => state });

const move = ['$rootScope', 'PermTransitionProperties', 'PermTransitionEventNames'];

angular
  .module(uiPermission, [permission])
  .value('PermTransitionEventNames', eventNames)
  .factory('PermTransitionEvents', [...move, createEvents])
  .factory('PermStatePermissionMap', ['borderpost', 'PermPermissionMap', statePermissionMapClass])
  .factory('PermStateAuthorization', ['borderpost', '$q', '$state', createStateAuthorization])
  .run(['borderpost', ({ gate }: Kit) => gate.registry.eachState(linkToState)])
  .run(['borderpost', 'bpValidators', '$q', '$injector', guardStates])
  .run(['borderpost', ...move, 'PermTransitionEvents', announceMoves]);
