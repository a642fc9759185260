import { Component, Injectable, Input, inject, input, numberAttribute, signal } from '@angular/core';
import angular from 'angular';
import { startSite, until } from '../angularjs/app.fixture.js';
import { BpSref, BpView } from './index.js';
import { startHybrid } from './hybrid.fixture.js';

let alive: unknown[] = [];
beforeEach(() => (alive = []));

@Component({ selector: 'order-list', template: '{{ rows().join() }} page {{ page() + 1 }} by {{ sort }}' })
class OrderList {
  rows = input.required<string[]>();
  page = input(0, { transform: numberAttribute });
  @Input() sort = '';
  ngOnInit() {
    alive.push(this);
  }
  ngOnDestroy() {
    alive.splice(alive.indexOf(this), 1);
  }
}

const orders = (screen: unknown = async () => ({ OrderList })) => ({
  url: '/orders?page&sort',
  params: { page: { dynamic: true, value: '0' }, sort: { dynamic: true } },
  resolve: { rows: [() => ['a', 'b']] },
  screen,
});

describe('a screen', () => {
  it('starts Angular with the first move that needs it, and only once', async () => {
    const app = await startHybrid({
      states: { orders: orders(), old: { ...orders(), url: '/old', redirectTo: 'app' } },
    });
    await app.go('app.public.about');
    await app.go('old');
    app.errors.length = 0;
    expect(app.fetchAngular).not.toHaveBeenCalled();
    for (const name of ['orders', 'app.public.home', 'orders']) await app.go(name);
    expect(app.fetchAngular).toHaveBeenCalledTimes(1);
    expect(app.errors).toEqual([]);
  });

  for (const base of [undefined, '/shop/']) {
    it(`opens on a cold deep link, running each check and resolve once, with ${base ? 'HTML5' : 'hash'} URLs`, async () => {
      const rows = jasmine.createSpy('rows').and.returnValue(['x']);
      const check = jasmine.createSpy('check').and.returnValue(true);
      const app = await startHybrid({
        base,
        url: '/orders?page=4&sort=name',
        states: { orders: { ...orders(), permit: 'check', resolve: { rows: [rows] } } },
        setup: (module) => module.run(['bpPermits', (permits) => permits.define('check', check)]),
      });
      expect(app.text()).toBe('x page 5 by name');
      await app.go('app.public.home');
      await app.go('orders');
      expect([rows.calls.count(), check.calls.count()]).toEqual([2, 2]);
    });
  }

  const forms = {
    'a default export': async () => ({ default: OrderList, Layout }),
    'the component': async () => OrderList,
    'a class': OrderList,
    'an exported name': 'OrderList',
  };
  for (const [name, screen] of Object.entries(forms)) {
    it(`can be given as ${name}`, async () => {
      const app = await startHybrid({
        url: '/orders?sort=id',
        exports: { OrderList },
        states: { orders: orders(screen) },
      });
      expect(app.text()).toBe('a,b page 1 by id');
    });
  }

  it('starts without ocLazyLoad', async () => {
    const app = await startHybrid({ requires: ['borderpost'], url: '/orders?sort=id', states: { orders: orders() } });
    expect(app.text()).toBe('a,b page 1 by id');
  });

  it('keeps its instance when a dynamic param changes, and is destroyed on exit', async () => {
    const app = await startHybrid({ url: '/orders', states: { orders: orders() } });
    const [first] = alive;
    await app.go('.', { page: 2, sort: 'date' });
    expect(app.text()).toBe('a,b page 3 by date');
    expect(alive).toEqual([jasmine.is(first)]);
    await app.go('app.public.home');
    expect(alive).toEqual([]);
  });

  it('is destroyed with the whole app', async () => {
    const app = await startHybrid({ url: '/orders', states: { orders: orders() } });
    app.stop();
    expect([alive, app.errors]).toEqual([[], []]);
  });

  it('stands in named views beside legacy ones, and renames by bindings', async () => {
    const views = { side: { screen: () => OrderList, bindings: { sort: 'by' } }, $default: { template: 'legacy' } };
    const app = await startHybrid({
      url: '/page?by=size',
      html: '<div ui-view="side"></div><div ui-view></div>',
      states: { page: { url: '/page?by', resolve: orders().resolve, views } },
    });
    expect(app.text()).toBe('a,b page 1 by size legacy');
  });

  @Component({
    selector: 'app-layout',
    imports: [BpView, BpSref],
    template: `<a bpSref=".legacy" [bpParams]="{ id: 7 }" bpSrefActive="on" class="link">link</a>
      @if (open()) {
        <bp-view />
      }
      <bp-view name="note" />`,
  })
  class Layout {
    open = signal(true);
    constructor() {
      alive.push(this);
    }
  }

  const layoutStates = () => ({
    layout: { url: '/layout', screen: () => Layout },
    'layout.legacy': { url: '/:id', views: { $default: { template: 'child {{1 + 1}}' }, note: { template: 'note' } } },
    'layout.orders': orders(),
  });

  it('can be a layout with legacy and Angular children, and link to them', async () => {
    const app = await startHybrid({ url: '/layout/orders?sort=id', states: layoutStates() });
    expect(app.text()).toBe('link a,b page 1 by id');
    expect(app.find('a').getAttribute('href')).toBe('#!/layout/7');
    expect(app.find('a').className).toBe('link');
    expect(await app.click('a')).toBe('layout.legacy');
    expect(app.text()).toBe('link child 2 note');
    expect(app.find('a').className).toBe('link on');
    (alive[0] as Layout).open.set(false);
    await until(() => app.text() === 'link note');
    (alive[0] as Layout).open.set(true);
    await until(() => app.text() === 'link child 2 note');
    expect(app.errors).toEqual([]);
  });

  it('starts a child view with itself, in time to hear that it has loaded', async () => {
    @Component({ selector: 'app-frame', imports: [BpView], template: '<bp-view />' })
    class Frame {}
    function listen($scope) {
      $scope.$on('greeting', () => ($scope.word = 'heard'));
    }
    const app = await startHybrid({
      states: {
        frame: { screen: () => Frame },
        'frame.child': { template: '{{ word }}', controller: ['$scope', listen] },
      },
    });
    app.$rootScope.$on('$viewContentLoaded', ({ targetScope }, config) => {
      if (config?.viewDecl.$context.name === 'frame') targetScope.$broadcast('greeting');
    });
    await app.go('frame.child');
    expect(app.text()).toBe('heard');
  });

  it('leaves no scope, watcher, hook, view or element data behind', async () => {
    const app = await startHybrid({ states: layoutStates() });
    const countScopes = (scope) => (scope ? 1 + countScopes(scope.$$childHead) + countScopes(scope.$$nextSibling) : 0);
    const trip = async () => {
      await app.go('layout.legacy', { id: 1 });
      await app.go('layout.orders');
      await app.go('app.public.home');
      return {
        scopes: countScopes(app.$rootScope),
        watchers: app.$rootScope.$$watchersCount,
        hooks: ['onBefore', 'onSuccess'].map((name) => app.get('$transitions').getHooks(name).length),
        views: app.get('$view').available().length,
        elements: Object.keys((angular.element as any).cache).length,
        screens: alive.filter((screen) => screen instanceof OrderList).length,
      };
    };
    const baseline = await trip();
    await trip();
    expect(await trip()).toEqual({ ...baseline, screens: 0 });
  });

  @Injectable({ providedIn: 'root' })
  class Singleton {
    id = Math.random();
  }

  @Component({
    selector: 'app-own',
    template: '{{ own }} {{ side }}',
    providers: [{ provide: 'own', useValue: 'mine' }],
  })
  class Own {
    own = inject('own' as any);
    side = inject('side' as any);
    singleton = inject(Singleton);
    constructor() {
      alive.push(this);
    }
  }

  it("sees its own providers and the side's, and shares root singletons", async () => {
    const app = await startHybrid({
      providers: [{ provide: 'side', useValue: 'ours' }],
      exports: { Singleton },
      states: { own: { screen: () => Own } },
    });
    await app.go('own');
    expect(app.text()).toBe('mine ours');
    expect(app.get('bpAngular').service('Singleton')).toBe((alive[0] as Own).singleton);
  });

  it('keeps the page and names the fault when it cannot be shown', async () => {
    const states = {
      none: { screen: async () => ({}) },
      two: { screen: async () => ({ Own, OrderList }) },
      unknown: { screen: 'Nope' },
    };
    const app = await startHybrid({ states });
    for (const name of Object.keys(states)) expect(await app.go(name)).toBe('app.public.home');
    expect(app.messages()).toEqual([
      jasmine.stringMatching(/screen of 'none'.*0 components/),
      jasmine.stringMatching(/screen of 'two'.*2 components.*default export/),
      jasmine.stringMatching(/screen of 'unknown'.*'Nope'.*does not export/),
    ]);
    const unset = await startSite({ states: { orders: orders() } });
    await unset.go('orders');
    expect(unset.messages()).toEqual([jasmine.stringContaining("'angular' setting is missing")]);
  });
});
