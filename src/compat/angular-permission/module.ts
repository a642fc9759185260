import type { StateObject } from '@uirouter/core';
import angular from 'angular';
import borderpost from '../../angularjs/index.js';
import type { Kit } from '../../angularjs/kit.js';
import { addAny, createAuthorization } from './authorization.js';
import { permissionClass, roleClass } from './definitions.js';
import { permissionDirective } from './directive.js';
import { createMirror } from './mirror.js';
import { permissionMapClass } from './permission-map.js';
import { createStateAuthorization, guardStates } from './state-guard.js';
import { statePermissionMapClass, warnOfUnreadKeys } from './state-map.js';
import { createPermissionStore, createRoleStore } from './stores.js';
import type { PermissionSettings, PermissionStrategies } from './types.js';
import { createValidators } from './validators.js';

export const permission = 'permission';

function settingsProvider(): angular.IServiceProvider {
  const settings: PermissionSettings = {
    defaultOnAuthorizedMethod: 'showElement',
    defaultOnUnauthorizedMethod: 'hideElement',
    suppressUndefinedPermissionWarning: false,
  };
  const provider = {
    setDefaultOnAuthorizedMethod: (name: string) => void (settings.defaultOnAuthorizedMethod = name),
    setDefaultOnUnauthorizedMethod: (name: string) => void (settings.defaultOnUnauthorizedMethod = name),
    suppressUndefinedPermissionWarning: (flag: boolean) => void (settings.suppressUndefinedPermissionWarning = flag),
    $get: () => settings,
  };
  return provider;
}

const strategies: PermissionStrategies = {
  showElement: (element) => void element.removeClass('ng-hide'),
  hideElement: (element) => void element.addClass('ng-hide'),
  enableElement: (element) => void element.removeAttr('disabled'),
  disableElement: (element) => void element.attr('disabled', 'disabled'),
};

/** Without `permission.ui` there is no move to tell of. The wording is angular-permission's. */
const eventsWithoutRouter = (): object =>
  Object.fromEntries(
    ['Start', 'Accepted', 'Denied']
      .map((stage) => `broadcastPermission${stage}Event`)
      .map((method) => [
        method,
        () => {
          throw new Error(`Method ${method} in PermTransitionEvents interface must be implemented`);
        },
      ]),
  );

function adoptStates({ gate }: Kit, $log: angular.ILogService): void {
  gate.registry.eachState((state: StateObject) => {
    Object.assign(state.self, { $$permissionState: () => state });
    warnOfUnreadKeys(state, $log);
  });
}

// The states are guarded here and not in `permission.ui`, which an app that comes from version 1 or 2 does not require.
angular
  .module(permission, [borderpost])
  .decorator('$q', ['$delegate', addAny])
  .provider('$permission', settingsProvider as never)
  .value('PermPermissionStrategies', strategies)
  .value('PermissionStrategies', strategies)
  .value('PermTransitionProperties', {})
  .factory('PermTransitionEvents', eventsWithoutRouter)
  .factory('bpValidators', ['borderpost', '$injector', '$q', 'PermTransitionProperties', createValidators])
  .factory('bpMirror', ['borderpost', 'bpValidators', '$injector', createMirror])
  .factory('PermPermission', ['bpValidators', permissionClass])
  .factory('PermRole', ['bpValidators', 'PermPermissionStore', '$q', '$injector', roleClass])
  .factory('PermPermissionStore', ['PermPermission', 'bpMirror', createPermissionStore])
  .factory('PermRoleStore', ['PermRole', 'bpMirror', createRoleStore])
  .factory('PermPermissionMap', ['borderpost', 'bpValidators', '$q', '$injector', permissionMapClass])
  .factory('PermAuthorization', ['borderpost', '$q', createAuthorization])
  .factory('PermStatePermissionMap', ['borderpost', 'PermPermissionMap', statePermissionMapClass])
  .factory('PermStateAuthorization', ['borderpost', '$q', '$state', createStateAuthorization])
  .directive('permission', ['borderpost', '$injector', permissionDirective])
  .run(['borderpost', '$log', adoptStates])
  .run(['borderpost', 'bpValidators', '$q', '$injector', guardStates]);
