import { Component, Injectable, InjectionToken, inject } from '@angular/core';
import angular from 'angular';
import { startSite } from '../../angularjs/app.fixture.js';
import { changeDetection } from '../hybrid.fixture.js';
import { angularSide, shareServices } from '../index.js';

const PRICE = new InjectionToken('price', { factory: () => 2 });

@Injectable({ providedIn: 'root' })
class Cart {
  readonly price = inject(PRICE);
  count = 0;
}

@Component({ template: '<button (click)="cart.count = cart.count + 1">{{ cart.count * cart.price }}</button>' })
class CartScreen {
  readonly cart = inject(Cart);
}

const standIn = (name: string) => ['bpAngular', (bpAngular: any) => bpAngular.service(name)];

describe('shared services', () => {
  const ng = angular.module('ng') as any;
  let before: [unknown[], number][];
  beforeEach(() => (before = [ng._invokeQueue, ng._runBlocks].map((list) => [list, list.length])));
  afterEach(() => before.forEach(([list, length]) => list.splice(length)));

  const sideWith = (tokens: any = { cart: Cart, price: PRICE }) =>
    angularSide({ providers: [changeDetection()], services: shareServices(tokens) });

  function start(fetchAngular: () => unknown, setUp: (module: any) => unknown = () => {}) {
    const module = angular.module('shared', []).factory('cart', standIn('cart')).factory('price', standIn('price'));
    setUp(module);
    return startSite({
      setup: (site: any) => site.requires.push('shared'),
      settings: { angular: fetchAngular },
      states: { cart: { url: '/cart', screen: CartScreen } },
    });
  }

  it('are not there before Angular has been fetched, and are the same for both frameworks afterwards', async () => {
    const app = await start(async () => ({ default: sideWith() }));
    expect(() => app.get('cart')).toThrowError(/'cart'.*Angular has not started/);

    await app.go('cart');
    await app.click('button');

    expect(app.get('cart')).toBeInstanceOf(Cart);
    expect(app.get('cart').count).toBe(1);
    expect(app.errors).toEqual([]);
  });

  it('reach a run block if the side is loaded first, and a later screen gets that instance', async () => {
    const side = sideWith();
    const app = await start(
      async () => ({ default: side }),
      (module) => module.run(['cart', (cart: Cart) => (cart.count = 5)]),
    );
    await app.go('cart');

    expect(app.find('button').textContent).toBe('10');
    expect(app.errors).toEqual([]);
  });

  it("show an AngularJS decorator's result to Angular too", async () => {
    const app = await start(
      async () => ({ default: sideWith() }),
      (module) => module.decorator('price', ['$delegate', (price: number) => price * 10]),
    );
    await app.go('cart');

    expect(app.get('cart').price).toBe(20);
  });

  it('are made anew for each injector, which needs no kit', () => {
    sideWith();
    const modules = ['ng', ['$provide', ($provide: any) => void $provide.factory('cart', standIn('cart'))]];
    const [first, second] = [0, 1].map(() => angular.injector(modules as any, true).get<Cart>('cart'));

    expect(first?.price).toBe(2);
    expect(first).not.toBe(second);
  });

  it('refuse a token that cannot make itself', async () => {
    const side = sideWith({ cart: new InjectionToken('bare') });
    const app = await start(async () => ({ default: side }));

    expect(() => app.get('cart')).toThrowError(/share 'cart'.*cannot make itself/);
  });
});
