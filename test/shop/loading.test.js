import assert from 'node:assert/strict';
import { useJourneys } from './visitor.js';

const journey = useJourneys();
const ADMIN_CHUNK = '**/js/admin.js';

journey('a slow area shows the loading indicator until it is there', async ({ page, signInAs, link, seeHeading }) => {
  await signInAs('admin');
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(ADMIN_CHUNK, (route) => released.then(() => route.continue()));
  await link('Admin').click();
  const indicator = page.getByRole('status').getByText('Loading…');
  await indicator.waitFor();
  release();
  await seeHeading('Users');
  await indicator.waitFor({ state: 'detached' });
});

journey(
  'an area that fails to load keeps the screen, and opens on a second try',
  async ({ page, signInAs, follow, link, button, seeHeading, seePath, expectProblem }) => {
    expectProblem(/ERR_INTERNET_DISCONNECTED|Loading chunk admin failed/);
    await signInAs('admin');
    await follow('About', 'About us');
    await page.route(ADMIN_CHUNK, (route) => route.abort('internetdisconnected'));
    await link('Admin').click();
    await page.getByRole('alert').getByText('That page could not be loaded').waitFor();
    await seeHeading('About us');
    await seePath('/about');

    await page.unroute(ADMIN_CHUNK);
    await button('Try again').click();
    await seeHeading('Users');
    assert.equal(await button('Try again').count(), 0);
  },
);

journey(
  'a chunk that a deployment removed causes one reload, at the wanted address',
  async ({ page, signInAs, link, seeText, seePath, expectProblem }) => {
    expectProblem(/status of 404|Loading chunk admin failed/);
    await signInAs('admin');
    let loads = 0;
    page.on('load', () => loads++);
    await page.route(ADMIN_CHUNK, (route) => route.fulfill({ status: 404 }));
    await link('Admin').click();
    await seeText('This app has been updated');
    await seePath('/admin');
    assert.equal(loads, 1);
  },
);

journey('pointing at a link fetches its code, and no data', async ({ page, signInAs, link, requests }) => {
  await signInAs('admin');
  const fetched = page.waitForResponse(ADMIN_CHUNK);
  await link('Admin').hover();
  await fetched;
  assert.deepEqual(
    requests.filter((url) => url.endsWith('/api/users')),
    [],
  );
});

journey('the admin area has a menu, breadcrumbs and styles of its own', async ({ page, signInAs, follow }) => {
  const sheets = page.locator('link[href$="admin.css"]');
  await signInAs('admin');
  await follow('Admin', 'Users');
  await follow('Stock');
  const texts = (name, role) => page.getByRole('navigation', { name, exact: true }).getByRole(role).allInnerTexts();
  assert.deepEqual(await texts('Admin', 'link'), ['Users', 'Stock']);
  assert.deepEqual(await texts('Breadcrumb', 'listitem'), ['Back office', 'Stock']);
  assert.equal(await sheets.count(), 1);
  await follow('About', 'About us');
  assert.equal(await sheets.count(), 0);
});
