import { startSite } from '../angularjs/app.fixture.js';

async function refusedWith(redirectTo, held = []) {
  const app = await startSite({
    states: {
      'app.public.plans': { url: '/plans?need' },
      'app.public.pro': { url: '/pro/:id', permit: { all: ['paid', 'verified'], redirectTo } },
    },
  });
  app.permits.set(held);
  await app.visit('/pro/7');
  return app;
}

describe("a rule's redirectTo", () => {
  const plans = (need) => ({ state: 'app.public.plans', params: { need } });
  const map = { paid: plans('money'), default: ({ name }) => plans(name) };
  for (const [form, redirectTo, held, url] of [
    ['a name', 'app.public.about', [], '/about'],
    ['a relative name', '^.about', [], '/about'],
    ['a target with params', plans('x'), [], '/plans?need=x'],
    ['a function of the refusal', ({ name, params }) => plans(name + params.id), [], '/plans?need=paid7'],
    ['an async function', async () => 'app.public.about', [], '/about'],
    ['a function that leaves the choice', () => undefined, [], '/sign-in'],
    ['a map with the failing name', map, [], '/plans?need=money'],
    ['a map with a default', map, ['paid'], '/plans?need=verified'],
    ['a map with neither', { verified: 'app.public.about' }, [], '/sign-in'],
  ]) {
    it(`can be ${form}`, async () => {
      const app = await refusedWith(redirectTo, held);
      expect([app.url(), app.errors]).toEqual([url, []]);
    });
  }

  it('can keep the refused URL through its options', async () => {
    const app = await refusedWith({ state: 'app.public.about', options: { location: false } });
    expect([app.at(), app.url()]).toEqual(['app.public.about', '/pro/7']);
  });

  it('lets nobody in by throwing', async () => {
    const app = await refusedWith(jasmine.createSpy().and.throwError('oops'));
    expect([app.at(), app.messages()]).toEqual(['app.public.home', ['oops']]);
  });
});
