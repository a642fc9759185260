import angular from 'angular';
import '@uirouter/angularjs';
import 'oclazyload';
import borderpost from '../angularjs/index.js';
import { stateHarness } from './index.js';

let apps = 0;

export const fixtureUrl = (name) => `/base/src/testing/fixtures/${name}`;

/** Defines a module and gives its name. A state with no view of its own shows its name. Without `settings`, no kit. */
export function defineApp({ states = {}, settings, setup, requires = [] } = {}) {
  const module = angular.module(`tested${++apps}`, [
    'ui.router',
    'oc.lazyLoad',
    ...(settings ? [borderpost] : []),
    ...requires,
  ]);
  if (settings) module.config(['borderpostProvider', (provider) => void provider.configure(settings)]);
  for (const [name, state] of Object.entries(states)) {
    const keys = ['template', 'templateUrl', 'component', 'views', 'screen', 'abstract'];
    if (!keys.some((key) => key in state) && !name.endsWith('**')) state.template = `[${name}]<ui-view></ui-view>`;
    module.config(['$stateRegistryProvider', (registry) => void registry.register(Object.assign(state, { name }))]);
  }
  setup?.(module);
  return module.name;
}

/** A small site that uses the kit, with no `session` setting. */
export const defineSite = ({ states, settings, ...rest } = {}) =>
  defineApp({
    ...rest,
    settings: {
      borders: true,
      signIn: 'app.public.signIn',
      forbidden: 'app.public.forbidden',
      home: 'app.public.home',
      roles: { member: { grants: ['view:orders'] }, admin: { parent: 'member', grants: ['*:users'] } },
      ...settings,
    },
    states: {
      'app.public.home': { url: '/' },
      'app.public.signIn': { url: '/sign-in' },
      'app.public.forbidden': { url: '/forbidden' },
      'app.private.orders': { url: '/orders', abstract: true, default: '.list', permit: 'view:orders' },
      'app.private.orders.list': { url: '?page' },
      'app.private.users': { url: '/users', permit: 'edit:users' },
      ...states,
    },
  });

export const startSite = (site, options) => stateHarness({ modules: [defineSite(site)], strictDi: true, ...options });

export const startApp = (states, options, setup) =>
  stateHarness({ modules: [defineApp({ states, setup })], strictDi: true, ...options });

export const never = () => new Promise(() => {});
export const later = (value, ms = 30) => new Promise((resolve) => setTimeout(resolve, ms, value));
