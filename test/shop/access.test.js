import assert from 'node:assert/strict';
import { recordDownloads, useJourneys } from './visitor.js';

const journey = useJourneys();
const FORBIDDEN = 'You do not have access to that page';
// Text from the admin area's script, stylesheet and templates.
const ADMIN_CONTENT = /\/api\/users|admin-menu|Back office/;

journey(
  "a guest's deep link leads to sign-in, and then back to it",
  async ({ open, seeHeading, seePath, seeText, submitSignIn, requests }) => {
    await open('/orders?page=2');
    await seeHeading('Sign in');
    await seePath('/sign-in');
    assert.deepEqual(
      requests.filter((url) => /\/api\/orders|order-list/.test(url)),
      [],
    );

    await submitSignIn('member');
    await seeText('Page 2 of 3');
    await seePath('/orders?page=2');
  },
);

journey(
  "a guest's deep link into the lazy admin area opens after an admin signs in",
  async ({ open, seeHeading, seePath, submitSignIn }) => {
    await open('/admin/stock');
    await seeHeading('Sign in');
    await submitSignIn('admin');
    await seeHeading('Stock');
    await seePath('/admin/stock');
  },
);

journey(
  'a wrong password is explained, and the right one then works',
  async ({ page, open, button, link, expectStatus }) => {
    expectStatus(401);
    await open('/sign-in');
    await page.getByLabel('Email').fill('member@example.com');
    await page.getByLabel('Password').fill('guess');
    await button('Sign in').click();
    await page.getByRole('alert').getByText('The email or password is wrong.').waitFor();

    await page.getByLabel('Password').fill('member-demo');
    await button('Sign in').click();
    await link('Orders').waitFor();
  },
);

for (const [role, links] of Object.entries({
  guest: ['Products', 'About'],
  member: ['Products', 'About', 'Orders', 'Settings'],
  accountant: ['Products', 'About', 'Orders', 'Invoices', 'Settings'],
  admin: ['Products', 'About', 'Orders', 'Invoices', 'Settings', 'Admin'],
})) {
  journey(`the ${role}'s menu offers only what they may enter`, async ({ page, open, signInAs, link }) => {
    await (role === 'guest' ? open('/') : signInAs(role));
    await link(links.at(-1)).waitFor();
    assert.deepEqual(await page.getByRole('navigation', { name: 'Main' }).getByRole('link').allInnerTexts(), links);
  });
}

journey(
  'a member cannot enter admin or invoices, and none of their files is requested',
  async ({ page, signInAs, open, seeHeading, requests }) => {
    const downloadsWith = await recordDownloads(page);
    await signInAs('member');
    for (const path of ['/admin', '/admin/users', '/invoices']) {
      await open(path);
      await seeHeading(FORBIDDEN);
    }
    assert.deepEqual(
      requests.filter((url) => /\/(js|app|api)\/.*(admin|users|invoices)/.test(url)),
      [],
    );
    assert.deepEqual(downloadsWith(ADMIN_CONTENT), []);
  },
);

journey('an admin can enter admin, which is fetched only then', async ({ page, signInAs, follow, seePath }) => {
  const downloadsWith = await recordDownloads(page);
  await signInAs('admin');
  assert.deepEqual(downloadsWith(ADMIN_CONTENT), []);

  await follow('Admin', 'Users');
  await seePath('/admin/users');
  assert.notDeepEqual(downloadsWith(ADMIN_CONTENT), []);
  const menu = page.getByRole('navigation', { name: 'Admin' });
  assert.equal(await menu.evaluate((element) => getComputedStyle(element).backgroundColor), 'rgb(39, 70, 63)');
});

journey(
  'Back works after a default child and after a refusal',
  async ({ page, signInAs, follow, open, seeHeading, seePath }) => {
    await signInAs('accountant');
    await follow('About', 'About us');
    await follow('Orders');
    await page.goBack();
    await seeHeading('About us');

    await open('/admin/stock');
    await seeHeading(FORBIDDEN);
    await page.goBack();
    await seeHeading('About us');
    await seePath('/about');
  },
);

journey('a reload keeps the session', async ({ page, signInAs, follow, seeHeading, seePath, button }) => {
  await signInAs('member');
  await follow('Settings');
  await page.reload();
  await seeHeading('Settings');
  await seePath('/settings');
  await button('Sign out').waitFor();
});

journey(
  'signing out leaves the private screen, for good',
  async ({ page, signInAs, follow, button, seeHeading, seeText, open }) => {
    await signInAs('member');
    await follow('Orders');
    const told = page.waitForResponse('**/api/sign-out');
    await button('Sign out').click();
    await seeText('You have signed out.');
    assert.equal((await told).status(), 204);
    assert.equal(await page.getByRole('table').count(), 0);

    await open('/orders');
    await seeHeading('Sign in');
  },
);

journey(
  'an expired token is renewed without a word',
  async ({ signInAs, skipServerMinutes, expectStatus, follow, requests }) => {
    await signInAs('member');
    skipServerMinutes(20);
    expectStatus(401);
    await follow('Settings');
    assert.equal(requests.filter((url) => url.endsWith('/api/refresh')).length, 1);
  },
);

journey(
  'a session that the server has ended leads to sign-in, with the reason',
  async ({ page, signInAs, follow, skipServerMinutes, expectStatus, button, seeText, submitSignIn, seeHeading }) => {
    await signInAs('member');
    await follow('Settings');
    skipServerMinutes(24 * 60);
    expectStatus(401);
    await button('Save settings').click();
    await seeText(/Your session .* Please sign in again/);
    assert.equal(await page.getByLabel('Street').count(), 0);

    await submitSignIn('member');
    await seeHeading('Settings');
  },
);

journey(
  'a sign-out in one tab takes another off its private screen',
  async ({ page, context, signInAs, follow, seeHeading }) => {
    await signInAs('member');
    await follow('Settings');
    const other = await context.newPage();
    await other.goto(page.url());
    await other.getByRole('heading', { name: 'Settings', level: 1 }).waitFor();
    await other.getByRole('button', { name: 'Sign out' }).click();
    await seeHeading('Sign in');
  },
);

journey('the sign-in page is for guests only', async ({ signInAs, open, seePath }) => {
  await signInAs('member');
  await open('/sign-in');
  await seePath('/');
});
