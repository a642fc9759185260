import { until } from '../angularjs/app.fixture.js';
import { fixture, startExtras } from './extras.fixture.js';

function lazyStates() {
  const spy = (name) => jasmine.createSpy(name).and.resolveTo({});
  const [open, admin, screen, start] = ['open', 'admin', 'screen', 'start'].map(spy);
  const states = {
    open: { url: '/open/:id', load: open, resolve: { data: [() => fail('A prefetch ran a resolve')] } },
    staff: { url: '/staff', permit: 'admin', load: admin },
    modern: { url: '/modern', permit: 'admin', screen },
  };
  const angular = async () => ({ default: { start } });
  const fetched = () => [open, admin, screen, start].map((load) => load.calls.count());
  return { options: { states, settings: { angular } }, fetched };
}

describe('prefetch', () => {
  const html = '<a ui-sref="open({ id: 1 })"><b></b></a><a ui-sref="staff"></a><a ui-sref="modern"></a><ui-view />';
  async function hoverAll(app) {
    for (const link of app.element.querySelectorAll('a, b')) {
      link.dispatchEvent(new MouseEvent('mouseover', { bubbles: true }));
    }
    await app.settle();
  }

  it('is off unless it is asked for', async () => {
    const { options, fetched } = lazyStates();
    await hoverAll(await startExtras({}, { ...options, html }));
    expect(fetched()).toEqual([0, 0, 0, 0]);
  });

  for (const base of [undefined, '/shop/']) {
    it(`on hover fetches once what the user may enter, Angular too, with ${base ? 'HTML5' : 'hash'} URLs`, async () => {
      const { options, fetched } = lazyStates();
      const app = await startExtras({ prefetch: { hover: true } }, { ...options, html, base });
      await hoverAll(app);
      expect(fetched()).toEqual([1, 0, 0, 0]);
      app.permits.grant('admin');
      await hoverAll(app);
      expect([fetched(), app.at(), app.errors]).toEqual([[1, 1, 1, 1], 'app.public.home', []]);
    });
  }

  it('when idle follows the rights', async () => {
    spyOn(window, 'requestIdleCallback').and.callFake((task) => setTimeout(task));
    const { options, fetched } = lazyStates();
    const app = await startExtras({ prefetch: { idle: true } }, options);
    await until(() => fetched()[0]);
    await app.settle();
    expect(fetched()).toEqual([1, 0, 0, 0]);
    app.permits.grant('admin');
    await until(() => fetched()[3]);
    expect(fetched()).toEqual([1, 1, 1, 1]);
  });

  it('only downloads files, and leaves the page as it is', async () => {
    const load = ['orders/order-list.css', 'orders/words.js'].map(fixture);
    const app = await startExtras({}, { states: { files: { load } } });
    const sent = spyOn(window, 'fetch').and.callThrough();
    expect(await app.get('bpPrefetch')('files')).toBe(true);
    expect(sent.calls.allArgs().map(([url]) => url)).toEqual(load);
    expect(document.querySelector('link[href*="order-list"]')).toBeNull();
  });

  it('keeps quiet about a failure, which the move then tries again', async () => {
    const load = jasmine.createSpy('load').and.rejectWith(new Error('offline'));
    const app = await startExtras({}, { states: { lazy: { load } } });
    expect(await app.get('bpPrefetch')('lazy')).toBe(false);
    load.and.resolveTo({});
    expect([await app.go('lazy'), app.errors]).toEqual(['lazy', []]);
  });
});
