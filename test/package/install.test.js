import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { SignJWT } from 'jose';
import { launchBrowser, openPage } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { installKit, kitRepositoryUrl, packFreshClone } from '../support/package.js';
import { serveFolder } from '../support/serve.js';

const fixture = path.join(import.meta.dirname, 'fixtures/guarded');

function mockApi(api) {
  api.post('/api/sign-in', async (_request, response) => {
    const claims = new SignJWT({ sub: 'ada' }).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1h');
    response.json({ token: await claims.sign(new Uint8Array(32)), user: { roles: ['reader'] } });
  });
}

async function assertGuarded(browser, address) {
  const { page, problems, requests, close } = await openPage(browser);
  const heading = (name) =>
    page
      .getByRole('heading', { name })
      .waitFor()
      .catch((error) => assert.fail([error.message, ...problems].join('\n')));

  await page.goto(`${address}#!/loans`);
  await heading('Sign in');
  await page.getByRole('button').click();
  await heading('Loans');
  assert.deepEqual(await page.locator('p:visible').allTextContents(), ['Two books']);
  await page.getByRole('link', { name: 'Staff' }).click();
  await heading('Forbidden');

  assert.ok(!requests.some((url) => url.endsWith('staff.html')), "the refused state's template was fetched");
  assert.deepEqual(problems, []);
  await close();
}

for (const [source, locate] of [
  ['npm pack in a fresh clone', packFreshClone],
  ['a git+file: URL', kitRepositoryUrl],
]) {
  describe(`the package, installed from ${source}`, () => {
    let app, server, browser;
    before(async () => {
      app = await installKit({ fixture, from: await locate() });
      server = await serveFolder(app, mockApi);
      browser = await launchBrowser();
    });
    after(async () => {
      server?.close();
      await browser?.close();
    });

    test('brings neither framework, so that an app has only the one that it needs', () => {
      const { packages } = JSON.parse(readFileSync(path.join(app, 'package-lock.json'), 'utf8'));
      const installed = Object.keys(packages);
      const { peerDependencies, peerDependenciesMeta } = packages['node_modules/borderpost'];
      assert.deepEqual(
        Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta[name]?.optional),
        [],
      );
      // The command reads templates with Angular's compiler, which no browser gets.
      assert.deepEqual(
        installed.filter((folder) => /@angular\/|\/(rxjs|zone\.js)$/.test(folder)),
        ['node_modules/@angular/compiler'],
      );
    });

    test('has a folder for each CommonJS entry, for bundlers that ignore exports', () => {
      for (const entry of ['extras', 'testing', 'compat/ng-aa']) {
        const folder = path.join(app, 'node_modules/borderpost', entry);
        const { main } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
        assert.ok(existsSync(path.join(folder, main)), entry);
      }
    });

    test('guards an app by script tag', () => assertGuarded(browser, `${server.url}/script-tag.html`));

    for (const [way, config] of [
      ['import', { entry: './by-import.js' }],
      ['require', { entry: './by-require.cjs' }],
      ['require, in a bundler that ignores exports', { entry: './by-require.cjs', resolve: { exportsFields: [] } }],
    ]) {
      test(`guards an app by ${way}`, async () => {
        await bundle(app, config);
        await assertGuarded(browser, `${server.url}/bundled.html`);
      });
    }
  });
}
