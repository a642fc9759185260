import { startSite } from '../angularjs/app.fixture.js';

describe('the title', () => {
  let before;
  beforeEach(() => ([before, document.title] = [document.title, 'Own']));
  afterEach(() => (document.title = before));

  const states = () => ({
    shop: { title: 'Shop', resolve: { name: [() => '<b>{{1+1}}</b>'] } },
    'shop.plain': {},
    'shop.list': {
      params: { page: { dynamic: true, value: 1 } },
      resolve: { count: ['$stateParams', ({ page }) => page * 10] },
      rerun: { count: ['page'] },
      title: ({ params, resolves }) => `${resolves.name} ${params.page} of ${resolves.count}`,
    },
  });

  it("is the nearest state's, as text, stays current, and gives the page's own back", async () => {
    const app = await startSite({ states: states() });
    const titles = [];
    for (const move of [['shop.plain'], ['shop.list'], ['.', { page: 2 }], ['app.public.home']]) {
      await app.go(...move);
      titles.push(document.title);
    }
    expect(titles).toEqual(['Shop', '<b>{{1+1}}</b> 1 of 10', '<b>{{1+1}}</b> 2 of 20', 'Own']);
  });

  it('can be formatted, or left alone', async () => {
    const alone = await startSite({ states: states(), settings: { title: false } });
    await alone.go('shop');
    expect(document.title).toBe('Own');
    const app = await startSite({ states: states(), settings: { title: (title) => `${title} | Kiln` } });
    await app.go('shop');
    expect(document.title).toBe('Shop | Kiln');
  });
});
