import assert from 'node:assert/strict';
import { useJourneys } from './visitor.js';

const journey = useJourneys();

journey('home leads to a product, and about tells of the shop', async ({ page, open, follow, seeText }) => {
  await open('/');
  await follow('Round teapot');
  await seeText('€54.00');
  await follow('About', 'About us');
  await seeText('Mended for free');
  assert.equal(await page.title(), 'About - Kiln & Kettle');
});

journey(
  'search and category narrow the products, live in the URL and fetch nothing',
  async ({ page, open, link, seeText, seePath, requests }) => {
    await open('/products');
    await seeText('8 of 8 products');
    await link('Kitchen').click();
    await seeText('3 of 8 products');
    await page.getByLabel('Search').pressSequentially('kettle');
    await seePath('/products?q=kettle&category=kitchen');
    await seeText('1 of 8 products');
    assert.equal(requests.filter((url) => url.endsWith('/api/products')).length, 1);

    await page.reload();
    await link('Stovetop kettle').waitFor();
    assert.equal(await page.getByLabel('Search').inputValue(), 'kettle');
    await link('Table').click();
    await seeText('Nothing matches');
    await link('Products').click();
    await seeText('8 of 8 products');
  },
);

journey(
  'a guest fills the cart, signs in and orders',
  async ({ page, open, button, link, follow, seeText, seeHeading, submitSignIn, row }) => {
    await open('/products/morning-mug');
    await page.getByLabel('Quantity').fill('3');
    await button('Add to cart').click();
    await follow('Cart 3', 'Your cart');
    await page.reload();
    await seeText('Total €54.00');

    await follow('Sign in to order', 'Sign in');
    await submitSignIn('member');
    await seeHeading('Your cart');
    await button('Place order').click();
    await seeHeading('Order 1019');
    await row('Morning mug €18.00 3 €54.00').waitFor();
    await link('Cart 0').waitFor();
  },
);

journey(
  'the order list pages, links to an order and fills the cart',
  async ({ page, signInAs, follow, link, row, seeText, seePath, requests }) => {
    await signInAs('member');
    await follow('Orders');
    await seeText('Your orders, newest first.');
    await seePath('/orders');
    const table = await page.getByRole('table').elementHandle();
    await link('Older').click();
    await seeText('Page 2 of 3');
    await link('Older').click();
    await seeText('Page 3 of 3');
    await seePath('/orders?page=3');
    assert.equal(await page.title(), 'Orders, page 3 - Kiln & Kettle');
    assert.ok(await table.evaluate((element) => element.isConnected), 'paging keeps the screen');
    assert.equal(requests.filter((url) => url.endsWith('/api/orders')).length, 1);

    await row('Order 1001').getByRole('button', { name: 'Order again' }).click();
    await link('Cart 1').waitFor();
    assert.equal(await link('Order 1001').getAttribute('href'), '/orders/1001');
    await follow('Order 1001');
    await seeText('Total €18.00');
    await page.goBack();
    await seeText('Page 3 of 3');
  },
);

journey(
  'an accountant sees every order and marks an invoice as paid',
  async ({ page, signInAs, follow, row, seeText }) => {
    await signInAs('accountant');
    await follow('Orders');
    await seeText("Every customer's orders");
    await follow('Invoices');
    const total = page.getByRole('definition').first();
    assert.equal(
      await total.evaluate((element) => getComputedStyle(element).fontSize),
      '28px',
      'its stylesheet applies',
    );

    await page.getByLabel('Open invoices only').check();
    await row('INV-1001').waitFor({ state: 'detached' });
    await row('INV-1018').getByRole('button', { name: 'Mark as paid' }).click();
    await row('INV-1018').waitFor({ state: 'detached' });
    await page.reload();
    await row('INV-1018').getByText('Paid', { exact: true }).waitFor();
  },
);

journey(
  'the settings form refuses bad input and saves good input',
  async ({ page, signInAs, follow, button, seeText, requests }) => {
    await signInAs('member');
    await follow('Settings');
    await page.getByLabel('Street').fill('');
    await page.getByLabel('Postcode').fill('!');
    await button('Save settings').click();
    await seeText('Enter a street and house number.');
    await seeText('Enter a postcode of 3 to 10 letters and digits.');
    assert.ok(await page.getByLabel('Street').evaluate((element) => element === document.activeElement));
    assert.equal(requests.filter((url) => url.endsWith('/api/settings')).length, 1, 'nothing is sent');

    await page.getByLabel('Street').fill('7 <b>Quay</b> {{ 1 + 1 }}');
    await page.getByLabel('Postcode').fill('1011 AA');
    await page.getByLabel('Tell me when').check();
    await button('Save settings').click();
    await seeText('Your settings are saved.');
    await page.reload();
    await page.getByRole('checkbox', { checked: true }).waitFor();
    assert.equal(await page.getByLabel('Street').inputValue(), '7 <b>Quay</b> {{ 1 + 1 }}');
  },
);

journey(
  'an admin changes a role and restocks a product',
  async ({ page, signInAs, follow, row, seeText, open, button }) => {
    await signInAs('admin');
    await follow('Admin', 'Users');
    await page.getByLabel('Role of Maya Lind').selectOption({ label: 'accountant' });
    await seeText('Maya Lind now has the role accountant.');
    assert.ok(await page.getByLabel('Role of Ada Novak').isDisabled());

    await follow('Stock');
    await row('Beeswax candles').getByText('Sold out').waitFor();
    await page.getByLabel('Stock of Beeswax candles').fill('3');
    await row('Beeswax candles').getByRole('button', { name: 'Save' }).click();
    await row('Beeswax candles').getByText('Only 3 left').waitFor();
    await open('/products/beeswax-candles');
    await button('Add to cart').waitFor();
  },
);

journey(
  'an unknown address or product is not found, and keeps its URL',
  async ({ open, seeHeading, seePath, expectStatus }) => {
    await open('/no/such/page');
    await seeHeading('We could not find that page');
    await seePath('/no/such/page');
    expectStatus(404);
    await open('/products/no-such-thing');
    await seeHeading('We could not find that page');
    await seePath('/products/no-such-thing');
  },
);

journey('no screen overflows a phone', async ({ page, signInAs, open }) => {
  await signInAs('admin');
  await page.setViewportSize({ width: 360, height: 740 });
  for (const path of ['/', '/products', '/products/stem-vase', '/orders', '/invoices', '/settings', '/admin/stock']) {
    await open(path);
    await page.getByRole('heading', { level: 1 }).waitFor();
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), path);
  }
});
