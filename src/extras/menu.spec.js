import { deferred } from '../angularjs/app.fixture.js';
import { startExtras } from './extras.fixture.js';

/** `label`, `(label)` when disabled, `*label` when active, and the children in brackets. */
const outline = (items) =>
  items
    .map(({ label, disabled, active, children }) => {
      const own = `${active ? '*' : ''}${disabled ? `(${label})` : label}`;
      return children.length ? `${own}[${outline(children)}]` : own;
    })
    .join(' ');

async function withMenu(source, states) {
  const app = await startExtras({}, { states });
  const menu = app.get('bpMenu')(source);
  const after = async (change) => (change(), await app.settle(), outline(menu.items));
  return Object.assign(app, { menu, after });
}

describe('a menu from the state tree', () => {
  const states = () => ({
    'app.public.about': { url: '/about', title: 'About', menu: true },
    'app.public.terms': { url: '/terms', menu: { label: 'Terms', in: 'footer' } },
    'app.private.shop': { url: '/shop', abstract: true, default: '.orders', menu: { label: 'Shop', order: -1 } },
    'app.private.shop.orders': { url: '/orders', permit: 'orders', menu: 'Orders' },
    'app.private.shop.stock': { url: '/stock', permit: 'stock', menu: { label: 'Stock', whenRefused: 'disable' } },
  });

  it('inherits rules, hides or disables, and follows the rights and the route', async () => {
    const app = await withMenu('main', states());
    expect(outline(app.menu.items)).toBe('About');
    expect(await app.after(() => app.signInAs({ permissions: ['orders'] }))).toBe('Shop[Orders (Stock)] About');
    expect(app.menu.items[0].href).toBe('#!/shop/orders');
    expect(app.menu.items[0].children[1].href).toBeUndefined();
    expect(await app.after(() => app.go('app.private.shop'))).toBe('*Shop[*Orders (Stock)] About');
    expect(outline(app.get('bpMenu')('footer').items)).toBe('Terms');
  });

  it('keeps a parent as a group when only its default child is refused', async () => {
    const app = await withMenu('main', states());
    expect(await app.after(() => app.signInAs({ permissions: ['stock'] }))).toBe('Shop[Stock] About');
    expect(app.menu.items[0].href).toBeUndefined();
  });

  it("lists a future state without loading it, and then the area's own entries", async () => {
    const load = jasmine.createSpy('load').and.callFake(async () => {
      app.get('bpStates').register([
        { name: 'lab', url: '/lab' },
        { name: 'lab.tests', url: '/tests', menu: 'Tests' },
      ]);
    });
    const app = await withMenu('main', { 'lab.**': { url: '/lab', menu: 'Lab', load } });
    expect([outline(app.menu.items), app.menu.items[0].href]).toEqual(['Lab', '#!/lab']);
    expect(load).not.toHaveBeenCalled();
    expect(await app.after(() => app.go('lab'))).toBe('*Lab[Tests]');
  });

  it('fails at registration for an entry with no label or an unknown key', async () => {
    const { $state } = await startExtras();
    const register = (menu) => () => $state.router.stateRegistry.register({ name: 'x', menu });
    expect(register(true)).toThrowError(/'x' in a menu: it has no label/);
    expect(register({ label: 'X', icon: 'x' })).toThrowError(/unknown key 'icon'/);
  });
});

describe('a menu given as data', () => {
  const entries = [
    {
      label: 'Staff',
      permit: 'staff',
      children: [
        { label: 'Admin', state: 'app.private.admin' },
        { label: 'Wiki', href: '/wiki/', permit: 'wiki' },
      ],
    },
    { label: 'Nowhere', state: 'missing' },
  ];

  it("passes a group's rule down, and drops a group with nothing in it", async () => {
    const app = await withMenu(entries);
    expect(await app.after(() => app.signInAs({ permissions: ['admin', 'wiki'] }))).toBe('');
    expect(await app.after(() => app.permits.grant('staff'))).toBe('Staff[Admin Wiki]');
    expect(await app.after(() => app.permits.set(['staff']))).toBe('');
  });

  it('leaves an entry out until its verdict, and stops with its scope', async () => {
    const app = await startExtras(
      {},
      { html: '<a ng-repeat="item in menu.items track by item.id">{{item.label}}</a>' },
    );
    const answer = deferred();
    app.permits.define('slow', () => answer.promise);
    const scope = app.$rootScope.$new();
    app.$rootScope.menu = app.get('bpMenu')([{ label: '<i>Slow</i>', href: '/slow', permit: 'slow' }], scope);
    await app.settle();
    expect(app.text()).toBe('');
    answer.resolve(true);
    await app.settle();
    expect(app.text()).toBe('<i>Slow</i>');
    scope.$destroy();
    app.permits.undefine('slow');
    expect(app.$rootScope.menu.items.length).toBe(1);
  });

  it('is refused when malformed', async () => {
    const app = await startExtras();
    expect(() => app.get('bpMenu')([{ label: 'A', permit: ['a'] }])).toThrowError(/'A' in a menu.*bare array/);
  });
});

describe('breadcrumbs', () => {
  it('come from the titles, stay current, and stay text', async () => {
    const app = await startExtras(
      {},
      {
        html: '<bp-breadcrumbs></bp-breadcrumbs><div hidden ui-view></div>',
        states: {
          shop: { abstract: true, title: 'Shop' },
          'shop.shelf': { url: '/shelf/:shelf', title: ({ params }) => params.shelf },
          'shop.shelf.item': { url: '/:id', params: { id: { dynamic: true } }, title: ({ params }) => params.id },
        },
      },
    );
    await app.go('shop.shelf.item', { shelf: 'Mugs', id: 'one' });
    await app.go('.', { id: '<img src=x>{{1+1}}' });
    const crumbs = [...app.element.querySelectorAll('li > *')];
    expect(crumbs.map((crumb) => [crumb.textContent, crumb.getAttribute('href'), crumb.ariaCurrent])).toEqual([
      ['Shop', null, null],
      ['Mugs', '#!/shelf/Mugs', null],
      ['<img src=x>{{1+1}}', null, 'page'],
    ]);
    expect(await app.click('a')).toBe('shop.shelf');
  });
});
