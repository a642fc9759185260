import assert from 'node:assert/strict';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { mapPage } from '../../dist/esm/cli/plan/map/page.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { largePlan, own, planned, planOf } from './plan-support.js';
import { writeApp } from './support.js';

describe('the migration map', () => {
  const large = largePlan();
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  async function open(t, plan, { hash = '', ...options } = {}) {
    const folder = writeApp({ 'map.html': mapPage(plan, (name) => `screens/${encodeURIComponent(name)}.md`) });
    const { page, problems, requests, close } = await openPage(browser, {
      viewport: { width: 1440, height: 900 },
      ...options,
    });
    await page.goto(pathToFileURL(path.join(folder, 'map.html')).href + hash);
    t.after(async () => {
      await close();
      assert.deepEqual(problems, []);
      assert.deepEqual(
        requests.filter((url) => !/map\.html|^data:/.test(url)),
        [],
      );
    });
    return page;
  }
  const shown = (page) => page.locator('a.state:visible').evaluateAll((rows) => rows.map((row) => row.dataset.state));
  const heading = (page, name) => page.getByRole('complementary').getByRole('heading', { name, exact: true }).waitFor();

  it('shows 200 states in two screenfuls, with no name cut off and a colour for each area', async (t) => {
    const page = await open(t, large);
    assert.deepEqual((await shown(page)).sort(), large.states.map(({ name }) => name).sort());
    const layout = await page.evaluate(() => {
      const main = document.querySelector('main');
      return {
        screenfuls: Math.ceil(main.scrollHeight / main.clientHeight),
        sideways: main.scrollWidth - main.clientWidth,
        cut: [...document.querySelectorAll('.name')].filter((name) => name.scrollWidth > name.clientWidth).length,
        colours: new Set([...document.querySelectorAll('.area')].map((area) => getComputedStyle(area).borderTopColor))
          .size,
      };
    });
    assert.deepEqual(layout, { screenfuls: 2, sideways: 0, cut: 0, colours: large.areas.length });
  });

  it('searches what a screen uses, filters by status, and keeps the parents of a match', async (t) => {
    const page = await open(t, large);
    await page.keyboard.press('/');
    await page.keyboard.type('QuotesApi history');
    assert.deepEqual(await shown(page), [
      'app.sales',
      'app.sales.quotes',
      'app.sales.quotes.detail',
      'app.sales.quotes.detail.history',
    ]);
    assert.equal(await page.getByRole('status').textContent(), '1 of 200 states');

    await page.keyboard.type(' nonsense');
    assert.ok(await page.getByText('No state matches').isVisible());

    await page.getByRole('searchbox').fill('');
    await page.getByRole('button', { name: /^Blocked/ }).click();
    const blocked = large.states.filter(({ screen }) => screen?.status === 'blocked');
    assert.equal(await page.locator('a.match').count(), blocked.length);
  });

  it('opens details by keyboard, follows a link, and goes back', async (t) => {
    const page = await open(t, large);
    await page.getByRole('searchbox').fill('tickets');
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await heading(page, 'app.support.tickets');
    const details = page.getByRole('complementary');
    assert.match(
      await details.innerText(),
      /permit: 'view:support' from app\.support\n[^]*ticketsApi in ticketsApi\.js:1/,
    );
    assert.equal(
      await details.getByText("Open this screen's note").getAttribute('href'),
      'screens/app.support.tickets.md',
    );

    await details.getByRole('link', { name: 'app.support.tickets.detail', exact: true }).click();
    await heading(page, 'app.support.tickets.detail');
    await page.goBack();
    await heading(page, 'app.support.tickets');
    await page.keyboard.press('Escape');
    await heading(page, 'What keeps AngularJS alive');
  });

  it("opens on the state in its address, with that state's row and details in view on a phone", async (t) => {
    const page = await open(t, large, { hash: '#state=app.admin.users', viewport: { width: 390, height: 800 } });
    const row = await page.locator('[aria-current]').boundingBox();
    const details = await page.getByRole('complementary').boundingBox();
    assert.ok(row.y >= 0 && row.y + row.height <= details.y && details.y < 600, JSON.stringify({ row, details }));
  });

  it("keeps the app's text as text", async (t) => {
    const odd = `</template></script><img src=x>"'&amp; 50% #1`;
    const state = planned(
      odd,
      { uses: [own('service', odd)], blockers: [{ file: odd, line: 1, text: odd }] },
      { url: odd },
    );
    const page = await open(t, planOf([state], { title: odd, groundwork: [odd] }));
    await page.locator('a.state').click();
    await heading(page, odd);
    assert.equal(await page.locator('h1').textContent(), odd);
    assert.equal(await page.locator('img').count(), 0);
  });

  for (const [colorScheme, hash] of [
    ['light', ''],
    ['dark', '#state=app.sales.orders'],
  ]) {
    it(`passes axe-core in the ${colorScheme} scheme`, async (t) => {
      const page = await open(t, planOf(large.states.slice(0, 60), { groundwork: ['Upgrade first.'] }), {
        colorScheme,
        hash,
      });
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate(() => window.axe.run());
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      assert.ok(passes.some(({ id }) => id === 'color-contrast'));
    });
  }
});
