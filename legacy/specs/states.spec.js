import { accessMatrix, stateHarness, useStateTesting } from 'borderpost/testing';
import access from './access.json';
import { shop } from './shop.fixture.js';

describe("the shop's states", () => {
  useStateTesting();

  it('send a guest to sign in, and then on to the orders', async () => {
    const app = await stateHarness(shop);

    const refused = await app.visit('/orders?page=2');
    expect(refused).toBeRefused('app.public.signIn');
    expect(refused).toHaveLoadedNothing();

    const back = await app.signInAs('member');
    expect(back).toLandOn('app.private.orders.list', { page: 2 });
    expect(back.text).toContain('Order 1001');
  });

  it('have no faults', async () => {
    const app = await stateHarness(shop);
    expect(await app.audit()).toHaveNoFindings();
  });

  it('let in whom the table says', async () => {
    expect(await accessMatrix({ ...shop, params: { orderId: 1001 } })).toMatchAccess(access);
  }, 300_000);

  it('fetch the admin area for an admin alone', async () => {
    const app = await stateHarness({ ...shop, user: 'accountant' });
    const refused = await app.visit('/admin');
    expect(refused).toBeRefused('app.public.forbidden');
    expect(refused).toHaveLoadedNothing();

    await app.signInAs('admin');
    const entered = await app.visit('/admin');
    expect(entered).toRedirectThrough('app.private.admin');
    expect(entered).toLandOn('app.private.admin.users');
    expect(entered.text).toContain('Maya Lind');
  });

  it('page through the orders with no request, and lead from Angular to AngularJS and back', async () => {
    const app = await stateHarness({ ...shop, user: 'member' });
    await app.go('app.private.orders');
    expect((await app.click('Older')).requests).toEqual([]);
    expect(await app.click('Order 1001')).toLandOn('app.private.orders.detail', { orderId: 1001 });
    expect(await app.back()).toLandOn('app.private.orders.list', { page: 2 });
  });

  it('show an order or a URL that is not there as not found', async () => {
    const app = await stateHarness({ ...shop, user: 'member' });
    expect(await app.visit('/orders/7')).toLandOn('app.public.notFound');
    await app.visit('/');
    expect(await app.visit('/no-such-page')).toLandOn('app.public.notFound');
  });

  it('load the invoices from their plain script', async () => {
    const app = await stateHarness({ ...shop, user: 'accountant' });
    expect((await app.go('app.private.invoices')).text).toContain('INV-1001');
  });

  it('save the settings, and close them on sign-out', async () => {
    const app = await stateHarness({ ...shop, user: 'member' });
    await app.go('app.private.settings');
    await app.fill('City', 'Leiden');
    const { requests } = await app.click('Save settings');
    expect(requests[0].body.city).toBe('Leiden');
    expect(await app.signOut()).toLandOn('app.public.signIn');
  });
});
