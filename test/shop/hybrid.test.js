// Unlike the other journeys, these rely on the order list being the only Angular screen.
import assert from 'node:assert/strict';
import { takeCensus } from './census.js';
import { recordDownloads, useJourneys } from './visitor.js';

const journey = useJourneys();
// What survives minification: the definitions in compiled classes, and names in Angular's core, its bridge and RxJS.
const ANGULAR_CONTENT =
  /(ɵ|\\u0275)(cmp|dir|fac|prov)=|__ngContext__|ng-version|\$\$angularInjector|UnsubscriptionError/;

journey('no Angular byte is requested before the Angular screen', async ({ page, signInAs, follow }) => {
  const downloadsWith = await recordDownloads(page);
  await signInAs('admin');
  for (const screen of ['Products', 'Morning mug', 'Invoices', 'Settings']) await follow(screen);
  await follow('Admin', 'Users');
  assert.deepEqual(downloadsWith(ANGULAR_CONTENT), []);

  await follow('Orders');
  assert.deepEqual(downloadsWith(/__ngContext__/), ['/js/angular.js']);
  assert.ok(downloadsWith(ANGULAR_CONTENT).includes('/js/order-list.js'));
  assert.equal(await page.evaluate(() => typeof window.Zone), 'undefined');
});

journey(
  '50 trips between a legacy and an Angular screen leave nothing behind',
  async ({ page, signInAs, follow, seeText }) => {
    async function travel(trips) {
      for (let trip = 0; trip < trips; trip++) {
        await follow('Orders');
        await follow('About', 'About us');
      }
    }

    await signInAs('member');
    await follow('Orders');
    await seeText('Page 1 of 3');
    const onScreen = await takeCensus(page);
    await follow('About', 'About us');
    await travel(2);
    const before = await takeCensus(page);
    assert.equal(onScreen.components, 1, 'the census sees a live component');
    assert.equal(before.components, 0);
    for (const kind of ['scopes', 'watchers', 'routerHooks', 'cachedElements']) assert.ok(before[kind] > 0, kind);

    await travel(50);
    assert.deepEqual(await takeCensus(page), before);
  },
);

journey('100 mouse moves in the Angular screen cause no digest', async ({ page, signInAs, follow, button, link }) => {
  await signInAs('member');
  await follow('Orders');
  const box = await page.getByRole('table').boundingBox();
  await page.evaluate(async () => {
    const injector = angular.element(document.body).injector();
    await new Promise((resolve) => injector.get('$browser').notifyWhenNoOutstandingRequests(resolve));
    window.seen = { digests: 0, moves: 0 };
    injector.get('$rootScope').$watch(() => void window.seen.digests++);
    document.querySelector('table').addEventListener('mousemove', () => window.seen.moves++);
  });

  for (let move = 0; move < 100; move++) await page.mouse.move(box.x + 10 + move * 10, box.y + 10 + move * 2);
  assert.deepEqual(await page.evaluate(() => window.seen), { digests: 0, moves: 100 });

  await button('Order again').first().click();
  await link('Cart 0').waitFor({ state: 'detached' });
  assert.ok(await page.evaluate(() => window.seen.digests > 0), 'the counter sees a real digest');
});
