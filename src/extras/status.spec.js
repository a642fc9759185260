import { deferred, until } from '../angularjs/app.fixture.js';
import { fixture, startExtras } from './extras.fixture.js';

const html = '<bp-loading></bp-loading><bp-failure></bp-failure><ui-view></ui-view>';
const textOf = (app, role) => app.find(`[role=${role}]`).innerText.replace(/\s+/g, ' ').trim();

describe('the loading indicator', () => {
  it('announces a slow move until it ends', async () => {
    const slow = deferred();
    const app = await startExtras({ loadingDelay: 1 }, { html, states: { slow: { load: () => slow.promise } } });
    expect(textOf(app, 'status')).toBe('');
    app.$state.go('slow');
    await until(() => textOf(app, 'status') === 'Loading…');
    slow.resolve();
    await app.settle();
    expect(app.text()).toBe('[slow]');
  });
});

describe('the failure message', () => {
  it('keeps the page, and its button makes the same move again', async () => {
    spyOn(window, 'fetch').and.rejectWith(new TypeError('Failed to fetch'));
    const load = jasmine.createSpy('load').and.rejectWith(new Error('Unable to load /lazy.js'));
    const app = await startExtras({}, { html, states: { lazy: { url: '/lazy/:id', load } } });
    await app.visit('/lazy/7');
    expect(textOf(app, 'alert')).toBe('That page could not be loaded. Check your connection. Try again Dismiss');
    load.and.resolveTo({});
    await app.click('button');
    expect([app.text(), app.url()]).toEqual(['[lazy]', '/lazy/7']);
  });

  it("shows that rights failed to load, in the app's own words, until it is dismissed", async () => {
    const setup = (module) =>
      module.run(['bpPermits', (permits) => permits.waitFor(Promise.reject(new Error('down')))]);
    const own = `<bp-failure texts="{ rights: '<b>Oh</b>', retry: 'Again', dismiss: 'Close' }"></bp-failure><ui-view />`;
    const app = await startExtras({}, { html: own, url: '/x', states: { x: { url: '/x', permit: 'x' } }, setup });
    expect(textOf(app, 'alert')).toBe('<b>Oh</b> Again Close');
    await app.click('button + button');
    expect(textOf(app, 'alert')).toBe('');
  });
});

describe('a chunk that a deployment removed', () => {
  async function openRemoved(settings) {
    const page = {
      location: { href: '', reload: jasmine.createSpy('reload') },
      history: { pushState: jasmine.createSpy() },
    };
    const setup = (module) =>
      module.decorator('$window', [
        '$delegate',
        (real) => new Proxy(real, { get: (_, key) => page[key] ?? bound(real, key) }),
      ]);
    const app = await startExtras(settings, {
      html,
      setup,
      states: { old: { url: '/old/:id', load: fixture('old.js') } },
    });
    await app.go('old', { id: 7 });
    return Object.assign(app, { page });
  }
  const bound = (real, key) => (typeof real[key] === 'function' ? real[key].bind(real) : real[key]);

  it('reloads only when the user asks', async () => {
    const app = await openRemoved({});
    expect(textOf(app, 'alert')).toContain('has been updated');
    expect(app.page.location.reload).not.toHaveBeenCalled();
    await app.click('button');
    expect(app.page.location.reload).toHaveBeenCalledTimes(1);
  });

  it('can reload by itself, at the intended URL, once', async () => {
    const first = await openRemoved({ reloadOnMissingChunk: true });
    expect(first.page.history.pushState).toHaveBeenCalledOnceWith(null, '', '#!/old/7');
    expect(first.page.location.reload).toHaveBeenCalledTimes(1);
    const second = await openRemoved({ reloadOnMissingChunk: true });
    expect(second.page.location.reload).not.toHaveBeenCalled();
    expect(textOf(second, 'alert')).toContain('has been updated');
  });
});
