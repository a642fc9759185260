import assert from 'node:assert/strict';
import { SignJWT } from 'jose';
import { openPage } from '../support/browser.js';

const moduleFiles = {
  'oc.lazyLoad': 'oclazyload/dist/ocLazyLoad.min.js',
  ngAnimate: 'angular-animate/angular-animate.min.js',
};

function pageOf({ modules, zone, upgrade, csp }) {
  const libraries = [
    ...(zone ? ['zone.js/bundles/zone.umd.min.js'] : []),
    'angular/angular.min.js',
    '@uirouter/angularjs/release/angular-ui-router.min.js',
    ...modules.map((name) => moduleFiles[name]),
    'borderpost/dist/borderpost.min.js',
  ];
  const scripts = [...libraries.map((file) => `node_modules/${file}`), ...(upgrade ? ['dist/side.js'] : []), 'app.js'];
  return `<!doctype html><html ${csp ? 'ng-csp' : ''}><body data-modules="${modules.join(' ')}"><ui-view></ui-view>
    ${scripts.map((src) => `<script src="${src}"></script>`).join('')}</body></html>`;
}

/** The page of a set-up, and the sign-in API. */
export const routesOf = (setUp) => (server) => {
  server.get('/', (_request, response) => {
    if (setUp.csp) response.set('Content-Security-Policy', "default-src 'self'; object-src 'none'; base-uri 'none'");
    response.send(pageOf(setUp));
  });
  server.post('/api/sign-in', async (_request, response) => {
    const claims = new SignJWT({ sub: 'ada' }).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1h');
    response.json({ token: await claims.sign(new Uint8Array(32)), user: { roles: ['reader'] } });
  });
};

async function openVisitor(browser) {
  const { page, problems, requests, close } = await openPage(browser);
  const explain = (error) => assert.fail([error.message, ...problems].join('\n'));
  const see = (text, state) => page.getByText(text, { exact: true }).waitFor({ state }).catch(explain);
  const click = (role, name) => page.getByRole(role, { name, exact: true }).click().catch(explain);
  const fetched = (file) => requests.filter((url) => url.endsWith(file)).length;
  const leave = () => close().then(() => assert.deepEqual(problems, []));
  return { page, see, click, fetched, leave };
}

/** Runs in the page. Gives the number of digests that 100 mouse moves and 100 timer ticks in the screen cause. */
async function digestsOfEvents() {
  const injector = angular.element(document.body).injector();
  const paragraph = (text) => [...document.querySelectorAll('p')].find((one) => one.textContent.startsWith(text));
  await new Promise((resolve) => injector.get('$browser').notifyWhenNoOutstandingRequests(resolve));
  let digests = 0;
  injector.get('$rootScope').$watch(() => void digests++);
  for (let move = 0; move < 100; move++)
    paragraph('Moves').dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
  paragraph('Ticks').dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
  while (!paragraph('Moves: 100') || !paragraph('Ticks: 100')) await new Promise(requestAnimationFrame);
  return digests;
}

/** Guarded moves, then an Angular screen with each way in which it talks to AngularJS. */
export async function takeJourney(browser, address, setUp) {
  const { page, see, click, fetched, leave } = await openVisitor(browser);
  await page.goto(`${address}/#!/books/desk`);
  await see('Sign in');
  await click('button', 'Enter');
  await see('For readers');
  await see('For staff', 'detached');
  assert.equal(await page.title(), 'The desk');
  await click('link', 'Staff');
  await see('Forbidden');
  assert.equal(fetched('staff.html'), 0);
  await page.goto(`${address}/#!/books`);
  await see('For readers');
  assert.equal(fetched('side.js'), setUp.upgrade ? 1 : 0);

  await click('link', 'Book');
  await see('Middlemarch');
  await see('Copy 7 at Harbour Street, page 1');
  await see('On the shelf');
  await see(`Zone: ${!!setUp.zone}`);
  // UpgradeModule runs a digest after whatever happens in Angular's zone.
  assert.equal((await page.evaluate(digestsOfEvents)) > 0, !!setUp.upgrade);
  await page.getByLabel('Reader').fill('Ada');
  await click('link', 'Next');
  await click('button', 'Move');
  await see('Copy 7 at Mill Lane, page 2');
  await see('Lent to Ada');
  await see('May lend', 'detached');
  await click('button', 'Start a shift');
  await see('May lend');
  await click('link', 'Notes');
  await see('Legacy notes');
  assert.equal(fetched('side.js'), 1);

  await page.reload();
  await see('Legacy notes');
  await click('button', 'Hand in the card');
  await see('Forbidden');
  await see('Middlemarch', 'detached');
  await leave();
}

export async function takeRoutedJourney(browser, address) {
  const { page, see, click, leave } = await openVisitor(browser);
  await page.goto(`${address}/routed.html#/books`);
  await see('Gate');
  await click('button', 'Show the card');
  await click('link', 'Books');
  await see('Shelves');
  await click('link', 'Staff');
  await see('Gate');
  await leave();
}
