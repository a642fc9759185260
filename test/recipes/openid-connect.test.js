import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TOKEN_SECONDS, startProvider } from './provider.js';
import { sees, serveRecipe } from './site.js';

const DEEP_LINK = '/orders/7?tab=items#total';

/** Opens the deep link as a guest, which leads to the provider's page. */
async function openSite(t) {
  const site = await serveRecipe(t, 'openid-connect', {
    libraries: ['node_modules/oidc-client-ts/dist/browser/oidc-client-ts.min.js'],
    prepare: () => `window.issuer = '${openId.issuer}';`,
    states: {
      home: { url: '/', template: 'Home' },
      order: { url: '/orders/:id?tab', permit: 'view:orders', template: 'Order' },
    },
    addRoutes: (app) =>
      app.get('/api/name', async (request, response) => {
        const token = await openId.provider.AccessToken.find(request.get('Authorization')?.replace('Bearer ', ''));
        response.status(token ? 200 : 401).json(token?.accountId);
      }),
  });
  const openId = await startProvider(t, site.url);
  await site.page.goto(site.url + DEEP_LINK, { waitUntil: 'commit' });
  return { ...site, openId };
}

async function signIn(t) {
  const site = await openSite(t);
  await site.page.getByText('ann').click();
  await sees(site.page, 'Order');
  return site;
}

async function openSecondTab({ context, url }) {
  const tab = await context.newPage();
  await tab.goto(url + DEEP_LINK);
  await sees(tab, 'Order');
  return tab;
}

const askName = (page) => page.evaluate('get("$http").get("/api/name").then(({ data }) => data, () => "failed")');
const isSignedIn = (page) => page.evaluate('get("bpSession").signedIn');
const outliveToken = ({ context }) => context.clock.setSystemTime(Date.now() + (TOKEN_SECONDS + 1) * 1000);

test('a deep link leads through the provider and back, and survives a reload', async (t) => {
  const { page, url, requests, problems, openId } = await signIn(t);
  assert.deepEqual([page.url(), await askName(page)], [url + DEEP_LINK, 'ann']);
  await page.reload();
  await sees(page, 'Order');
  assert.deepEqual(openId.grants, ['authorization_code']);
  assert.match(String(requests), /code_challenge_method=S256/);
  assert.deepEqual(problems, []);
});

test('a user who lacks the role gets home', async (t) => {
  const { page } = await openSite(t);
  await page.getByText('bob').click();
  await sees(page, 'Home');
  assert.equal(await askName(page), 'bob');
});

test('a cancelled sign-in says so, and the next try still returns to the deep link', async (t) => {
  const { page, url } = await openSite(t);
  await page.getByText('cancel').click();
  await page.getByText('Cancelled.').getByText('Try again').click();
  await page.getByText('ann').click();
  await sees(page, 'Order');
  assert.equal(page.url(), url + DEEP_LINK);
});

test('two tabs renew an expired token once', async (t) => {
  const site = await signIn(t);
  const tabs = [site.page, await openSecondTab(site)];
  await outliveToken(site);
  assert.deepEqual(await Promise.all(tabs.map(askName)), ['ann', 'ann']);
  assert.deepEqual(site.openId.grants, ['authorization_code', 'refresh_token']);
  assert.deepEqual(site.problems, []);
});

test('a provider that is down does not end the session', async (t) => {
  const site = await signIn(t);
  site.openId.isDown = true;
  await outliveToken(site);
  await askName(site.page);
  assert.ok(site.requests.filter((url) => url.endsWith('/token')).length > 1);
  assert.equal(await isSignedIn(site.page), true);
  await sees(site.page, 'Order');
});

test('a refused renewal ends the session', async (t) => {
  const site = await signIn(t);
  const { provider, refreshTokens } = site.openId;
  await (await provider.RefreshToken.find(refreshTokens[0])).destroy();
  await outliveToken(site);
  await askName(site.page);
  await sees(site.page, 'Sign in');
  assert.equal(await isSignedIn(site.page), false);
});

test('a sign-out holds in every tab and at the provider', async (t) => {
  const site = await signIn(t);
  const { page, openId } = site;
  const tab = await openSecondTab(site);
  await page.evaluate('void get("bpSession").signOut()');
  await sees(tab, 'Sign in');
  await page.getByText('Leave').click();
  await sees(page, 'Home');
  assert.equal(await openId.provider.RefreshToken.find(openId.refreshTokens[0]), undefined);
  assert.doesNotMatch(await page.evaluate(() => JSON.stringify(localStorage)), /token/i);

  await tab.getByText('Sign in').click();
  await tab.getByText('ann').click();
  await sees(tab, 'Home');
  assert.deepEqual(site.problems, []);
});
