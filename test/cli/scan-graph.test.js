import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toJson } from '../../dist/esm/cli/commands/scan/to-json.js';
import { toText } from '../../dist/esm/cli/commands/scan/to-text.js';
import { scan } from './scan-support.js';

const app = scan({
  'app.js': `angular.module('app', [])
    .config(function ($stateProvider, ratesProvider) {
      $stateProvider
        .state('orders', { templateUrl: 'orders.html', controller: 'Orders' })
        .state('help', { template: '<p>{{ 1 | money }}</p>' })
        .state('remove', { onEnter($uibModal) { $uibModal.open({ template: 'Sure?' }); } });
    })
    .controller('Orders', function (editor) {})
    .factory('editor', function ($uibModal) {
      return () => $uibModal.open({ template: '<tree></tree>', resolve: { row: (store) => store.row } });
    })
    .service('store', function ($injector) { this.late = () => $injector.get('editor'); })
    .component('tree', { template: '<tree></tree>' })
    .filter('money', function (rates) {})
    .provider('rates', function () { this.$get = () => ({}); })
    .value('spare', 1);`,
  'orders.html': `<div ng-include="'total.html'"></div>`,
  'total.html': '{{ total | money }}',
});

test('each registration names the states that need it, through services, dialogs, includes and cycles', () => {
  assert.deepEqual(Object.fromEntries(toJson(app).registrations.map(({ name, neededBy }) => [name, neededBy])), {
    Orders: ['orders'],
    editor: ['orders'],
    store: ['orders'],
    tree: ['orders'],
    money: ['help', 'orders'],
    rates: ['help', 'orders'],
    spare: [],
  });
});

test('a config block counts as a user of the provider that it injects', () => {
  const rates = app.registrations.find(({ name }) => name === 'rates');
  assert.ok(app.graph.usersOf(rates).some(({ role }) => /config/.test(role)));
});

test('a dialog is listed once, wherever code opens it', () => {
  assert.deepEqual(
    toJson(app).dialogs.map(({ service, line, neededBy }) => [service, line, neededBy]),
    [
      ['$uibModal', 6, ['remove']],
      ['$uibModal', 10, ['orders']],
    ],
  );
  assert.equal(toText(app, true).match(/^ {2}dialog /gm).length, 1);
});
