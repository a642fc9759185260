import { deferred, startSite } from '../angularjs/app.fixture.js';

describe('a resolve that depends on a dynamic param', () => {
  async function startList(rows, view = { template: '{{$resolve.rows}}' }) {
    const built = jasmine.createSpy('controller');
    const other = jasmine.createSpy('other');
    const app = await startSite({
      url: '/list?page=1',
      setup: (module) =>
        module.component('rowList', { bindings: { rows: '<' }, template: '{{$ctrl.rows}}', controller: [built] }),
      states: {
        list: {
          url: '/list?page&sort',
          params: { page: { dynamic: true }, sort: { dynamic: true } },
          resolve: { rows: ['$stateParams', ({ page }) => rows(page)], other: [other] },
          rerun: { rows: ['page'] },
          ...(view.template && { controller: [built] }),
          ...view,
        },
        'list.detail': { url: '/detail', resolve: { copy: ['rows', (value) => value] }, template: '' },
      },
    });
    return Object.assign(app, { built, other });
  }

  for (const view of [{ template: '{{$resolve.rows}}' }, { component: 'rowList' }]) {
    it(`runs again for that param only, and updates the same ${Object.keys(view)[0]}`, async () => {
      const rows = jasmine.createSpy('rows').and.callFake(async (page) => `page ${page}`);
      const app = await startList(rows, view);
      await app.go('.', { sort: 'name' });
      await app.visit('/list?page=2&sort=name');
      expect(app.text()).toBe('page 2');
      expect([rows, app.other, app.built].map((spy) => spy.calls.count())).toEqual([2, 1, 1]);
      expect(app.errors).toEqual([]);
    });
  }

  it('gives its new value to a child that is entered later, or at the same time', async () => {
    const app = await startList((page) => `page ${page}`);
    const copy = () => app.get('$uiRouterGlobals').successfulTransitions.peekTail().injector().get('copy');
    await app.go('.', { page: '2' });
    await app.go('list.detail');
    expect(copy()).toBe('page 2');
    await app.go('list');
    await app.go('list.detail', { page: '3' });
    expect([copy(), app.text()]).toEqual(['page 3', 'page 3']);
  });

  it('drops an older answer that comes late', async () => {
    const slow = deferred();
    const app = await startList((page) => (page === '2' ? slow.promise : `page ${page}`));
    app.$state.go('.', { page: '2' });
    await app.ticks();
    await app.go('.', { page: '3' });
    slow.resolve('page 2');
    await app.settle();
    expect([app.text(), app.url(), app.errors]).toEqual(['page 3', '/list?page=3', []]);
  });

  it('keeps the old value and URL when it fails', async () => {
    const app = await startList((page) => (page === '2' ? Promise.reject(new Error('down')) : `page ${page}`));
    await app.go('.', { page: '2' });
    expect([app.text(), app.url(), app.messages()]).toEqual(['page 1', '/list?page=1', ['down']]);
    await app.visit('/list?page=2');
    expect([app.text(), app.url()]).toEqual(['page 1', '/list?page=1']);
  });
});

describe('a param default from a service', () => {
  const start = (url, region) =>
    startSite({
      url,
      setup: (module) => module.value('region', region),
      states: {
        'app.private.shop': { url: '/shop/:region?q', paramDefaults: { region: ['region', (ask) => ask()] } },
        'app.private.shop.item': { url: '/item/:id' },
      },
    });

  it('fills in what a move leaves out, for children too, and only for someone who may enter', async () => {
    const region = jasmine.createSpy('region').and.resolveTo('eu');
    const app = await start('/', region);
    await app.go('app.private.shop');
    expect(region).not.toHaveBeenCalled();
    await app.signInAs();
    expect(app.url()).toBe('/shop/eu');
    await app.go('app.public.home');
    await app.go('app.private.shop.item', { id: 4, q: 'x' });
    expect(app.url()).toBe('/shop/eu/item/4?q=x');
    await app.visit('/shop/us');
    expect([app.url(), region.calls.count(), app.errors]).toEqual(['/shop/us', 2, []]);
    await app.visit('/shop/?q=y');
    expect(app.url()).toBe('/shop/eu?q=y');
  });

  it('fails once if it gives nothing', async () => {
    const app = await start('/', async () => undefined);
    await app.signInAs();
    expect(await app.go('app.private.shop')).toBe('app.public.home');
    expect(app.messages()).toEqual([jasmine.stringContaining("default of 'region' gave nothing")]);
  });
});

describe('regex and typed params', () => {
  const url = '/{code:[a-z]{2}}/{id:int}?{from:date}&{on:bool}';
  const ways = { default: { abstract: true, default: '.view' }, redirectTo: { redirectTo: 'item.view' } };

  for (const [key, parent] of Object.entries(ways)) {
    it(`keep their types through ${key}`, async () => {
      const states = { item: { url, ...parent }, 'item.view': { url: '/view' } };
      const app = await startSite({ url: '/de/7?from=2024-02-29&on=1', states });
      expect(app.url()).toBe('/de/7/view?from=2024-02-29&on=1');
      expect({ ...app.$state.params }).toEqual({ '#': null, code: 'de', id: 7, from: new Date(2024, 1, 29), on: true });
      await app.go('item', { code: 'fr', id: 0, from: null, on: false });
      expect(app.url()).toBe('/fr/0/view?on=0');
      await app.go('app.public.home');
      expect(await app.visit('/deu/7')).toBe('app.public.home');
    });
  }
});

describe('several states behind one URL', () => {
  for (const kind of ['sync', 'async']) {
    it(`are chosen by a ${kind} function, each time that the params change`, async () => {
      const choose = ({ slug }) => (slug === 'bars' ? '.list' : '.venue');
      const app = await startSite({
        url: '/paris/bars',
        states: {
          place: {
            url: '/:city/:slug',
            abstract: true,
            default: ['$stateParams', kind === 'sync' ? choose : async (params) => choose(params)],
          },
          'place.list': {},
          'place.venue': {},
        },
      });
      expect([app.at(), app.url()]).toEqual(['place.list', '/paris/bars']);
      expect(await app.visit('/paris/le-coq')).toBe('place.venue');
      expect(await app.go('place', { city: 'rome', slug: 'bars' })).toBe('place.list');
      expect(await app.back()).toBe('place.venue');
      expect([app.url(), app.errors]).toEqual(['/paris/le-coq', []]);
    });
  }
});
