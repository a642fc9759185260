import type { UIRouter } from '@uirouter/core';
import angular from 'angular';
import borderpost from '../../angularjs/index.js';
import type { BorderpostProvider } from '../../angularjs/provider.js';
import type { Declaration, Injectable } from '../../router/types.js';
import { keepRejections } from './rejections.js';
import { askAtOnce, translateDefault } from './translate.js';

export type StateDefaultSpecifier = string | Injectable<string | PromiseLike<string>>;

const moduleName = 'ui.router.default';

export default moduleName;

function translateStates(
  providers: angular.auto.IInjectorService,
  { registry }: BorderpostProvider,
  { stateRegistry }: UIRouter,
): void {
  const translate = (state: Declaration): void => translateDefault(providers, state);
  registry.translators.push(translate);
  // Modules that ran before this one have registered states already, and some of those still wait for a parent.
  stateRegistry.get().forEach(translate);
  stateRegistry.onStatesChanged((event, states) => event === 'registered' && states.forEach(translate));
}

function askFunctionsAtOnce({ transitionService }: UIRouter, $injector: angular.auto.IInjectorService): void {
  // Just above the kit's own hook for default children.
  transitionService.onBefore({}, (transition) => askAtOnce($injector, transition), { priority: 2 });
}

angular
  .module(moduleName, [borderpost])
  .config(['$injector', 'borderpostProvider', '$uiRouterProvider', translateStates])
  .run(['$uiRouter', '$injector', askFunctionsAtOnce])
  .run(['$uiRouter', '$q', keepRejections]);
