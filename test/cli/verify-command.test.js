import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { loadDriver } from '../../dist/esm/cli/verify/browser.js';
import { inRoot } from '../../scripts/lib/project.js';
import { ensureChromium } from '../support/browser.js';
import { serveFolder } from '../support/serve.js';
import { bin, borderpost, writeApp } from './support.js';

const appWith = (greeting) => ({
  'index.html': `<!doctype html><html ng-app="app"><title>App</title><ui-view></ui-view>
    <script src="angular.min.js"></script><script src="angular-ui-router.min.js"></script><script src="app.js"></script>`,
  'app.js': `angular.module('app', ['ui.router']).config(function ($stateProvider, $urlRouterProvider) {
    $urlRouterProvider.otherwise('/home');
    $stateProvider.state('home', { url: '/home', template: '<h1>${greeting}</h1>' });
    $stateProvider.state('order', { url: '/orders/:id', template: '<h1>Order</h1>' });
  });`,
});

const serveApp = (greeting, addRoutes = () => {}) =>
  serveFolder(writeApp(appWith(greeting)), (app) => {
    addRoutes(app);
    for (const file of ['angular/angular.min.js', '@uirouter/angularjs/release/angular-ui-router.min.js']) {
      const text = readFileSync(inRoot('node_modules', file), 'utf8');
      app.get(`/${path.basename(file)}`, (_request, response) => response.type('js').send(text));
    }
  });

describe('borderpost verify', () => {
  let old, changed, env;
  before(async () => {
    env = { ...process.env, CHROME_BIN: ensureChromium() };
    [old, changed] = await Promise.all([serveApp('Hello'), serveApp('Goodbye')]);
  });
  after(() => [old, changed].forEach((server) => server.close()));

  const newApp = () => writeApp({ ...appWith('Hello'), 'package.json': '{}' });
  const sources = ['app.js', 'index.html', 'package.json'];
  const both = () => ['--before', old.url, '--after', changed.url, '--steps', '0', '--no-pixels'];
  const verify = (cwd, args, more) => borderpost(['verify', ...args], { cwd, env: { ...env, ...more } });

  test('reports a difference, and passes once it is accepted', async () => {
    const cwd = newApp();
    const read = (file) => readFileSync(path.join(cwd, file), 'utf8');

    const found = await verify(cwd, [...both(), '--accept', '--dry-run', '--junit', 'junit.xml']);
    assert.equal(found.code, 1, found.stderr);
    assert.match(found.stdout, /- Hello\n +\+ Goodbye[^]*Would add/);
    assert.deepEqual(readdirSync(cwd).sort(), sources);

    const accepting = await verify(cwd, [...both(), '--accept', '--junit', 'out/junit.xml', '--record', 'api.har']);
    assert.equal(accepting.code, 0, accepting.stderr);
    assert.match(read('out/junit.xml'), /tests="2" failures="0" errors="0" skipped="1"/);
    assert.equal(JSON.parse(read('api.har')).log.version, '1.2');
    const accepted = read('borderpost.accepted.json').replaceAll('"reason": ""', '"reason": "New wording"');
    writeFileSync(path.join(cwd, 'borderpost.accepted.json'), accepted);

    const strict = await verify(cwd, [...both(), '--json', '--fail-on-unreached', '--replay', 'api.har']);
    assert.equal(strict.code, 1, strict.stderr);
    const results = JSON.parse(strict.stdout).screens.map(({ state, result }) => `${state} ${result}`);
    assert.deepEqual(results.sort(), ['home same', 'order unreached']);
    assert.match(read('borderpost-verify.html'), /Accepted: New wording/);
  });

  test('refuses bad input before it starts a browser, and writes nothing', async () => {
    const cwd = newApp();
    const down = await serveFolder(cwd);
    down.close();
    for (const [args, message] of [
      [[], /no URL is given/],
      [['localhost:8080'], /not an http or https URL/],
      [[old.url, '--after', old.url], /a URL is given beside/],
      [[old.url.replace('//', '//ann:secret@')], /^(?!.*secret).*holds a name or password/],
      [[old.url, '--steps', '-1'], /whole number/],
      [[old.url, '--state', 'hom'], /'hom': no state has such a name/],
      [[old.url, '--report', '.'], /it is a folder\. Give --report another path/],
      [[old.url, '--junit', 'app.js/junit.xml'], /app\.js is not a folder/],
      [[old.url, '--record', 'app.js', '--replay', 'app.js'], /also the file of --replay/],
      [[old.url, '--accepted', 'none.json'], /none\.json: it does not exist/],
      [['--after', down.url], /no server answers \(ECONNREFUSED\)/],
      [[`${old.url}/none/`], /answers with 404/],
      [[old.url], /Cannot start a browser: CHROME_BIN/],
    ]) {
      const { code, stdout, stderr } = await verify(cwd, args, { CHROME_BIN: path.join(cwd, 'none') });
      assert.match(stderr, message);
      assert.deepEqual([code, stdout], [2, '']);
    }
    assert.deepEqual(readdirSync(cwd).sort(), sources);
  });

  test('ends on Ctrl-C, with no report of a half-made walk', async (t) => {
    const cwd = newApp();
    // The page's script is never answered, so the signal comes in the middle of the walk.
    const server = await serveApp('Hello', (app) => app.get('/app.js', () => child.killed || child.kill('SIGINT')));
    t.after(server.close);
    const child = spawn(process.execPath, [bin, 'verify', '--before', old.url, '--after', server.url], {
      cwd,
      env,
      stdio: 'ignore',
    });
    assert.deepEqual(await once(child, 'exit'), [130, null]);
    assert.deepEqual(readdirSync(cwd).sort(), sources);
  });
});

test("the browser's driver is the app's own, or else the kit's, or else named with the command that installs it", () => {
  const appWithDriver = (version) =>
    writeApp({
      'node_modules/playwright-core/package.json': JSON.stringify({ version }),
      'node_modules/playwright-core/index.js': "exports.chromium = 'own';",
    });
  const bareKit = path.join(writeApp({}), 'kit.js');
  assert.equal(loadDriver(appWithDriver('1.99.0')), 'own');
  assert.equal(loadDriver(appWithDriver('1.0.0')).name(), 'chromium');
  assert.throws(() => loadDriver(appWithDriver('1.0.0'), bareKit), /or later, and 1\.0\.0 is installed/);
  assert.throws(() => loadDriver(writeApp({}), bareKit), /Run `npm install --save-dev playwright-core`/);
  assert.throws(() => loadDriver(writeApp({ 'yarn.lock': '' }), bareKit), /Run `yarn add -D playwright-core`/);
});
