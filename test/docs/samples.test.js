import assert from 'node:assert/strict';
import { accessSync, constants, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { binOf, inRoot, readJson } from '../../scripts/lib/project.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { runIn } from '../support/package.js';
import { serveFolder } from '../support/serve.js';
import { samples, samplesIn } from './pages.js';
import { runSample } from './run-sample.js';

const isForNode = ({ code }) => code.includes('module.exports');
const withoutIndent = (text) => text.replace(/^\s+/gm, '').trim();

test('each excerpt is in its file', () => {
  for (const { place, excerptOf, code } of samples.filter(({ excerptOf }) => excerptOf)) {
    assert.ok(withoutIndent(readFileSync(inRoot(excerptOf), 'utf8')).includes(withoutIndent(code)), place);
  }
});

test('each JSON sample parses', () => {
  for (const { place, code } of samplesIn('json')) assert.doesNotThrow(() => JSON.parse(code), place);
});

test('each command names scripts, subcommands and flags that exist', async () => {
  const { scripts, bin } = readJson('package.json');
  accessSync(inRoot(bin.borderpost), constants.X_OK);
  for (const { place, code } of samplesIn('sh')) {
    for (const [, script] of code.matchAll(/^npm run ([\w:]+)/gm)) assert.ok(scripts[script], `${place}: ${script}`);
    for (const [, subcommand, rest] of code.matchAll(/^(?:npx )?borderpost (\w+)([^#\n]*)/gm)) {
      const help = await runIn(inRoot(), process.execPath, [bin.borderpost, subcommand, '--help']);
      for (const word of [`borderpost ${subcommand}`, ...(rest.match(/--[\w-]+/g) ?? [])]) {
        assert.ok(help.includes(word), `${place}: ${word}`);
      }
    }
  }
});

test("each TypeScript sample passes Angular's compiler, with the manual's own settings", async () => {
  // Inside the checkout, where `borderpost` names this package.
  const folder = inRoot('.cache/samples');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { place, code } of samplesIn('ts')) writeFileSync(`${folder}/${place.replace(/\W/g, '-')}.ts`, code);
  const shown = samplesIn('json').find(({ place }) => place.startsWith('docs/screens.md'));
  const compilerOptions = { ...JSON.parse(shown.code).compilerOptions, rootDir: '.', outDir: 'out' };
  const settings = { compilerOptions, angularCompilerOptions: { strictTemplates: true } };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(settings));
  await runIn(folder, process.execPath, [binOf('@angular/compiler-cli', 'ngc'), '-p', '.']);
});

test('each configuration file runs', () => {
  const require = createRequire(inRoot('package.json'));
  process.chdir(inRoot('legacy'));
  for (const { place, code } of samplesIn('js').filter(isForNode)) {
    const module = {};
    new Function('require', 'module', code)(require, module);
    assert.ok(module.exports, place);
  }
});

test('each script and template runs in an app with the kit, and a faulty one does not', async (t) => {
  const browser = await launchBrowser();
  const server = await serveFolder(inRoot(), (app) => app.get('/', (_, response) => response.send('<!doctype html>')));
  t.after(() => browser.close().finally(server.close));
  const { page } = await openPage(browser);
  await page.goto(server.url);
  for (const file of [
    'node_modules/angular/angular.min.js',
    'node_modules/@uirouter/angularjs/release/angular-ui-router.min.js',
    'node_modules/oclazyload/dist/ocLazyLoad.min.js',
    ...['', '-extras', '-compat'].map((part) => `dist/borderpost${part}.min.js`),
  ]) {
    await page.addScriptTag({ url: `/${file}` });
  }

  const inBrowser = [...samplesIn('js').filter((sample) => !isForNode(sample)), ...samplesIn('html')];
  const errors = [];
  for (const sample of inBrowser.filter(({ code }) => !code.includes('<script'))) {
    errors.push(...(await page.evaluate(runSample, sample)).map((error) => `${sample.place}: ${error}`));
  }
  assert.deepEqual(errors, []);
  const faulty = { js: "$stateProvider.state('a', { permit: ['a'] });", html: '<p bp-show="[1]"></p>' };
  for (const [language, code] of Object.entries(faulty)) {
    assert.match(String(await page.evaluate(runSample, { language, code })), /bare array/);
  }
});
