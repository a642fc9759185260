import angular from 'angular';
import { announceMoves, createEvents, eventNames } from './events.js';
import { permission } from './module.js';

export const uiPermission = 'permission.ui';

const move = ['$rootScope', 'PermTransitionProperties', 'PermTransitionEventNames'];

angular
  .module(uiPermission, [permission])
  .value('PermTransitionEventNames', eventNames)
  .factory('PermTransitionEvents', [...move, createEvents])
  .run(['borderpost', ...move, 'PermTransitionEvents', announceMoves]);
