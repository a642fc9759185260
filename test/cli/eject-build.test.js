// Ejected apps are built by the Angular CLI, with no AngularJS to be found, and are then used in a browser.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildShop } from '../../scripts/lib/build.js';
import { inRoot } from '../../scripts/lib/project.js';
import { startShop } from '../../legacy/server/index.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { runIn } from '../support/package.js';
import { serveFolder } from '../support/serve.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { plainApp } from './eject-apps.js';
import { linkPackages } from './migrate-support.js';
import { borderpost, writeApp } from './support.js';

const ofAngularJs = /^(angular(-.+)?|oclazyload|@angular\/upgrade|@uirouter\/angularjs)$/;

/** The kit is copied, since a link to it would lead to the packages beside it. */
function installWithoutAngularJs(folder) {
  const modules = path.join(folder, 'node_modules');
  const names = readdirSync(inRoot('node_modules'))
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@') ? readdirSync(inRoot('node_modules', name)).map((one) => `${name}/${one}`) : name,
    );
  for (const name of names.filter((one) => !ofAngularJs.test(one))) {
    mkdirSync(path.dirname(path.join(modules, name)), { recursive: true });
    symlinkSync(inRoot('node_modules', name), path.join(modules, name), 'junction');
  }
  for (const name of ['package.json', 'dist/esm'])
    cpSync(inRoot(name), path.join(modules, 'borderpost', name), { recursive: true });
}

const ng = (folder, ...args) =>
  runIn(folder, process.execPath, [inRoot('node_modules/@angular/cli/bin/ng.js'), ...args]);

/** The workspace is in a folder of its own, away from any packages of the app's. */
async function ejectAndBuild(dir) {
  const workspace = path.join(temporaryFolder(), 'next');
  const { code, stdout, stderr } = await borderpost(['eject', '--dir', dir, '--out', workspace]);
  assert.equal(code, 0, stdout + stderr);
  installWithoutAngularJs(workspace);
  await ng(workspace, 'build');
  return { workspace, built: path.join(workspace, 'dist/next/browser') };
}

test('an ejected app with script tags keeps its addresses, resolves, hooks and start-up code', async (context) => {
  const { workspace, built } = await ejectAndBuild(writeApp(plainApp));
  const editions = [];
  const server = await serveFolder(built, (app) =>
    app.use('/data', (request, _, next) => (editions.push(request.get('X-Edition')), next())),
  );
  const browser = await launchBrowser();
  context.after(() => Promise.all([browser.close(), server.close()]));
  const { page, problems } = await openPage(browser);

  await page.goto(`${server.url}/#!/nowhere`);
  await page.getByRole('link', { name: 'Ulysses' }).click();
  await page.locator('aside').getByText('ULYSSES').waitFor();
  await page.getByText('2 visits').waitFor();
  assert.deepEqual([new URL(page.url()).hash, await page.title(), editions], ['#!/shelf/2', 'Ulysses', ['second']]);
  assert.equal(await page.locator('.here').textContent(), 'Shelf');
  await page.goto(`${server.url}/#!/first`);
  await page.locator('aside').getByText('EMMA').waitFor();
  await page.goto(`${server.url}/#!/shelf/help`);
  await page.getByText('Pick a book').waitFor();
  assert.deepEqual(problems, []);
  await ng(workspace, 'test', '--no-watch');
});

describe('the ejected shop', () => {
  const home = temporaryFolder();
  const shop = path.join(home, 'legacy');
  const servers = [];
  after(() => Promise.all(servers.map((server) => server.close())));

  before(async () => {
    cpSync(inRoot('legacy'), shop, {
      recursive: true,
      filter: (file) => !/[\\/]legacy[\\/](dist|\.cache)$/.test(file),
    });
    writeFileSync(path.join(home, 'package.json'), '{ "type": "module" }\n');
    linkPackages(home);
    cpSync((await ejectAndBuild(shop)).built, path.join(shop, 'dist'), { recursive: true });
    await buildShop();
    const copy = await import(pathToFileURL(path.join(shop, 'server/index.js')));
    servers.push(await startShop(), await copy.startShop());
  });

  test('behaves as the shop does', async () => {
    const states = ['app.public.home', 'app.private.orders.list', 'app.private.invoices', 'app.private.admin.stock'];
    const [before, ejected] = servers.map(({ url }) => url);
    const flags = [
      '--before',
      before,
      '--after',
      ejected,
      '--steps',
      '1',
      '--json',
      ...states.flatMap((name) => ['--state', name]),
    ];
    const { code, stdout, stderr } = await borderpost(['verify', '--dir', inRoot('legacy'), ...flags], { cwd: home });
    assert.equal(code, 0, stdout + stderr);
    const same = JSON.parse(stdout).screens.filter(({ result }) => result === 'same');
    assert.deepEqual(
      states.filter((name) => !same.some(({ state }) => state === name)),
      [],
    );
  });
});
