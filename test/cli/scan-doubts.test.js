import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { temporaryFolder } from '../support/temporary-folder.js';
import { at, config, gapsOf, outline, scan } from './scan-support.js';

const real = config(`$stateProvider.state('real', { url: '/real' });`);
const other = config(`$stateProvider.state('other', { url: '/other' });`);

describe('scan invents no state from', () => {
  const decoys = {
    'comments and strings': `/* ${other} */\nvar text = ${JSON.stringify(other)};`,
    "another object's state()": `machine.state('idle', { on: 'go' }); deferred.state(); $(el).state('busy');
      var fsm = { state: function () { return this; } }; fsm.state('open', { url: '/open' });`,
    'a local name that hides the provider': config(
      `(function ($stateProvider) { $stateProvider.state('other', {}); })({ state() {} });`,
    ),
    'another injection under its name': `angular.module('app').constant('fsm', { state() {} })
      .config(['fsm', function ($stateProvider) { $stateProvider.state('other', {}); }]);`,
    'a function that nothing uses': `(function () { function old($stateProvider) { $stateProvider.state('other', {}); } old.$inject = ['$stateProvider']; })();`,
    'a branch that is never taken': config(`var debug = false; if (debug) $stateProvider.state('other', {});`),
  };
  for (const [name, code] of Object.entries(decoys)) {
    it(name, () => assert.deepEqual(outline(scan({ 'app.js': real, 'decoy.js': code })), ['real /real']));
  }
});

describe('scan skips', () => {
  const skipped = {
    'app/a.spec.js': ['app/a.spec.js', 'test'],
    'test/unit/a.js': ['test', 'test'],
    'bower_components/x/x.js': ['bower_components', 'vendored'],
    'app/vendor/x.js': ['app/vendor', 'vendored'],
    'dist/app.js': ['dist', 'built'],
    'app/all.min.js': ['app/all.min.js', 'built'],
  };
  for (const [file, [name, reason]] of Object.entries(skipped)) {
    it(`${file}, unless it is included`, () => {
      const files = { 'app/app.js': real, [file]: other };
      const app = scan(files);
      assert.deepEqual([outline(app), app.skipped], [['real /real'], [{ file: name, reason }]]);
      assert.deepEqual(outline(scan(files, { include: [file] })), ['other /other', 'real /real']);
    });
  }

  it('what is excluded', () => {
    assert.deepEqual(outline(scan({ 'app.js': real, 'old/a.js': other }, { exclude: ['old'] })), ['real /real']);
  });

  it('a concatenation of the sources, unless it is included', () => {
    const files = { 'src/a.js': real, 'src/b.js': other, 'www/js/app.js': real + other };
    const app = scan(files);
    assert.deepEqual(app.states.map(at), ['src/b.js:2', 'src/a.js:2']);
    assert.deepEqual(app.skipped, [{ file: 'www/js/app.js', reason: 'built' }]);
    assert.equal(scan(files, { include: ['www'] }).states.length, 4);
  });

  it('no feature for its name alone, and no state for being declared twice', () => {
    const app = scan({ 'public/vendors/vendors.routes.js': real, 'public/build/routes.js': real });
    assert.deepEqual([outline(app), app.skipped], [['real /real', 'real /real'], []]);
  });
});

describe('scan lists as unresolved', () => {
  const doubts = {
    'a computed name': [`$stateProvider.state(window.name + '.x', {});`, [], 'state'],
    'states from a server': [
      `$.get('/states').then((all) => all.forEach((s) => $stateProvider.state(s.name, s)));`,
      [],
      'state',
    ],
    'a computed URL': [`$stateProvider.state('a', { url: location.pathname });`, ['a'], 'key'],
    'a URL that depends on something unknown': [
      `var url = '/a'; if (window.beta) url = '/b'; $stateProvider.state('a', { url });`,
      ['a'],
      'key',
    ],
    'a computed parent': [`$stateProvider.state('a', { parent: window.root });`, ['a'], 'key'],
    'a declaration from a library': [`$stateProvider.state('a', crud.list());`, ['a'], 'key'],
    'a state given to something unknown': [
      `modalStates.state('a', { url: '/a', templateUrl: 'a.html' });`,
      [],
      'state',
    ],
    'a state in a branch that is never taken': [
      `var p = $stateProvider; if (false) p.state('a', { url: '/a', template: '' });`,
      [],
      'state',
    ],
    'a future state with nothing behind it': [`$stateProvider.state('a.**', { url: '/a' });`, ['a.** /a'], 'state'],
    'a missing template': [`$stateProvider.state('a', { templateUrl: 'gone.html' });`, ['a'], 'template'],
    'a missing controller': [`$stateProvider.state('a', { controller: 'Gone' });`, ['a'], 'controller'],
    'a missing component': [`$stateProvider.state('a', { component: 'gone' });`, ['a'], 'component'],
    'a link made of a key that changes': [
      `$stateProvider.state('a', { onEnter($state, x) { var c = { base: 'b' }; c.base = x; $state.go(c.base + '.edit'); } });`,
      ['a'],
      'link',
    ],
    'a link made of a key that is set elsewhere': [
      `$stateProvider.state('a', { onEnter($state) { var c = {}; fill(c); $state.go(c.base + '.edit'); } });`,
      ['a'],
      'link',
    ],
    'a computed link': [`$stateProvider.state('a', { onEnter: ($state, next) => $state.go(next) });`, ['a'], 'link'],
  };
  for (const [name, [body, states, kind]] of Object.entries(doubts)) {
    it(name, () => {
      const app = scan(config(body));
      assert.deepEqual([outline(app), gapsOf(app)], [states, [`${kind} app.js:2`]]);
    });
  }

  it('CoffeeScript with states', () => {
    assert.deepEqual(gapsOf(scan({ 'a.coffee': `$stateProvider.state 'a', url: '/a'` })), ['file a.coffee:1']);
  });

  it('code with no end, and goes on', () => {
    const app = scan({
      'a.js': config('for (;;) {}'),
      'b.js': config('(function again() { again(); })();'),
      'c.js': real,
    });
    assert.deepEqual([outline(app), gapsOf(app)], [['real /real'], ['state a.js:1', 'state b.js:1']]);
  });
});

describe('scan marks as conditional', () => {
  it('a state behind a condition that the source does not settle', () => {
    const app = scan(
      config(`var all = [{ name: 'a' }]; if (window.beta) all.push({ name: 'b' });
      for (var i = 0; i < all.length; i++) $stateProvider.state(all[i]);
      if (!window.admin) return; $stateProvider.state('c', {});`),
    );
    assert.deepEqual(outline(app), ['a', 'b?', 'c?']);
  });

  it('the states of a config block in a start-up function that is called from afar', () => {
    const app = scan(`var app = angular.module('app', []), routes = { add: function (to) { to.state('a', {}); } };
      app.start = function () { app.config(['$stateProvider', function (p) { routes.add(p); }]); };`);
    assert.deepEqual([outline(app), app.unresolved], [['a?'], []]);
  });

  it('the states of a function whose caller is outside the folder', () => {
    assert.deepEqual(outline(scan(`export default function ($stateProvider) { $stateProvider.state('a', {}); }`)), [
      'a?',
    ]);
  });
});

it("scan runs none of the app's code", () => {
  const mark = path.join(temporaryFolder(), 'ran');
  const write = `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(mark)}, '')`;
  const app = scan(`${write}; require('fs').writeFileSync(${JSON.stringify(mark)}, ''); eval(${JSON.stringify(write)});
    ({}).__proto__.touched = true; ${real}`);
  assert.deepEqual([outline(app), existsSync(mark), {}.touched], [['real /real'], false, undefined]);
});
