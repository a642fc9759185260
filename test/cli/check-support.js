import { checkApp } from '../../dist/esm/cli/check/check-app.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { writeApp } from './support.js';

export const manifest = (router, more = {}) => ({
  'package.json': JSON.stringify({
    dependencies: { angular: '1.8.3', [router < '1' ? 'angular-ui-router' : '@uirouter/angularjs']: router, ...more },
  }),
});

/** A script that is one line longer at the top than `chain`, which follows `$stateProvider`. */
export const states = (chain) => `angular.module('app').config(['$stateProvider', function ($stateProvider) {
$stateProvider${chain}; }]);`;

/** A run block whose body starts on line 2. */
export const run = (services, body) =>
  `angular.module('app').run([${services.map((name) => `'${name}', `).join('')}function (${services}) {\n${body} }]);`;

const home = {
  'module.js': `angular.module('app', ['ui.router']);`,
  'home.js': states(`.state('home', { url: '/', template: 'Home' })`),
};

/** An app with a home state and these files. `router` is a version, or null for an app that names none. */
export const appWith = (files, router = '1.0.30') => writeApp({ ...home, ...(router && manifest(router)), ...files });

/** Leaves out the one finding that every app on 0.x has. */
export const findingsOf = (files, router) =>
  checkApp(scanApp(appWith(files, router))).filter(({ code }) => code !== 'old-router');

/** All findings as `code file:line`, so that a test fails on a false one too. */
export const placesOf = (files, router) =>
  findingsOf(files, router).map(({ code, file, line }) => `${code} ${file}:${line}`);
