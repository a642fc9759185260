import angular from 'angular';
import { bootApp, siteOptions } from '../angularjs/app.fixture.js';
import extras from './index.js';

export const fixture = (name) => `/base/src/extras/fixtures/${name}`;

/** The site with the extras, whose settings come before its states. */
export function extrasOptions(settings = {}, options = {}) {
  angular.module('settings', [extras]).config(['bpExtrasProvider', (provider) => provider.configure(settings)]);
  return siteOptions({ ...options, requires: ['oc.lazyLoad', 'settings'] });
}

export const bootExtras = (settings, options) => bootApp(extrasOptions(settings, options));

export async function startExtras(settings, options) {
  const app = bootExtras(settings, options);
  await app.settle();
  return app;
}
