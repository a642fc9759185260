import assert from 'node:assert/strict';
import { appendFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { inRoot, npmCommand } from '../../scripts/lib/project.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { packKit, runIn } from '../support/package.js';
import { serveFolder } from '../support/serve.js';
import { scriptTagApp, webpackApp } from './init-apps.js';
import { writeApp } from './support.js';

const screen = `import { Component } from '@angular/core';

@Component({ selector: 'library-book', template: '<h1>Book {{ 3 + 4 }}</h1>' })
export class Book {}
`;

describe('init, from the packed kit', { concurrency: 2 }, () => {
  let browser, tarball;
  before(async () => {
    tarball = await packKit();
    browser = await launchBrowser();
  });
  after(() => browser?.close());

  const npm = (folder, ...args) => runIn(folder, ...npmCommand(['--prefer-offline', '--no-audit', ...args]));

  function addScreen(folder, stateFile, reference) {
    const states = readFileSync(path.join(folder, stateFile), 'utf8');
    const edited = states.replace("template: '<h1>The legacy book</h1>'", `screen: ${reference}`);
    writeApp({ [stateFile]: edited, 'angular-side/book.ts': screen }, folder);
  }

  async function assertStartsAngularLate(t, folder) {
    const server = await serveFolder(folder);
    t.after(() => server.close());
    const { page, problems, requests } = await openPage(browser);
    t.after(() => problems.forEach((problem) => t.diagnostic(problem)));
    await page.goto(`${server.url}/#!/desk`);
    await page.getByRole('heading', { name: 'Desk' }).waitFor();
    const early = requests.filter((url) => url.includes('angular-side'));
    await page.getByRole('link', { name: 'Book' }).click();
    await page.getByRole('heading', { name: 'Book 7' }).waitFor();
    assert.deepEqual({ early, problems }, { early: [], problems: [] });
  }

  test('gives an app on webpack an Angular screen', async (t) => {
    const folder = writeApp(webpackApp);
    await npm(folder, 'install', tarball);
    await npm(folder, 'exec', '--no', '--', 'borderpost', 'init');
    addScreen(folder, 'src/app.js', "() => import('../angular-side/book.ts')");
    await npm(folder, 'install');
    await npm(folder, 'run', 'build', '--', '--fail-on-warnings');
    await assertStartsAngularLate(t, folder);
  });

  test('gives an app with script tags and no package.json an Angular screen', async (t) => {
    const folder = writeApp({
      ...scriptTagApp,
      'www/lib/angular.min.js': readFileSync(inRoot('node_modules/angular/angular.min.js')),
      'www/lib/angular-ui-router.min.js': readFileSync(
        inRoot('node_modules/@uirouter/angularjs/release/angular-ui-router.min.js'),
      ),
    });
    await npm(folder, 'exec', '--yes', '--package', tarball, '--', 'borderpost', 'init');
    addScreen(folder, 'www/js/app.js', "'Book'");
    appendFileSync(path.join(folder, 'angular-side/index.ts'), "export { Book } from './book';\n");
    await npm(folder, 'install', '--prefix', 'angular-side');
    await npm(folder, 'run', 'build', '--prefix', 'angular-side', '--', '--fail-on-warnings');
    await assertStartsAngularLate(t, path.join(folder, 'www'));
  });
});
