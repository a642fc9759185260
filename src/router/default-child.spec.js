import { startApp, startSite } from '../angularjs/app.fixture.js';

const orders = (choice) => ({
  orders: { url: '/shop/{shop:int}/orders?sort', abstract: true, default: choice },
  'orders.list': { url: '/list?{page:int}', params: { note: null } },
  'orders.map': { url: '/map' },
});

describe('a default child', () => {
  const choices = {
    'a relative name': () => '.list',
    'an absolute name': () => 'orders.list',
    'an injectable function': () => ['$stateParams', ({ shop }) => (shop === 3 ? '.list' : '.map')],
    'a function that gives a $q promise': () => ['$timeout', ($timeout) => $timeout(() => '.list')],
    'an async function': () => [async () => 'orders.list'],
    'a promise': () => Promise.resolve('.list'),
  };
  const ways = {
    URL: (app) => app.visit('/shop/3/orders?sort=up&page=2#end'),
    '$state.go': (app) => app.go('orders', { shop: 3, sort: 'up', page: 2, '#': 'end' }),
    'ui-sref': (app) => app.click('a'),
    redirectTo: (app) => app.visit('/old/3?sort=up&page=2#end'),
  };
  for (const [kind, choice] of Object.entries(choices)) {
    for (const [way, move] of Object.entries(ways)) {
      it(`given as ${kind} is reached by ${way}, with params and query`, async () => {
        const app = await startSite({
          html: `<a ui-sref="orders({ shop: 3, sort: 'up', page: 2, '#': 'end' })"></a><ui-view></ui-view>`,
          states: { ...orders(choice()), old: { url: '/old/{shop:int}?sort', redirectTo: 'orders' } },
        });
        expect(await move(app)).toBe('orders.list');
        expect(app.url()).toBe('/shop/3/orders/list?sort=up&page=2#end');
        expect(app.$state.params.page).toBe(2);
        expect(app.errors).toEqual([]);
      });
    }
  }

  it('follows chains from a cold load, for states of any module order', async () => {
    const app = await startApp({
      url: '/a?q=1',
      states: {
        'a.b.c': { url: '/c?q' },
        'a.b': { url: '/b', abstract: true, default: '.c' },
        a: { url: '/a', abstract: true, default: '.b' },
      },
    });
    expect(app.history()).toEqual(['/a/b/c?q=1']);
  });

  it('gets params that are not in the URL from code, but never from the query', async () => {
    const app = await startSite({ states: orders('.list') });
    await app.go('orders', { shop: 1, note: 'hello' });
    expect(app.$state.params.note).toBe('hello');
    await app.go('app.public.home');
    await app.visit('/shop/2/orders?note=forged');
    expect(app.$state.params.note).toBeNull();
  });

  it('gives a link to the parent an href, and makes it active for every child', async () => {
    const app = await startSite({
      settings: { borders: { public: { default: '.about' } } },
      html: `<a id="orders" ui-sref="orders({ shop: 3 })" ui-sref-active="on"></a>
        <a id="border" ui-sref="app.public"></a><ui-view></ui-view>`,
      states: orders('.list'),
    });
    expect(app.find('#border').getAttribute('href')).toBe('#!/about');
    expect(app.$state.href('orders', { shop: 3, page: 2 })).toBe('#!/shop/3/orders/list?page=2');
    for (const child of ['orders.list', 'orders.map']) {
      await app.go(child, { shop: 3 });
      expect(app.find('#orders').className).toContain('on');
    }
  });

  it("corrects the URL when the parent's is typed at the child", async () => {
    const app = await startSite({ url: '/shop/3/orders/list', states: orders('.list') });
    await app.visit('/shop/3/orders');
    expect(app.url()).toBe('/shop/3/orders/list');
  });

  it('yields to a child with the same URL', async () => {
    const app = await startApp({
      url: '/a',
      states: { a: { url: '/a', abstract: true, default: '.other' }, 'a.index': { url: '' }, 'a.other': { url: '/x' } },
    });
    expect(app.at()).toBe('a.index');
  });

  it('can wait for a resolve, which runs once, with no screen in between', async () => {
    const account = jasmine.createSpy('account').and.resolveTo({ start: '.map' });
    const states = orders(['account', ({ start }) => start]);
    states.orders.resolve = { account: [account] };
    const app = await startSite({ states });
    const landed = [];
    app.get('$transitions').onSuccess({}, (transition) => void landed.push(transition.to().name));
    await app.go('orders', { shop: 1 });
    expect(landed).toEqual(['orders.map']);
    expect(account).toHaveBeenCalledTimes(1);
  });

  it('is judged by its own rule, and an outside one by the rule of the parent too', async () => {
    const states = { ...orders('.list'), door: { abstract: true, permit: 'x', default: 'app.public.about' } };
    states['orders.list'].permit = 'x';
    const app = await startSite({ states });
    expect(await app.go('orders', { shop: 1 })).toBe('app.public.signIn');
    await app.go('app.public.home');
    expect(await app.go('door')).toBe('app.public.signIn');
  });

  it('fails once, and keeps the page, if it is missing or its function fails', async () => {
    const app = await startSite({
      states: {
        missing: { abstract: true, default: '.nope' },
        empty: { abstract: true, default: [() => undefined] },
        rejects: { abstract: true, default: [() => Promise.reject(new Error('offline'))] },
      },
    });
    for (const name of ['missing', 'empty', 'rejects']) expect(await app.go(name)).toBe('app.public.home');
    expect(app.messages()).toEqual([
      jasmine.stringContaining("no state 'missing.nope'"),
      jasmine.stringMatching(/'empty'.*target is undefined/),
      'offline',
    ]);
  });
});
