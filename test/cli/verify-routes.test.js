import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadApp } from '../../dist/esm/cli/model/load-app.js';
import { AddressBook } from '../../dist/esm/cli/verify/walk/address-book.js';
import { matchRoutes, routesOf } from '../../dist/esm/cli/verify/walk/routes.js';
import { writeApp } from './support.js';

const app = loadApp(
  writeApp({
    'app.js': `angular.module('app', ['ui.router']).config(function ($stateProvider) {
      $stateProvider
        .state('orders', { url: '/orders?page' })
        .state('orders.new', { url: '/new' })
        .state('orders.one', { url: '/:id' })
        .state('orders.one.edit', { url: '/edit' })
        .state('orders.year', { url: '^/years/{year:int}' })
        .state('orders.dialog', {})
        .state('user', { url: '/users/:id' })
        .state('tax', { url: '/tax/:year' });
    });`,
  }),
  {},
);
const routes = [...routesOf(app, app.states).values()];
const named = (name) => routes.find(({ state }) => state.name === name);

test('an address leads to the route that fits it best', () => {
  const match = (address) => matchRoutes(routes, address).map(({ route, values }) => [route.state.name, ...values]);
  assert.deepEqual(match('/orders?page=2'), [['orders']]);
  assert.deepEqual(match('/orders/new'), [['orders.new']]);
  assert.deepEqual(match('/orders/7/edit'), [['orders.one.edit', '7']]);
  assert.deepEqual(match('/years/2020'), [['orders.year', '2020']]);
  assert.deepEqual(match('/years/last'), []);
  assert.equal(named('orders.dialog'), undefined);
});

test("a link's params serve the routes that mean the same by them", () => {
  const book = new AddressBook(routes, {});
  book.note(['/orders/undefined', '/orders/7', '/years/2020']);
  assert.equal(book.addressOf(named('orders.one.edit')), '/orders/7/edit');
  assert.equal(book.addressOf(named('tax')), '/tax/2020');
  assert.equal(book.addressOf(named('user')), undefined);
  assert.deepEqual(book.missingFor(named('user')), ['id']);
});

test('configured params come before those of links', () => {
  const book = new AddressBook(routes, { 'orders.one': { id: 'a b', page: 3 } });
  book.note(['/orders/7']);
  assert.equal(book.addressOf(named('orders.one')), '/orders/a%20b?page=3');
});
