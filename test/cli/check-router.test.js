import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkApp } from '../../dist/esm/cli/check/check-app.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { appWith, findingsOf, manifest, placesOf, run, states } from './check-support.js';

const old = '0.3.1';

describe('check: versions', () => {
  it('reports ui-router 0.x and AngularJS below 1.5 in the manifest', () => {
    const findings = checkApp(scanApp(appWith(manifest('0.2.13', { angular: '~1.2.16' }))));
    assert.deepEqual(
      findings.map(({ code, file }) => `${code} ${file}`),
      ['old-angularjs package.json', 'old-router package.json'],
    );
  });

  it('goes by the copy that the page loads, whatever the manifest says', () => {
    const loading = (version) => ({
      'index.html': '<script src="bower_components/router/angular-ui-router.js"></script><div ui-view></div>',
      'bower_components/router/angular-ui-router.js': `/** @version v${version} */`,
    });
    const codesOf = (loaded, declared) => checkApp(scanApp(appWith(loading(loaded), declared))).map(({ code }) => code);
    assert.deepEqual([codesOf(old, '1.1.2'), codesOf('1.1.2', old)], [['old-router'], []]);
  });

  it('knows that Ionic 1 brings 0.x', () => {
    const findings = checkApp(scanApp(appWith({ 'module.js': `angular.module('app', ['ionic']);` }, null)));
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['old-router'],
    );
    assert.match(findings[0].remedy, /ionic-angular\.js/);
  });

  it('reports ui-router-extras, the old package name and a required module that is used as a name', () => {
    const files = {
      'module.js': `angular.module('app', ['ct.ui.router.extras',\nrequire('@uirouter/angularjs'),\nrequire('@uirouter/angularjs').default]);`,
      'a.js': `import router from 'angular-ui-router';`,
    };
    assert.deepEqual(placesOf(files, old), [
      'router-extras module.js:1',
      'router-import a.js:1',
      'router-import module.js:2',
    ]);
  });
});

describe('check: state events', () => {
  const listeners = {
    'a.js': run(
      ['$rootScope', '$state', '$location'],
      `$rootScope.$on('$stateChangeStart', function (event) { event.preventDefault(); });
      $rootScope.$on('$stateChangeStart', function () { $rootScope.busy = true; $rootScope.from = $location.path(); });
      $rootScope.$on('$stateChangeStart', function () { leave(); });
      var DONE = '$stateChange' + 'Success'; $rootScope.$on(DONE, function () { leave(); });
      // $rootScope.$on('$stateChangeError', leave);
      $rootScope.$on('$locationChangeStart', leave); $rootScope.$broadcast('$stateChangeCancel');
      function leave() { $state.go('home'); }`,
    ),
  };
  const found = ['state-event-guard a.js:2', 'state-event-guard a.js:4', 'state-event a.js:3', 'state-event a.js:5'];

  it('lists each listener, the guards first, and says once that redirects will be logged', () => {
    assert.deepEqual(placesOf(listeners, old), [...found, 'logged-redirect a.js:2']);
  });

  it('fails on 1.x without the compatibility module', () => {
    assert.deepEqual(placesOf(listeners), found);
    for (const { severity, message } of findingsOf(listeners))
      assert.match(`${severity} ${message}`, /^error .*never runs/);
  });

  it('lists them as notes with that module', () => {
    const findings = findingsOf({
      ...listeners,
      'module.js': `angular.module('app', ['ui.router', 'ui.router.state.events']);`,
      'b.js': run(['$state'], `$state.defaultErrorHandler(angular.noop);`),
    });
    assert.deepEqual(
      findings.map(({ severity }) => severity),
      ['note', 'note', 'note', 'note'],
    );
  });

  it('takes a call into an access service, and a bound method, for a guard', () => {
    const files = {
      'a.js': run(['$rootScope', 'Auth'], `$rootScope.$on('$stateChangeStart', function () { Auth.check(); });`),
      'b.ts': `class Gate {
        static $inject = ['$rootScope'];
        constructor(root: any) { root.$on('$stateChangeStart', this.onStart.bind(this)); }
        onStart(event: any) { event.preventDefault(); }
      }
      angular.module('app').service('gate', Gate);`,
    };
    assert.deepEqual(placesOf(files), ['state-event-guard a.js:2', 'state-event-guard b.ts:3']);
  });

  it('knows the libraries whose guard is a listener', () => {
    const guards = (version, ...modules) =>
      findingsOf({
        ...manifest('1.0.30', { 'angular-permission': version }),
        'module.js': `angular.module('app', ${JSON.stringify(modules)});`,
      }).map(({ code, subject }) => `${code} ${subject}`);
    assert.deepEqual(guards('5.2.3', 'ngAA'), ['state-event-guard ngAA', 'state-event-guard angular-permission']);
    assert.deepEqual(guards('5.2.3', 'ngAA', 'ui.router.state.events'), []);
    assert.deepEqual(guards('5.3.0'), []);
  });

  it('follows a loop over event names', () => {
    const body = `['$stateChangeError', '$stateNotFound'].forEach(function (name) { $rootScope.$on(name, angular.noop); });`;
    assert.deepEqual(
      findingsOf({ 'a.js': run(['$rootScope'], body) }).map(({ subject }) => subject),
      ['$stateChangeError', '$stateNotFound'],
    );
  });
});

describe('check: declarations', () => {
  it('reports what 1.x refuses or ignores', () => {
    const chain = `.state('a', { template: '<ui-view></ui-view>' })
      .state('a.b', { parent: 'a', template: 'B' })
      .state('c', { controller: function () {}, views: { '': { template: 'C' } } })
      .state('d', { views: { '': { template: 'D', resolve: { x: function () {} } } } })
      .state('e', { params: ['id'], template: 'E' })
      .state('f', { template: 'F', resolve: { name: function () { return this.name; } } })
      .state('g', { parent: 'a', template: 'G', resolve: { own: function () { return { get() { return this; } }; } } })
      .state('h', { templateUrl: 'https://cdn.example/h.html' })`;
    assert.deepEqual(placesOf({ 'a.js': states(chain) }, old), [
      'two-parents a.js:3',
      'ignored-view-key a.js:4',
      'resolve-in-view a.js:5',
      'resolve-this a.js:7',
      'params-list a.js:6',
      'remote-template a.js:9',
    ]);
  });

  it('does not tell you to delete a parent that differs from the name', () => {
    const chain = `.state('a', { template: '<ui-view/>' }).state('a.b', { parent: 'home' }).state('a.c', { parent: 'a' })`;
    const remedies = findingsOf({ 'a.js': states(chain) }, old)
      .filter(({ code }) => code === 'two-parents')
      .map(({ remedy }) => remedy);
    assert.match(remedies[0], /Rename/);
    assert.match(remedies[1], /Delete/);
  });

  it("reports a hook's result only where it can alter the move, and only before 1.x", () => {
    const chain = `.state('a', { onEnter: ['dialog', (dialog) => dialog.open().result] })
      .state('b', { onExit: function () { if (window.x) return false; } })
      .state('c', { onEnter: ['dialog', function (dialog) { dialog.open().then(function () { return false; }); return; }] })
      .state('d', { onEnter: () => (document.title = 'D'), onExit: () => console.log('left') })`;
    assert.deepEqual(placesOf({ 'a.js': states(chain) }, old), ['hook-result a.js:2', 'hook-result a.js:3']);
    assert.deepEqual(placesOf({ 'a.js': states(chain) }), []);
  });

  it('reports a line once, however many states come from it', () => {
    const loop = `; ['a', 'b', 'c'].forEach((name) => $stateProvider.state(name, { onEnter: () => false }))`;
    const findings = findingsOf({ 'a.js': states(loop) }, old);
    assert.equal(findings.length, 1);
    assert.match(findings[0].message, /of 'a' .* 2 more states/);
  });

  it('reports a link without a path param, unless the param has a default or is inherited', () => {
    const chain = `.state('item', { url: '/item/:id?tab', template: '<a ui-sref="item.edit"></a><ui-view/>' })
      .state('item.edit', { url: '/edit', template: '<a ui-sref="item"></a>' })
      .state('page', { url: '/page/:n', params: { n: { value: '1' } }, template: 'Page' })
      .state('list', { templateUrl: 'list.html' })`;
    const links = `<a ui-sref="item({ id: 1 })"></a><a ui-sref="item(row)"></a><a ui-sref="page"></a>\n<a ui-sref="item.edit"></a>`;
    assert.deepEqual(placesOf({ 'a.js': states(chain), 'list.html': links }, old), ['missing-param list.html:2']);
  });
});

describe('check: calls', () => {
  it("reports 'notify: false' in code and in a link", () => {
    const files = {
      'a.js': run(
        ['$state'],
        `var quiet = { notify: false };\n$state.go('home', {}, quiet);\n$state.go('home', quiet, { notify: true });`,
      ),
      'a.html': `<p>notify: false</p>\n<a ui-sref="home" data-ui-sref-opts="{ notify: false }"></a>`,
    };
    assert.deepEqual(placesOf(files, old), ['notify-false a.html:2', 'notify-false a.js:3']);
  });

  it('reports writes to the params under any name, and on 1.x only those that are lost', () => {
    const files = {
      'a.js': states(`.state('list', { template: 'List', controller: ['$stateParams', function (params) {
        params.page++;
        delete params.sort;
        var copy = angular.extend({}, params); copy.page = 1; params.filter.text = '';
        [{}].forEach(function (params) { params.page = 1; });
      }] })`),
      'b.js': run(['$state', '$stateParams'], `angular.extend($stateParams, { a: 1 });\n$state.params.b = 2;`),
    };
    const lost = ['state-params-write a.js:3', 'state-params-write a.js:4'];
    assert.deepEqual(placesOf(files, old), [...lost, 'state-params-write b.js:2', 'state-params-write b.js:3']);
    assert.deepEqual(placesOf(files), lost);
    assert.equal(findingsOf(files)[0].state, 'list');
  });

  it('reports removed internals, single-star patterns and own keys of data', () => {
    const body = `$state.$current.locals; step.locals.globals.user; dialog.locals.user;
      $resolve.resolve({});
      $state.includes('home.*'); $state.includes('home.**');
      $state.current.data.hasOwnProperty('roles');`;
    const files = { 'a.js': run(['$state', '$resolve'], body) };
    const always = ['router-internals a.js:2', 'router-internals a.js:3'];
    assert.deepEqual(placesOf(files, '0.2.15'), [...always, 'own-data-keys a.js:5', 'state-glob a.js:4']);
    assert.deepEqual(placesOf(files, old), [...always, 'state-glob a.js:4']);
  });

  it('tells 1.x from the code where no manifest does', () => {
    const hook = { 'a.js': states(`.state('a', { onEnter: () => false })`) };
    assert.deepEqual(placesOf(hook, null), ['hook-result a.js:2']);
    assert.deepEqual(placesOf({ ...hook, 'b.js': run(['$transitions'], '') }, null), []);
  });
});
