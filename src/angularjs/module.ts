import angular from 'angular';
import { directives } from './directives.js';
import type { Kit } from './kit.js';
import { borderpostProvider } from './provider.js';

const part = (key: keyof Kit): [string, (kit: Kit) => unknown] => ['borderpost', (kit) => kit[key]];

export const moduleName = 'borderpost';

const module = angular
  .module(moduleName, ['ui.router'])
  .provider('borderpost', borderpostProvider as never)
  .factory('bpPermits', part('permits'))
  .factory('bpSession', part('session'))
  .factory('bpAngular', part('angular'))
  .factory('bpLoader', part('loader'))
  .directive(directives as never)
  // The mark tells Angular code that it may ask for AngularJS's injector, which it cannot safely try.
  .run(['borderpost', (): unknown => Object.assign(module, { started: true })]);
