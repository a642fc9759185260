import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { compareSnapshots } from '../../dist/esm/cli/verify/probe/compare.js';
import { aspects } from '../../dist/esm/cli/config/verify-types.js';
import { inRoot } from '../../scripts/lib/project.js';
import { bundle } from '../support/bundle.js';
import { writeApp } from './support.js';
import { click, read, startTime, useProbes } from './verify-probe-support.js';

const scripts = (...sources) => sources.map((source) => `<script src="${source}"></script>`).join('');
const angularJS = ['/lib/angular/angular.min.js', '/lib/@uirouter/angularjs/release/angular-ui-router.min.js'];

const app = `
angular.module('app', ['borderpost']).config(['$stateProvider', '$urlRouterProvider', 'borderpostProvider', (states, urls, kit) => {
  kit.configure({ useScreen: true, angular: window.angularSource });
  urls.otherwise('/order');
  states.state('order', {
    url: '/order',
    template: '<p>{{ opened }}</p><p>{{ saved }}</p><button ng-click="save()">Save</button>',
    controller: ['$scope', '$timeout', function (scope, timeout) {
      scope.opened = (Date.now() - ${startTime}) + ' ' + Math.random();
      scope.save = () => { timeout(() => (scope.saved = Date.now() - ${startTime}), 300); scope.missing.total++; };
    }],
    screen: 'Order',
  });
}]);`;

const angularSide = `
import '@angular/compiler';
import { Component, provideZoneChangeDetection, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { angularSide } from ${JSON.stringify(inRoot('dist/esm/angular/index.js'))};
const Order = Component({
  selector: 'app-order',
  template: '<p>{{ opened }}</p><p>{{ saved() }}</p><button (click)="save()">Save</button>',
})(class {
  opened = (Date.now() - ${startTime}) + ' ' + Math.random();
  saved = signal('');
  save() { setTimeout(() => this.saved.set(Date.now() - ${startTime}), 300); this.missing.total++; }
});
const providers = window.Zone ? [provideZoneChangeDetection()] : [];
if (window.angular) window.borderpostAngular = { Order, default: angularSide({ providers }) };
else bootstrapApplication(Order, { providers });`;

describe('a probe of real frameworks', () => {
  const open = useProbes();
  const folder = writeApp({ 'angular-side.js': angularSide, 'app.js': app });
  before(() =>
    bundle(folder, {
      mode: 'development',
      devtool: false,
      entry: './angular-side.js',
      resolve: { modules: [inRoot('node_modules')] },
    }),
  );
  const hybrid = (source, ...first) => `<body ng-app="app" ng-strict-di><div ui-view></div>
    <script>angularSource = '${source}'</script>${scripts(...first, ...angularJS, '/kit/borderpost.min.js', 'app.js')}`;
  const zone = '/lib/zone.js/bundles/zone.umd.js';

  async function walk(html, useScreen) {
    const probe = await open(html, { folder, useScreen });
    await click(probe, 'button');
    return { snapshot: await probe.snapshot(aspects.slice(1)), router: await probe.router() };
  }

  it('sees no difference between a legacy view and its screen, with zone.js, without it, and with no AngularJS', async () => {
    const legacy = await walk(hybrid('dist/main.js?late'), false);
    assert.deepEqual(legacy.router, { state: 'order', legacyViews: ['order'] });
    assert.deepEqual(legacy.snapshot.text.slice(1), ['1300', 'Save']);
    assert.deepEqual(legacy.snapshot.errors, ['TypeError']);
    const shown = { state: 'order', legacyViews: [] };
    for (const [html, router] of [
      [hybrid('dist/main.js?late'), shown],
      [hybrid('dist/main.js?late', zone), shown],
      [`<body><app-order></app-order>${scripts('dist/main.js')}`, undefined],
    ]) {
      const side = await walk(html, true);
      assert.deepEqual(side.snapshot.errors, legacy.snapshot.errors);
      assert.deepEqual(side.router, router);
      assert.deepEqual(compareSnapshots(legacy.snapshot, side.snapshot).differences, []);
    }
  });

  it('tells a fall-back from a screen', async () => {
    const { router } = await walk(hybrid('missing.js'), true);
    assert.deepEqual(router, { state: 'order', legacyViews: ['order'] });
  });

  it('runs ngAnimate and $interval with no kit, under a strict policy', async () => {
    const probe = await open(
      {
        'index.html': `<link rel="stylesheet" href="app.css"><body ng-app="app" ng-csp><div ui-view></div>
          ${scripts(...angularJS, '/lib/angular-animate/angular-animate.min.js', 'app.js')}`,
        'app.css': 'p.ng-leave { transition: opacity 0.4s } p.ng-leave-active { opacity: 0 }',
        'app.js': `angular.injector(['ng']);
          angular.module('app', ['ui.router', 'ngAnimate'])
            .config(($stateProvider) => void $stateProvider.state('home', {
              template: '<p ng-if="!gone">Note</p><button ng-click="gone = true">{{ polls }}</button>',
              controller: function ($scope, $interval) { $scope.polls = 0; $interval(() => $scope.polls++, 300); },
            }))
            .run(($state) => void $state.go('home'));`,
      },
      { headers: { 'Content-Security-Policy': "default-src 'self'" }, useScreen: true },
    );
    assert.deepEqual(await read(probe), ['Note', '3']);
    await click(probe, 'button');
    const { text, errors } = await probe.snapshot(['text', 'errors']);
    assert.deepEqual({ text, errors }, { text: ['6'], errors: [] });
    assert.deepEqual(await probe.router(), { state: 'home', legacyViews: [] });
    assert.equal(await probe.page.evaluate(() => globalThis.__borderpostInjector.has('$animateCss')), true);
  });
});
