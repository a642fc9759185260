import { Component, inject, input, model, output, signal } from '@angular/core';
import { until } from '../angularjs/app.fixture.js';
import { startHybrid } from './hybrid.fixture.js';
import { injectLegacy, legacyToken } from './index.js';

let alive: unknown[] = [];
beforeEach(() => (alive = []));

describe('a screen beside AngularJS', () => {
  const Cart = legacyToken<{ count: number }>('cart');

  @Component({
    selector: 'cart-page',
    template: '<button (click)="add()" (mousemove)="moved()">{{ cart.count }} {{ note }} {{ time() }}</button>',
  })
  class CartPage {
    cart = inject(Cart);
    note = 'waiting';
    time = signal(0);
    constructor() {
      alive.push(this);
      injectLegacy<any>('$timeout')(() => (this.note = 'ready'));
    }
    add() {
      this.cart.count++;
    }
    moved() {
      this.time.update((time) => time + 1);
    }
  }

  const startCart = () =>
    startHybrid({
      url: '/cart',
      html: '<header>{{cart.count}}</header><ui-view></ui-view>',
      states: { cart: { url: '/cart', screen: () => CartPage } },
      setup: (module) =>
        module.value('cart', { count: 0 }).run(['$rootScope', 'cart', (scope, cart) => (scope.cart = cart)]),
    });

  it('shares AngularJS services, and both sides repaint', async () => {
    const app = await startCart();
    await until(() => app.text() === '0 0 ready 0');
    await app.click('button');
    expect(app.text()).toBe('1 1 ready 0');
    app.$rootScope.$apply(() => (app.get('cart').count = 5));
    expect(app.text()).toBe('5 5 ready 0');
  });

  it('repaints for mouse moves and timers without a digest', async () => {
    const app = await startCart();
    await until(() => app.text().includes('ready'));
    // The outlet's entry ends with a frame and a digest of its own.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    await app.settle();
    const digests = spyOn(app.$rootScope, '$digest').and.callThrough();
    for (let move = 0; move < 100; move++)
      app.find('button').dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
    await until(() => app.text().endsWith(' 100'));
    setTimeout(() => (alive[0] as CartPage).time.set(-1));
    await until(() => app.text().endsWith(' -1'));
    expect(digests).not.toHaveBeenCalled();
  });

  @Component({ selector: 'app-editor', template: '{{ name() }} {{ tab() }} {{ zoom() }}' })
  class Editor {
    name = input.required<string>();
    tab = model.required<string>();
    zoom = model(0);
    saved = output<string>();
    closed = output<number>();
    mayLeave = true;
    constructor() {
      alive.push(this);
    }
    uiCanExit() {
      return this.mayLeave;
    }
  }

  it('has required inputs at first render, and reports outputs and models back', async () => {
    const saved = jasmine.createSpy('saved');
    const app = await startHybrid({
      url: '/edit?tab=one',
      html: '<div ui-view zoom="level" closed="result = $event"></div>',
      setup: (module) => module.run(['$rootScope', (scope) => (scope.level = 2)]),
      states: {
        edit: {
          url: '/edit?tab',
          params: { tab: { dynamic: true } },
          resolve: { name: [() => 'Ada'], saved: [() => saved] },
          screen: Editor,
        },
      },
    });
    expect(app.text()).toBe('Ada one 2');
    const editor = alive[0] as Editor;
    editor.saved.emit('draft');
    editor.closed.emit(9);
    editor.tab.set('two');
    editor.zoom.set(3);
    await app.settle();
    expect(saved).toHaveBeenCalledOnceWith('draft');
    expect(app.url()).toBe('/edit?tab=two');
    expect([app.$rootScope.level, app.$rootScope.result]).toEqual([3, 9]);
    editor.mayLeave = false;
    expect(await app.go('app.public.home')).toBe('edit');
    expect(app.errors).toEqual([]);
  });
});

describe('a dynamic param', () => {
  const params = { ids: { dynamic: true, array: true }, filter: { dynamic: true, type: 'json' } };
  const changes = [{ ids: ['1'] }, { ids: ['1'] }, { filter: { a: 1 } }, { filter: { a: 1 } }, { ids: ['1', '2'] }];
  const expected = [{ ids: ['1'] }, { filter: { a: 1 } }, { ids: ['1', '2'] }];

  it('tells a legacy view, a screen and its inputs of the same changes, for lists and objects too', async () => {
    const heard = { legacy: [] as unknown[], screen: [] as unknown[], inputs: [] as unknown[] };
    @Component({ selector: 'param-probe', template: '' })
    class Probe {
      ids = input<string[]>();
      filter = input<object>();
      uiOnParamsChanged = (changed: unknown) => heard.screen.push(changed);
      ngOnChanges(all: Record<string, any>) {
        const later = Object.entries(all).filter(([, change]) => !change.firstChange);
        if (later.length)
          heard.inputs.push(Object.fromEntries(later.map(([id, { currentValue }]) => [id, currentValue])));
      }
    }
    function Legacy(this: any) {
      this.uiOnParamsChanged = (changed: unknown) => heard.legacy.push(changed);
    }
    const views = { old: { template: ' ', controller: Legacy }, new: { screen: Probe } };
    const app = await startHybrid({
      html: '<div ui-view="old"></div><div ui-view="new"></div>',
      states: { list: { url: '/list?ids&filter', params, views } },
    });
    await app.go('list');
    for (const change of changes) await app.go('.', structuredClone(change));
    expect(heard).toEqual({ legacy: expected, screen: expected, inputs: expected });
  });

  it('brings a resolve that ran again to the same instance', async () => {
    @Component({ selector: 'rows-probe', template: '{{ rows() }}' })
    class Rows {
      rows = input.required<string>();
      constructor() {
        alive.push(this);
      }
    }
    const list = {
      params: { page: { dynamic: true, value: 1 } },
      resolve: { rows: ['$transition$', (transition: any) => `rows ${transition.params().page}`] },
      rerun: { rows: ['page'] },
      screen: Rows,
    };
    const app = await startHybrid({ states: { list } });
    await app.go('list');
    await app.go('.', { page: 2 });
    expect([app.text(), alive.length]).toEqual(['rows 2', 1]);
  });
});
