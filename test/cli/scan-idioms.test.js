import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { config, outline, scan } from './scan-support.js';

const both = ['a /a', 'a.b /b <a'];

/** Each of these declares the two states of `both`. */
const idioms = {
  'a chain': config(`$stateProvider.state('a', { url: '/a' }).state('a.b', { url: '/b' });`),
  'objects with names': config(
    `var a = { name: 'a', url: '/a' }, b = { name: 'a.b', url: '/b' }; $stateProvider.state(a).state(b);`,
  ),
  'the registry': config(
    `$stateRegistryProvider.register({ name: 'a', url: '/a' });
    $uiRouterProvider.stateRegistry.register({ name: 'a.b', url: '/b' });`,
    '$stateRegistryProvider, $uiRouterProvider',
  ),
  'an injection renamed by an array': `angular.module('app').config(['$http', '$stateProvider', function (x, s) {
    s.state('a', { url: '/a' }); var alias = s; alias['state']('a.b', { url: '/b' }); }]);`,
  'an injection renamed by $inject, in an IIFE': `(function (ng) { ng.module('app').config(routes); routes.$inject = ['$stateProvider'];
    function routes(p) { p.state('a', { url: '/a' }).state('a.b', { url: '/b' }); } })(window.angular);`,
  'the third argument of angular.module': `angular.module('app', [], function ($stateProvider) {
    $stateProvider.state('a', { url: '/a' }).state('a.b', { url: '/b' }); });`,
  'forEach with a bound method': config(
    `[{ name: 'a', url: '/a' }, { name: 'a.b', url: '/b' }].forEach((s) => $stateProvider.state.call($stateProvider, s));`,
  ),
  'forEach with the method itself': config(
    `[{ name: 'a', url: '/a' }, { name: 'a.b', url: '/b' }].forEach($stateRegistryProvider.register.bind($stateRegistryProvider));`,
    '$stateRegistryProvider',
  ),
  'angular.forEach over an object': config(
    `angular.forEach({ a: { url: '/a' }, 'a.b': { url: '/b' } }, function (s, name) { $stateProvider.state(name, s); });`,
  ),
  'a counted loop': config(`var all = [['a', '/a'], ['a.b', '/b']];
    for (var i = 0, n = all.length; i < n; i++) $stateProvider.state(all[i][0], { url: all[i][1] });`),
  'for-in and for-of':
    config(`const urls = { a: '/a' }; for (var k in urls) if (urls.hasOwnProperty(k)) $stateProvider.state(k, { url: urls[k] });
    for (const [name, url] of Object.entries({ 'a.b': '/b' })) $stateProvider.state(name, { url });`),
  'lodash and jQuery':
    config(`_.each(['a'], function (n) { $stateProvider.state(n, _.defaults({}, { url: '/' + n })); });
    $.each(['b'], function (i, n) { $stateProvider.state(\`a.\${n}\`, $.extend(true, {}, { url: '/' + n })); });`),
  'a lodash chain': config(
    `_(['a', 'a.b']).map((name) => ({ name, url: '/' + _.last(name.split('.')) })).forEach((s) => { $stateProvider.state(s); });`,
  ),
  "lodash's paths":
    config(`var tree = _.set({}, 'a.state', { url: '/a' }); if (!_.has(tree, 'a.b')) _.set(tree, 'a.b.state', { url: '/b' });
    ['a', 'a.b'].forEach((name) => $stateProvider.state(name, _.get(tree, name + '.state')));`),
  'one object, changed and used again': config(
    `var s = { url: '/a' }; $stateProvider.state('a', s); s.url = '/b'; $stateProvider.state('a.b', s);`,
  ),
  'spreads and merges': config(`const base = { url: '/x' }; $stateProvider.state('a', { ...base, url: '/a' })
    .state('a.b', angular.extend({}, base, Object.assign({}, { url: '/b' })));`),
  'a local helper': config(
    `function page(name, url = '/' + name.split('.').pop()) { $stateProvider.state(name, { url }); } page('a'); page('a.b');`,
  ),
  'a tree with a recursive helper': config(`(function add(list, prefix) { list.forEach(function (s) {
      $stateProvider.state(prefix + s.id, { url: '/' + s.id }); if (s.children) add(s.children, prefix + s.id + '.'); }); })
    ([{ id: 'a', children: [{ id: 'b' }] }], '');`),
  'a constant in a later file': {
    'a.js': config(`ROUTES.forEach(function (r) { $stateProvider.state(r.name, r); });`, '$stateProvider, ROUTES'),
    'z.js': `angular.module('app').constant('ROUTES', [{ name: 'a', url: '/a' }, { name: 'a.b', url: '/b' }]);`,
  },
  'a provider that run blocks call': {
    'helper.js': `angular.module('app').provider('router', function ($stateProvider) {
      this.$get = function () { return { add: add }; function add(all) { all.forEach(function (s) { $stateProvider.state(s.state, s.config); }); } }; });`,
    'a.js': `angular.module('app').run(function (router) { router.add(list()); });
      function list() { return [{ state: 'a', config: { url: '/a' } }, { state: 'a.b', config: { url: '/b' } }]; }`,
  },
  'a provider kept in a global': `var kept; angular.module('app').config(function ($stateProvider) { kept = $stateProvider; })
    .run(function () { kept.state('a', { url: '/a' }).state('a.b', { url: '/b' }); });`,
  'globals of other scripts': {
    'a.js': `app.config(function ($stateProvider) { $stateProvider.state(Shop.names.a, { url: '/a' }).state(CHILD, { url: '/b' }); });`,
    'm.js': `var app = angular.module('app', []), CHILD = 'a.b';`,
    'z.js': `window.Shop = window.Shop || {}; Shop.names = { a: 'a' };`,
  },
  'ui-router.stateHelper': config(
    `stateHelperProvider.state({ name: 'a', url: '/a', children: [{ name: 'b', url: '/b' }] });`,
    'stateHelperProvider',
  ),
  'ES modules': {
    'names.js': `export const A = 'a'; export default { b: \`\${A}.b\` };`,
    'all/index.js': `export * from '../names.js'; export { default as more } from '../names';`,
    'routes.js': `import { A as first, more } from './all'; export default ($stateProvider) => $stateProvider.state(first, { url: '/a' }).state(more.b, { url: '/b' });`,
    'main.js': `import { module } from 'angular'; import routes from './routes'; module('app', []).config(routes);`,
  },
  "a namespace import and a bundler's alias": {
    'src/shared/states.js': `export const a = { name: 'a', url: '/a' }, b = { name: 'a.b', url: '/b' };`,
    'src/app/main.js': `import * as states from '@/shared/states'; ${config('Object.values(states).forEach((s) => $stateProvider.state(s));')}`,
  },
  'a cycle of imports': {
    'a.js': `import { b } from './b'; export const name = 'a'; ${config(`$stateProvider.state(name, { url: '/a' }).state(b());`)}`,
    'b.js': `import { name } from './a'; export function b() { return { name: name + '.b', url: '/b' }; }`,
  },
  CommonJS: {
    'routes.js': `exports.a = { url: '/a' }; module.exports.add = function (s) { s.state('a', exports.a).state('a.b', require('./b')); };`,
    'b.js': `module.exports = { url: '/b' };`,
    'main.js': `var ng = require('angular'); ng.module('app', []).config(['$stateProvider', require('./routes').add]);`,
  },
  JSON: {
    'states.json': '[{ "name": "a", "url": "/a" }, { "name": "a.b", "url": "/b" }]',
    'main.js': config(`require('./states.json').map((s) => $stateProvider.state(s));`),
  },
  'require of a default export, with and without `default`': {
    'a.js': `export default (s) => s.state('a', { url: '/a' });`,
    'b.js': `export default { url: '/b' };`,
    'main.js': config(`require('./a')($stateProvider).state('a.b', require('./b').default);`),
  },
  "a registry of the app's own behind RequireJS's paths": {
    'a.js': `define(function (require) { require('states').add('a', { url: '/a' }).add('a.b', { url: '/b' }); });`,
    'setup.js': `require.config({ paths: { states: 'util/registry' } });`,
    'util/registry.js': `define(function () { var all = {}; ${config('for (var name in all) $stateProvider.state(name, all[name]);')}
      return { add: function (name, state) { all[name] = state; return this; } }; });`,
  },
  'a page that a server fills in': {
    'index.html': `<script>${config(`$stateProvider.state('a', { url: '/a', user: <%= user %> }).state('a.b', { url: '/b', id: {{ id }} });`)}</script>`,
  },
  'require.context': {
    'a/x.route.js': `export default { name: 'a', url: '/a' };`,
    'b/x.route.js': `export default { name: 'a.b', url: '/b' };`,
    'main.js': config(
      `const all = require.context('.', true, /\\.route\\.js$/); all.keys().forEach((key) => $stateProvider.state(all(key).default));`,
    ),
  },
  AMD: {
    'js/app.js': `define(['angular'], function (ng) { return ng.module('app', []); });`,
    'js/urls.js': `define({ a: '/a' });`,
    'js/routes.js': `define(['app', './urls', 'angularAMD'], function (app, urls, amd) { app.config(['$stateProvider', function (s) {
      s.state('a', amd.route({ url: urls.a })).state('a.b', { url: '/b' }); }]); });`,
  },
  'TypeScript classes and enums': {
    'names.ts': `export const enum Names { A = 'a', B = 'a.b' }`,
    'main.ts': `import * as angular from 'angular'; import { Names } from './names.js';
      class Routes { static $inject = ['$stateProvider']; constructor(private readonly p: ng.ui.IStateProvider) { this.add<string>(); }
        private add<T>(): void { this.p.state(Names.A, <ng.ui.IState>{ url: '/a' }).state(Names.B, { url: '/b' } as ng.ui.IState); } }
      angular.module('app', []).config(['$stateProvider', (p: any) => new Routes(p)]);`,
  },
  'TypeScript namespaces': {
    'a.ts': `module Shop.Core { angular.module('app').config(Routes.configure); }`,
    'b.ts': `namespace Shop { export class Routes { static configure($stateProvider: any) { $stateProvider.state('a', { url: '/a' }).state(new Child()); } } }`,
    'c.ts': `namespace Shop { export class Child { name = 'a.b'; get url() { return '/b'; } } }`,
  },
  "TypeScript's ES5 output": `var Shop; (function (Shop) { var Routes = (function () { function Routes(p) { p.state('a', { url: '/a' }).state('a.b', __assign({}, { url: '/b' })); }
    Routes.$inject = ['$stateProvider']; return Routes; }()); var __assign = (this && this.__assign) || Object.assign; angular.module('app').config(Routes); })(Shop || (Shop = {}));`,
  'decorators of angular-ts-decorators': {
    'main.ts': `import { NgModule } from 'angular-ts-decorators';
    @NgModule({ id: 'app' }) export class App { static config($stateProvider) { $stateProvider.state('a', { url: '/a' }).state('a.b', { url: '/b' }); } }`,
  },
  'a script in the page': {
    'index.html': `<html><body><!-- <script>angular.module('x').config(function ($stateProvider) { $stateProvider.state('old', {}); })</script> -->
    <script>${config(`$stateProvider.state('a', { url: '/a' }).state('a.b', { url: '/b' });`)}</script></body></html>`,
  },
  'sloppy mode': `with (angular) { var static = 010, yield = 1; }\n<!-- an old comment\n${config(`routes = { a: { url: '/a', url: '/a' } }; $stateProvider.state('a', routes.a).state('a.b', { url: '/b' });`)}`,
  "the kit's bpStates": `angular.module('app').config(function (bpExtrasProvider) { bpExtrasProvider.states.register([{ name: 'a', url: '/a' }]); })
    .run(function (bpStates) { bpStates.register([{ name: 'a.b', url: '/b' }]); });`,
};

describe('scan finds states declared with', () => {
  for (const [idiom, files] of Object.entries(idioms)) {
    it(idiom, () => {
      const app = scan(files);
      assert.deepEqual({ states: outline(app), unresolved: app.unresolved }, { states: both, unresolved: [] });
    });
  }

  it('parents as names and as objects', () => {
    const app = scan(
      config(`var root = { abstract: true }; $stateProvider.state('x', { parent: root, url: '' }).state('root', root)
      .state('y', { parent: 'x' }).state({ name: 'z', parent: { name: 'y' } });`),
    );
    assert.deepEqual(outline(app), ['root!', 'x <root', 'y <x', 'z <y']);
    assert.deepEqual(
      app.states.map(({ url }) => url),
      [null, '', null, null],
    );
  });

  it('a future state whose lazyLoad answers with states', () => {
    const app = scan({
      'lazy.js': `export const all = [{ name: 'p.a', url: '/a' }];`,
      'main.js': config(
        `$stateProvider.state('p.a.**', { url: '/a', lazyLoad: () => import('./lazy.js').then((m) => ({ states: m.all })) });`,
      ),
    });
    assert.deepEqual(outline(app), ['p.a /a <p', 'p.a.** /a <p']);
  });

  it("the kit's borders", () => {
    const borders = `{ 'app.private': { url: '/my', permit: 'member' }, admin: { url: '/admin' } }`;
    const app = scan(
      config(`borderpostProvider.configure({ borders: ${borders}, home: 'app.public' });`, 'borderpostProvider'),
    );
    assert.deepEqual(outline(app), ['app!', 'app.admin! /admin <app', 'app.private! /my <app', 'app.public! <app']);
    assert.deepEqual(
      app.states.map(({ access }) => access.permit),
      [undefined, undefined, { all: ['member'], signedIn: true }, {}],
    );
    assert.ok(app.states.every(({ border }) => border));
    assert.equal(app.settings.get('home').value, 'app.public');
  });
});
