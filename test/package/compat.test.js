import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { UnsecuredJWT } from 'jose';
import { launchBrowser, openPage } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { installKit } from '../support/package.js';
import { serveFolder } from '../support/serve.js';

const fixture = path.join(import.meta.dirname, 'fixtures/compat');
const token = new UnsecuredJWT({ sub: 'ada' }).setIssuedAt().setExpirationTime('1h').encode();
const user = { permissions: ['Post:edit'] };

const heading = ({ problems }, page, name) =>
  page
    .getByRole('heading', { name })
    .waitFor()
    .catch((error) => assert.fail([error.message, ...problems].join('\n')));

describe('the replaced libraries, from the packed kit', () => {
  let app, server, browser;
  before(async () => {
    app = await installKit({ fixture, packages: ['ngstorage'] });
    server = await serveFolder(app, (api) =>
      api.post('/api/sign-in', (_request, response) => response.json({ token, user })),
    );
    browser = await launchBrowser();
  });
  after(async () => {
    server?.close();
    await browser?.close();
  });

  async function assertGuarded(file) {
    const visit = await openPage(browser);
    const { page } = visit;
    await page.goto(`${server.url}/${file}#!/posts`);
    await heading(visit, page, 'Sign in');
    await page.getByRole('button').click();
    await heading(visit, page, 'Posts');
    await page.reload();
    await heading(visit, page, 'Posts');
    assert.deepEqual(await page.locator('p:visible').allTextContents(), ['Edit']);
    await page.getByText('Users').click();
    await heading(visit, page, 'Denied');
    assert.deepEqual(visit.problems, []);
    await visit.close();
  }

  test('run an old app by script tag', () => assertGuarded('script-tag.html'));

  // The page has these by script tag, which saves most of the bundler's time.
  const externals = { angular: 'angular', '@uirouter/angularjs': 'angular' };
  for (const [way, config] of [
    ['import', { entry: './by-import.js' }],
    ['require, in a bundler that ignores exports', { entry: './by-require.cjs', resolve: { exportsFields: [] } }],
  ]) {
    test(`run an old app by ${way}`, async () => {
      await bundle(app, { ...config, externals });
      await assertGuarded('bundled.html');
    });
  }

  test("keep ngAA's user signed in, until ngStorage is reset in any tab", async () => {
    const localStorage = [
      { name: 'ngStorage-ngAA_token', value: JSON.stringify(token) },
      { name: 'ngStorage-ngAA_token_user', value: JSON.stringify(user) },
    ];
    const visit = await openPage(browser, {
      storageState: { cookies: [], origins: [{ origin: server.url, localStorage }] },
    });
    const tabs = [visit.page, await visit.context.newPage()];
    for (const tab of tabs) {
      await tab.goto(`${server.url}/script-tag.html#!/posts`);
      await tab.getByText('Edit').waitFor();
    }
    await tabs[1].getByRole('button', { name: 'Forget me' }).click();
    for (const tab of tabs) await tab.getByText('Edit').waitFor({ state: 'hidden' });
    for (const tab of tabs) {
      await tab.reload();
      await heading(visit, tab, 'Sign in');
    }

    await tabs[0].getByRole('button').click();
    await tabs[1].waitForFunction(() => angular.element(document.querySelector('[ng-app]')).scope().isAuthenticated);
    await tabs[1].goto(`${server.url}/script-tag.html#!/posts`);
    for (const tab of tabs) await tab.getByText('Edit').waitFor();
    assert.deepEqual(visit.problems, []);
    await visit.close();
  });

  /** The libraries whose files a bundler so much as opens for these imports. */
  async function librariesIn(...entries) {
    const lines = entries.map((entry, index) => `export * as entry${index} from '${entry}';`);
    writeFileSync(path.join(app, 'probe.js'), lines.join('\n'));
    const files = [];
    const collect = (compiler) =>
      compiler.hooks.done.tap('collect', ({ compilation }) => void files.push(...compilation.fileDependencies));
    const externals = /^(@angular\/|@uirouter\/|rxjs|angular$)/;
    await bundle(app, { entry: './probe.js', mode: 'none', externals, externalsType: 'commonjs', plugins: [collect] });
    const parts = files.map((file) => /borderpost[\\/]dist[\\/]esm[\\/]compat[\\/]([^\\/]+)/.exec(file)?.[1]);
    return [...new Set(parts.filter(Boolean))].sort();
  }

  test('cost no byte in an app that imports none of them', async () => {
    const others = ['', '/extras', '/angular', '/angular/router'].map((entry) => `borderpost${entry}`);
    assert.deepEqual(await librariesIn(...others), []);
    const sourcesOf = (file) =>
      JSON.parse(readFileSync(path.join(app, `node_modules/borderpost/dist/${file}.js.map`), 'utf8')).sources.join(
        '\n',
      );
    for (const file of ['borderpost.min', 'borderpost-extras.min', 'cjs/borderpost', 'cjs/borderpost-extras']) {
      assert.doesNotMatch(sourcesOf(file), /\/src\/compat\//);
    }
    assert.match(sourcesOf('borderpost-compat.min'), /\/src\/compat\//);
    assert.doesNotMatch(sourcesOf('borderpost-compat.min'), /ngx-permissions|\/src\/angular\/|\/angularjs\/module/);
  });

  test('do not bring each other', async () => {
    for (const library of ['angular-permission', 'angular-ui-router-default', 'ng-aa', 'ngx-permissions']) {
      const found = await librariesIn(`borderpost/compat/${library}`);
      assert.deepEqual(
        found.filter((part) => !part.endsWith('.js')),
        [library],
      );
    }
  });
});
