import requireJsSource from 'requirejs.html!=!requirejs/require.js';
import { deferred, until } from '../angularjs/app.fixture.js';
import { fixture, startExtras } from './extras.fixture.js';

const sheets = () => [...document.querySelectorAll('link[href*="/extras/fixtures/"]')];
afterEach(() => sheets().forEach((link) => link.remove()));

const files = { template: fixture('{path}.html'), css: fixture('{path}.css') };
const states = () => ({
  'app.public.orders': { abstract: true },
  'app.public.orders.orderList': { convention: true, screen: undefined },
});

describe('a path convention', () => {
  it("supplies a state's controller, template and CSS", async () => {
    const convention = { ...files, script: fixture('{path}.js'), controller: '{Name}Controller' };
    const setup = (module) => (window.specApp = module.name);
    const app = await startExtras({ convention }, { states: states(), setup });
    await app.go('app.public.orders.orderList');
    expect([app.text(), app.errors]).toEqual(['from a script', []]);
    expect(getComputedStyle(app.find('.orders')).color).toBe('rgb(4, 5, 6)');
  });

  it('says what is missing when none is set', async () => {
    await expectAsync(startExtras({}, { states: states() })).toBeRejectedWithError(/no 'convention' is set/);
  });
});

describe("the app's RequireJS", () => {
  let requirejs;
  beforeEach(() => {
    // In a function of its own, so that its globals leave with the spec.
    [requirejs, window.define] = new Function(`${requireJsSource}; return [requirejs, define];`).call(window);
    requirejs.config({ baseUrl: fixture('') });
  });
  afterEach(() => delete window.define);

  it('loads a controller by convention, with what it depends on', async () => {
    const app = await startExtras({ requirejs, convention: { ...files, amd: '{path}.amd' } }, { states: states() });
    await app.go('app.public.orders.orderList');
    expect([app.text(), app.errors]).toEqual(['from an AMD module', []]);
  });

  it('loads an AngularJS module, and tries again after a failure', async () => {
    requirejs.config({ paths: { moving: 'nowhere' } });
    const app = await startExtras({ requirejs }, { states: { amd: { load: { amd: 'moving' } } } });
    expect(await app.go('amd')).toBe('app.public.home');
    expect(app.errors.map(({ code }) => code)).toEqual(['missing-chunk']);
    requirejs.config({ paths: { moving: 'amd-module' } });
    expect(await app.go('amd')).toBe('amd');
    expect(app.get('amdValue')).toBe(7);
  });
});

describe("an area's CSS", () => {
  const html = '<p class="orders">always here</p><ui-view></ui-view>';
  const css = fixture('orders/order-list.css');
  const applies = (app) => getComputedStyle(app.find('.orders')).color === 'rgb(4, 5, 6)';

  it('applies from entry to exit, each time', async () => {
    const app = await startExtras({}, { html, states: { area: { css }, 'area.page': {} } });
    const seen = [];
    for (const name of ['area', 'area.page', 'app.public.home', 'area.page', 'app.public.home']) {
      await app.go(name);
      seen.push(applies(app));
    }
    expect([seen, sheets()]).toEqual([[true, true, false, true, false], []]);
  });

  it('does not touch the page that is still shown, or stay after a move that failed', async () => {
    const slow = deferred();
    const data = jasmine.createSpy('resolve').and.returnValue(slow.promise);
    const app = await startExtras({}, { html, states: { area: { css, resolve: { data: [data] } } } });
    app.$state.go('area');
    await until(() => data.calls.any());
    expect([sheets().length, applies(app)]).toEqual([1, false]);
    slow.reject(new Error('down'));
    await app.settle();
    expect(sheets()).toEqual([]);
  });
});
