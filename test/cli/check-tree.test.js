import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findingsOf, manifest, placesOf, run, states } from './check-support.js';

describe('check: the state tree', () => {
  it('gives each fault its state, file and line, with the remedy apart', () => {
    const chain = `.state('lost.child', { template: 'x' })
      .state('ping', { redirectTo: 'pong' }).state('pong', { redirectTo: { state: 'ping' } })
      .state('frame', { templateUrl: 'frame.html' })
      .state('frame.inner', { template: 'x' })
      .state('same', { url: '/', template: 'x' })`;
    const findings = findingsOf({ 'z.js': states(chain), 'frame.html': `<h1>Frame</h1>\n<a ui-sref="nowhere"></a>` });
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['orphan', 'redirect-cycle', 'missing-target', 'shadowed-url', 'missing-outlet'],
    );
    const { state, file, line, message, remedy } = findings[2];
    assert.deepEqual([state, file, line], ['frame', 'frame.html', 2]);
    assert.match(message, /'nowhere', which is not declared\.$/);
    for (const finding of findings) assert.ok(finding.remedy, finding.message);
    assert.match(remedy, /^Declare it/);
  });

  it('reports a move in code to a state that is not declared', () => {
    assert.deepEqual(
      placesOf({ 'a.js': run(['$state'], `$state.go('hom'); $state.go('^.x'); $state.go(window.x);`) }),
      ['missing-target a.js:2'],
    );
  });

  it('says nothing of a name with a part that is set later', () => {
    const body = `$rootScope.edit = function () { var view = {}; view.base = window.base; $state.go(view.base + '.edit'); };`;
    assert.deepEqual(placesOf({ 'a.js': run(['$rootScope', '$state'], body) }), []);
  });

  it('calls nothing undeclared while a file that could declare it does not parse', () => {
    const orphan = { 'a.js': states(`.state('lost.child', {})`) };
    assert.deepEqual(placesOf({ ...orphan, 'broken.js': states(`.state('lost', {`) }), ['unread-file broken.js:2']);
    assert.deepEqual(placesOf({ ...orphan, 'broken.js': 'function (' }), ['unread-file broken.js:1', 'orphan a.js:2']);
  });

  it("knows the states that a hybrid app's Angular modules declare", () => {
    const module = `import { UIRouterModule } from '@uirouter/angular';
      @NgModule({ imports: [UIRouterModule.forChild({ states: [{ name: 'prefs' }] })] }) export class Prefs {}`;
    assert.deepEqual(placesOf({ 'a.js': run(['$state'], `$state.go('prefs');`), 'b.ts': module }), []);
  });

  it('finds an outlet in a component or an include, and says nothing where one may be hidden', () => {
    const parents = [
      '<side-bar></side-bar>',
      `<div ng-include="'part.html'"></div>`,
      '<div ng-include="page"></div>',
      '<p ui-view="{{name}}"></p>',
    ];
    const chain = parents.map(
      (text, n) => `.state('p${n}', { template: ${JSON.stringify(text)} }).state('p${n}.c', { template: 'x' })`,
    );
    const files = {
      'a.js': states(chain.join('')),
      'b.js': `angular.module('app').component('sideBar', { template: '<ui-view></ui-view>' });`,
      'part.html': '<div data-ui-view></div>',
    };
    assert.deepEqual(placesOf(files), []);
  });

  it("knows the page's outlets, and that 0.x gives a bare parent none", () => {
    const files = {
      'index.html': '<html><body><div ui-view></div></body></html>',
      'a.js': states(
        `.state('a', { abstract: true }).state('a.b', { template: 'x' })\n.state('c', { views: { side: { template: 'x' } } })`,
      ),
    };
    assert.deepEqual(placesOf(files), ['missing-outlet a.js:3']);
    assert.deepEqual(placesOf(files, '0.3.1'), ['missing-outlet a.js:2', 'missing-outlet a.js:3']);
  });

  it("reads the kit's settings and rules", () => {
    const files = {
      'a.js': `angular.module('app').config(['borderpostProvider', function (kit) {
        kit.configure({ borders: true, signIn: 'app.private.signIn', roles: { clerk: { grants: ['view:*'] } } }); }]);`,
      'b.js': states(`.state('app.private.signIn', { template: 'x' })
        .state('app.private.a', { template: 'x', permit: { any: ['view:a', 'owner', 'clerk', 'clark'] } })`),
      'c.js': run(['bpPermits'], `bpPermits.define('owner', function () { return true; });`),
    };
    assert.deepEqual(placesOf(files), ['undefined-permit b.js:3', 'unreachable-sign-in b.js:2']);
    assert.deepEqual(placesOf({ ...files, 'd.js': run(['bpPermits'], 'bpPermits.set(window.rights);') }), [
      'unreachable-sign-in b.js:2',
    ]);
  });
});

describe("check: a child's data", () => {
  const hides = (parent, child, more) =>
    placesOf({
      'a.js': states(`.state('p', { data: ${parent} }).state('p.m', {}).state('p.m.c', { data: ${child} })`),
      'guard.js': `export const guard = ({ data }) => [data.roles, data.requiresAuth, data.permissions.only];`,
      ...more,
    }).join() === 'hidden-access-rule a.js:2';

  for (const [parent, child, expected] of [
    [`{ roles: ['admin'] }`, `{ roles: ['user'] }`, true],
    [`{ roles: ['admin'] }`, `{ roles: ['admin', 'user'] }`, true],
    [`{ roles: ['admin'] }`, `{ roles: [] }`, true],
    [`{ requiresAuth: true }`, `{ requiresAuth: false }`, true],
    [`{ public: false }`, `{ public: true }`, true],
    [`{ roles: ['admin'] }`, `{ roles: ['admin'] }`, false],
    [`{ roles: ['admin', 'user'] }`, `{ roles: ['admin'] }`, false],
    [`{ roles: ['admin'] }`, `{ title: 'Child' }`, false],
    [`{ roles: [] }`, `{ roles: ['admin'] }`, false],
    [`{ requiresAuth: false }`, `{ requiresAuth: true }`, false],
    [`{ perms: { only: ['a', 'b'] } }`, `{ perms: { only: ['a'] } }`, false],
    [`{ perms: { only: ['a'] } }`, `{ perms: { only: ['a', 'b'] } }`, true],
    [`{ perms: { except: ['a', 'b'] } }`, `{ perms: { except: ['a'] } }`, true],
    [`{ perms: { except: ['a'] } }`, `{ perms: { only: ['b'] } }`, true],
    [`{ access: 1 }`, `{ access: 0 }`, true],
    [`{ access: 1 }`, `{ access: 2 }`, false],
    [`{ public: true }`, `{ public: false }`, false],
  ]) {
    it(`${child} ${expected ? 'hides' : 'keeps'} ${parent}`, () => assert.equal(hides(parent, child), expected));
  }

  it('hides nothing from angular-permission, which asks every ancestor', () => {
    const rules = [`{ permissions: { only: 'a' } }`, `{ permissions: { only: 'b' } }`];
    assert.equal(hides(...rules), true);
    assert.equal(hides(...rules, { 'module.js': `angular.module('app', ['permission', 'permission.ui']);` }), false);
  });
});

describe('check: injections', () => {
  const files = {
    'a.js': `import { Far } from './far.js';
      angular.module('app')
        .controller('Bare', function ($scope) {})
        .controller('Listed', ['$scope', function (scope) {}])
        .controller('Marked', /* @ngInject */ function ($scope) {})
        .controller('Empty', function () {})
        .controller('Far', Far);`,
    'far.js': `export class Far { constructor($http) {} }`,
    'b.js': states(`.state('b', { resolve: { user: function ($http) {} } })`),
  };

  it('reports each function that is injected by parameter name', () => {
    assert.deepEqual(placesOf(files), [
      'implicit-injection a.js:3',
      'implicit-injection b.js:2',
      'implicit-injection far.js:1',
    ]);
  });

  it('reports only what an annotating build step cannot see', () => {
    const annotated = { ...files, ...manifest('1.0.30', { 'babel-plugin-angularjs-annotate': '0.10.0' }) };
    assert.deepEqual(placesOf(annotated), ['implicit-injection far.js:1']);
    assert.match(findingsOf(annotated)[0].remedy, /@ngInject/);
  });

  it('knows that the annotator sees a controller where it is registered, and no state in a variable', () => {
    const found = placesOf({
      ...manifest('1.0.30', { 'gulp-ng-annotate': '2.0.0' }),
      'a.js': `angular.module('app').controller('Card', function ($http) {});`,
      'b.js': `angular.module('app').component('card', { controller: 'Card' });`,
      'c.js': `var state = { resolve: { user: function ($http) {} } };\n${states(`.state('c', state)`)}`,
    });
    assert.deepEqual(found, ['implicit-injection c.js:1']);
  });

  it('applies an annotator to the folder of its build, and to no other', () => {
    const script = `angular.module('app').run(function ($http) {});`;
    const found = placesOf({ 'ui/gulpfile.js': `require('gulp-ng-annotate');`, 'ui/a/a.js': script, 'b/b.js': script });
    assert.deepEqual(found, ['implicit-injection b/b.js:1']);
  });

  it('reports a list that is too short or out of order', () => {
    const code = `angular.module('app').service('a', ['$http', function ($http, $q) {}])
      .service('b', ['$q', '$http', function ($http, $q) {}])
      .service('c', ['$q', '$http', function (promises) {}]);`;
    assert.deepEqual(
      findingsOf({ 'a.js': code }).map(({ message }) => message),
      ["Service 'a' gets nothing for $q.", "Service 'b' gets '$q' in its parameter '$http'."],
    );
  });
});
