import angular from 'angular';
import { directives } from './directives.js';
import type { Kit } from './kit.js';
import { borderpostProvider } from './provider.js';

const part = (key: keyof Kit): [string, (kit: Kit) => unknown] => ['borderpost', (kit) => kit[key]];

export const moduleName = 'borderpost';

angular
  .module(moduleName, ['ui.router'])
  .provider('borderpost', borderpostProvider as never)
  .factory('bpPermits', part('permits'))
  .factory('bpSession', part('session'))
  .factory('bpAngular', part('angular'))
  .factory('bpLoader', part('loader'))
  .directive(directives as never)
  .run(['borderpost', angular.noop]);
