import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import express from 'express';
import { inRoot } from '../../scripts/lib/project.js';
import { ensureChromium } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { serveFolder } from '../support/serve.js';
import { borderpost, writeApp } from './support.js';

const libraries = ['lib/angular/angular.min.js', 'lib/@uirouter/angularjs/release/angular-ui-router.min.js'];

const appOf = (states, { modules = ['ui.router'], scripts = [], more = '' } = {}) => ({
  'package.json': '{}',
  'index.html': `<!doctype html><html ng-app="app"><title>App</title><ui-view></ui-view>
    ${[...libraries, ...scripts, 'app.js'].map((source) => `<script src="${source}"></script>`).join('')}`,
  'app.js': `angular.module('app', ${JSON.stringify(modules)}).config(function ($stateProvider, $urlRouterProvider) {
    $urlRouterProvider.otherwise('/home');
    $stateProvider${states};
  })${more};`,
});

/** Serves each version, and runs the command on the source of the first. */
async function verify(versions, settings, args, addRoutes = () => {}) {
  const folders = versions.map((files) => writeApp(files));
  const routes = (app) => {
    app.use('/lib', express.static(inRoot('node_modules')));
    app.use('/kit', express.static(inRoot('dist')));
    addRoutes(app);
  };
  const servers = await Promise.all(folders.map((folder) => serveFolder(folder, routes)));
  const cwd = writeApp({ 'borderpost.config.json': JSON.stringify({ version: 1, verify: settings }) }, folders[0]);
  const urls = servers.flatMap(({ url }, index) => [index ? '--after' : '--before', url]);
  const env = { ...process.env, CHROME_BIN: ensureChromium() };
  const run = await borderpost(['verify', ...urls, '--json', '--no-pixels', ...args], { cwd, env });
  servers.forEach((server) => server.close());
  if (run.code === 2) return run;
  const result = JSON.parse(run.stdout);
  const screen = (name) => result.screens.find(({ state }) => state === name);
  return { ...run, ...result, screen, html: readFileSync(path.join(cwd, 'borderpost-verify.html'), 'utf8') };
}

describe('a walk of two versions', () => {
  const version = (isNew) =>
    appOf(`
      .state('home', { url: '/home', controller: function ($scope, $http) {
          $scope.n = 0;
          $http.get('/api/news').catch(angular.noop);
          (function poll() { $http.get('/api/poll').catch(function () { $http.get('/api/round').then(poll); }); })();
        },
        template: '<a ui-sref="order({ id: 7 })" hidden>7</a><button ng-click="a = 1">A</button><button ng-click="b = 1">B</button>' +
          '<button ng-click="n = ${isNew ? 2 : 1}">Add</button> {{ n }} <button ng-if="false" ng-click="never()">No</button>' })
      .state('order', { url: '/orders/:id', template: '<h1>Order</h1><iframe src="frame.html"></iframe>' })
      .state('login', { url: '/login', controller: function ($scope, $http, $state) {
          $scope.enter = function () { $http.post('/api/login', { word: $scope.word }).then(function () { $state.go('order', { id: 7 }); }); };
        },
        template: '<input id="word" type="password" ng-model="word"><button ng-click="enter()">Enter</button>${isNew ? '{{ word }}' : ''}' })
      .state('admin', { url: '/admin', template: '<h1>Admin</h1>',
        resolve: { me: function ($http, $state) { return $http.get('/api/me').catch(function () { ${isNew ? '' : "$state.go('order', { id: 7 });"} }); } } })`);
  const open = { open: '#!/login' };
  const cookie = { name: 'session', value: 'saved', domain: '127.0.0.1', path: '/', expires: -1 };
  const hits = [];
  let run;

  before(async () => {
    const settings = {
      users: {
        guest: {},
        ann: { signIn: [open, { type: '#word', text: 'first-word-1' }, { click: 'Enter' }] },
        bob: { browserState: 'bob.json' },
      },
      journeys: [{ name: 'Type', steps: [open, { type: '#word', text: 'second-word-2' }, { click: 'Nothing' }] }],
      exclude: { states: ['login'], urls: ['/api/poll'] },
    };
    const framed = (isNew) => ({
      ...version(isNew),
      'frame.html': `<script>fetch('/api/round?new=${isNew}')</script>`,
    });
    const old = { ...framed(false), 'bob.json': JSON.stringify({ cookies: [cookie], origins: [] }) };
    run = await verify([old, framed(true)], settings, [], (app) => {
      app.use('/api', (request, _response, next) => (hits.push(`${request.method} ${request.url}`), next()));
      app.post('/api/login', (_request, response) => response.cookie('session', 'typed').json({}));
      app.get('/api/me', (request, response) => response.status(request.headers.cookie ? 200 : 401).json({}));
      app.get('/api/round', (_request, response) => response.json({}));
      app.get('/api/news', (_request, response) => response.sendStatus(503));
    });
    assert.equal(run.code, 1, run.stderr);
  });

  test('takes params from links, and leaves out what an iframe reads', () => {
    assert.deepEqual([run.screen('order').result, run.screen('order').users], ['same', ['guest', 'ann', 'bob']]);
  });

  test('signs users in by steps and by a saved state, and sends no other write', () => {
    assert.deepEqual(run.screen('admin').users, ['ann', 'bob']);
    assert.deepEqual(
      hits.filter((hit) => /^POST|poll/.test(hit)),
      ['POST /login', 'POST /login'],
    );
  });

  test('finds a guest whom only the new side lets in', () => {
    const [{ user, differences }] = run.screen('admin').findings;
    assert.deepEqual([user, differences[0].aspect, differences[0].after], ['guest', 'address', '#!/admin']);
  });

  test('gives the shortest steps, and the handlers that never ran', () => {
    const { findings, handlersNotRun } = run.screen('home');
    assert.deepEqual(findings[0].steps, ['Open /home', 'Click button "Add"']);
    assert.deepEqual(
      handlersNotRun.map(({ source }) => source),
      ['ng-click="never()"'],
    );
  });

  test('says why a journey that differs has stopped, and shows no password that it typed', () => {
    const [{ result, reason, findings }] = run.journeys;
    assert.deepEqual([result, reason.code], ['different', 'failed']);
    assert.equal(findings[0].steps[1], 'Type the password into "#word"');
    assert.doesNotMatch(run.stdout + run.html, /first-word|second-word/);
  });

  test('warns of data that failed on both sides', () => {
    assert.equal(run.warnings.length, 1, run.warnings.join());
    assert.match(run.warnings[0], /api\/news was answered with 503/);
    assert.match(run.html, /api\/news was answered with 503/);
  });
});

const plain = appOf(
  `.state('home', { url: '/home', template: '<h1>Home</h1>' }).state('help', { url: '/help', template: '<h1>Help</h1>' })`,
);

test('the new version needs no AngularJS', async () => {
  const page = `<!doctype html><title>App</title><h1></h1><script>
    if (!location.hash) location.replace('#!/home');
    document.querySelector('h1').textContent = location.hash === '#!/home' ? 'Home' : 'Aid';</script>`;
  const { screen } = await verify([plain, { 'index.html': page }], {}, []);
  assert.deepEqual([screen('home').result, screen('help').result], ['same', 'different']);
});

test('a menu that only has the pointer of its links takes no step', async () => {
  const menu = appOf(`.state('home', { url: '/home',
    template: '<ul style="cursor: pointer"><li><button ng-click="a = 1">A</button></ul><p style="cursor: pointer">More</p>' })`);
  const { screen } = await verify([menu, menu], {}, []);
  assert.equal(screen('home').steps, 2);
});

test('an excluded control that is no selector is refused', async () => {
  const { code, stderr } = await verify([plain, plain], { exclude: { controls: ['a['] } }, []);
  assert.equal(code, 2);
  assert.match(stderr, /control 'a\[': it is not a CSS selector/);
});

test('one URL compares each legacy view with its screen, and a fall-back is not the same', async () => {
  const folder = writeApp({
    'side.js': `import '@angular/compiler';
      import { Component } from '@angular/core';
      import { angularSide } from ${JSON.stringify(inRoot('dist/esm/angular/index.js'))};
      const screen = (text) => Component({ selector: 'app-' + text, template: '<h1>' + text + '</h1>' })(class {});
      window.borderpostAngular = { Home: screen('Home'), Help: screen('Aid'), default: angularSide({}) };`,
  });
  await bundle(folder, {
    mode: 'development',
    entry: './side.js',
    devtool: false,
    resolve: { modules: [inRoot('node_modules')] },
  });
  const state = (name) =>
    `.state('${name.toLowerCase()}', { url: '/${name.toLowerCase()}', template: '<h1>${name}</h1>', screen: '${name}' })`;
  const app = appOf(['Home', 'Help', 'Lost'].map(state).join(''), {
    modules: ['borderpost'],
    scripts: ['kit/borderpost.min.js'],
    more: `.config(function (borderpostProvider) { borderpostProvider.configure({ angular: 'side/dist/main.js' }); })`,
  });
  const { screens, code } = await verify([app], {}, [], (server) => server.use('/side', express.static(folder)));
  assert.deepEqual(screens.map(({ state, result, reason }) => [state, result, reason?.code]).sort(), [
    ['help', 'different', undefined],
    ['home', 'same', undefined],
    ['lost', 'unreached', 'fell-back'],
  ]);
  assert.equal(code, 1);
});
