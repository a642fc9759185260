import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import webpack from 'webpack';
import { binOf } from '../../scripts/lib/project.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { bundle, linkerRule } from '../support/bundle.js';
import { installKit, runIn } from '../support/package.js';
import { serveFolder } from '../support/serve.js';

const fixture = path.join(import.meta.dirname, 'fixtures/script-tag');
const angularPackages = ['common', 'compiler', 'core', 'platform-browser', 'platform-browser-dynamic', 'upgrade'];
const packages = ['oclazyload', 'rxjs', ...angularPackages.map((name) => `@angular/${name}`)];

describe('borderpost/angular, from the packed kit', () => {
  let app;
  before(async () => {
    app = await installKit({ fixture, packages });
  });

  test('gives a script-tag app an Angular screen, from a bundle compiled ahead of time', async (t) => {
    await runIn(app, process.execPath, [binOf('@angular/compiler-cli', 'ngc')]);
    await bundle(app, {
      entry: './compiled/angular-side.js',
      output: { filename: 'angular.js', library: { name: 'borderpostAngular', type: 'window' } },
      module: { rules: [await linkerRule()] },
      plugins: [new webpack.DefinePlugin({ ngDevMode: false, ngJitMode: false })],
    });
    const bundled = readFileSync(path.join(app, 'dist/angular.js'), 'utf8');
    assert.ok(!bundled.includes('@license AngularJS'), 'the bundle holds a second AngularJS');
    assert.ok(!bundled.includes('class CompilerFacadeImpl'), 'the bundle holds the JIT compiler');

    const server = await serveFolder(app);
    t.after(() => server.close());
    const browser = await launchBrowser();
    t.after(() => browser.close());
    const { page, problems, requests } = await openPage(browser);
    t.after(() => problems.forEach((problem) => t.diagnostic(problem)));
    const bundleRequests = () => requests.filter((url) => url.includes('/dist/angular.js')).length;
    const click = (role, name) => page.getByRole(role, { name }).click();

    await page.goto(`${server.url}/#!/desk`);
    await page.getByRole('heading', { name: 'Desk' }).waitFor();
    assert.equal(bundleRequests(), 0);

    await click('link', 'Book');
    await page.getByRole('heading', { name: 'Middlemarch' }).waitFor();
    assert.equal(await page.locator('p').textContent(), 'Copy 7 at Harbour Street');
    assert.equal(await page.getByRole('button', { name: 'Lend' }).count(), 0);

    // Each side has its own copy of the kit's code here, and they must still share one set of permits.
    await click('link', 'Desk');
    await click('button', 'Start a shift');
    await click('link', 'Book');
    await page.getByRole('button', { name: 'Lend' }).waitFor();

    assert.equal(bundleRequests(), 1);
    assert.deepEqual(problems, []);
  });

  test('has types that hold with skipLibCheck off, and without those of AngularJS', async () => {
    const args = [binOf('typescript', 'tsc'), '--noEmit', '--skipLibCheck', 'false'];
    assert.equal(await runIn(app, process.execPath, args), '');
  });

  test('leaves out what an app does not import', async () => {
    async function bundleOf(name) {
      writeFileSync(path.join(app, 'one.js'), `import { ${name} } from 'borderpost/angular'; window.kept = ${name};`);
      await bundle(app, { entry: './one.js', externals: /^(@angular\/|rxjs)/, externalsType: 'commonjs' });
      return readFileSync(path.join(app, 'dist/main.js'), 'utf8');
    }
    assert.match(await bundleOf('BpSref'), /class BpSref\b/);
    assert.doesNotMatch(await bundleOf('injectLegacy'), /class (BpSref|BpIf|BpShow)\b/);
  });
});
