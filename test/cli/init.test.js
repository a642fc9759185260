import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { filesIn, init, libraries, manifestOf, pageWith, scriptTagApp, webpackApp, webpackTools } from './init-apps.js';
import { borderpost, writeApp } from './support.js';

const scriptsOf = (page) => [...page.matchAll(/src="([^"]*)"/g)].map(([, src]) => src);
const bowerWith = (angular, router) => ({ 'bower.json': manifestOf({ angular, 'angular-ui-router': router }) });

describe('init, in an app with script tags', { concurrency: 2 }, () => {
  test('adds the kit after the router, with ocLazyLoad for an AngularJS that cannot add modules', async () => {
    const { files } = await init(scriptTagApp);
    assert.deepEqual(scriptsOf(files['www/index.html']).slice(1), [
      'lib/angular-ui-router.min.js',
      'angular-dist/ocLazyLoad.min.js',
      'angular-dist/borderpost.min.js',
      'js/app.js',
    ]);
    assert.match(files['www/js/app.js'], /\['ui.router', 'oc.lazyLoad', 'borderpost'\]/);
    assert.match(files['www/js/app.js'], /angular: 'angular-dist\/angular-side.js'/);
    assert.match(files['angular-side/webpack.config.mjs'], /'..\/www\/angular-dist'/);
  });

  test('leaves ocLazyLoad out from AngularJS 1.6.7 on, and takes the Angular that is asked for', async () => {
    const { files } = await init({ ...scriptTagApp, ...bowerWith('1.6.7', '1.0.30') }, '--angular', '22');
    assert.doesNotMatch(Object.values(files).join(), /lazyload/i);
    const { dependencies, devDependencies } = JSON.parse(files['angular-side/package.json']);
    assert.deepEqual([dependencies['@angular/core'], devDependencies.typescript], ['^22.0.0', '~6.0.0']);
  });

  test('keeps its tags out of a region that a build tool rewrites, and follows absolute URLs', async () => {
    const page = pageWith([
      '<!-- build:js all.js -->',
      '/static/lib/angular.js',
      '<!-- endbuild -->',
      '/static/js/app.js',
    ]);
    const { files } = await init({ ...scriptTagApp, 'www/index.html': page });
    assert.match(files['www/index.html'], /endbuild -->\n {4}<script src="\/static\/angular-dist\/ocLazyLoad/);
    assert.match(files['www/js/app.js'], /angular: '\/static\/angular-dist\/angular-side.js'/);
  });

  test("leaves the page's title to an app whose states have a title key", async () => {
    const app = `${scriptTagApp['www/js/app.js']}
      angular.module('library').config(function ($stateProvider) { $stateProvider.state('help', { title: 'Help' }); });`;
    const [titled, plain] = await Promise.all([init({ ...scriptTagApp, 'www/js/app.js': app }), init(scriptTagApp)]);
    assert.match(titled.files['www/js/app.js'], /configure\(\{ angular: '[^']+', title: false \}\)/);
    assert.doesNotMatch(titled.stdout, /acts on the key 'title'/);
    assert.doesNotMatch(plain.files['www/js/app.js'], /title: false/);
  });

  test('keeps an encoding and line ends', async () => {
    const windows = (text) => Buffer.from(`${text}// Bücher\n`.replaceAll('\n', '\r\n'), 'latin1');
    const { files } = await init({ ...scriptTagApp, 'www/js/app.js': windows(scriptTagApp['www/js/app.js']) });
    assert.match(files['www/js/app.js'], /borderpost[^]*Bücher/);
    assert.doesNotMatch(files['www/js/app.js'], /[^\r]\n/);
  });

  test('adds to a list of modules that is not written in place', async () => {
    const app = "var modules = ['ui.router'];\nangular.module('library', modules);\n";
    const { files } = await init({ ...scriptTagApp, 'www/js/app.js': app });
    assert.match(files['www/js/app.js'], /modules\.concat\(\['oc.lazyLoad', 'borderpost'\]\)/);
  });

  test('says which tags to add where it finds no page', async () => {
    const { 'www/index.html': _page, ...withoutPage } = scriptTagApp;
    assert.match((await init(withoutPage)).stdout, /Add to the app's page.*\n.*ocLazyLoad.*\n.*borderpost.min.js/);
  });

  test('leaves an app on ui-router 0.x working, and finishes after the upgrade', async () => {
    const { folder, changed, stdout } = await init({ ...scriptTagApp, ...bowerWith('1.5.11', '0.3.1') });
    assert.ok(changed.every((file) => file.startsWith('angular-side/')));
    assert.match(stdout, /Upgrade from 0\.3\.1 to @uirouter\/angularjs 1\.0\.\d+ or later/);

    await borderpost(['init'], { cwd: writeApp(scriptTagApp, folder) });
    assert.deepEqual(filesIn(folder), (await init(scriptTagApp)).files);
  });

  test('warns of a router of unknown version, and of keys that the kit will act on', async () => {
    const app = scriptTagApp['www/js/app.js'].replace("url: '/desk'", "url: '/desk', default: true");
    const { stdout } = await init({
      ...scriptTagApp,
      'bower.json': manifestOf({ angular: '1.5.11' }),
      'www/js/app.js': app,
    });
    assert.match(stdout, /on 0\.x the app will not start/);
    assert.match(stdout, /key 'default', found on 1 state \(www\/js\/app.js:4\)/);
  });
});

describe('init, in an app on webpack', { concurrency: 2 }, () => {
  test("joins the app's build, and keeps the ranges that it has", async () => {
    const { files } = await init({
      ...webpackApp,
      'package.json': manifestOf({ ...libraries, rxjs: '7.8.1' }, webpackTools),
    });
    const { dependencies } = JSON.parse(files['package.json']);
    assert.deepEqual([dependencies.rxjs, dependencies['@angular/core']], ['7.8.1', '^21.0.0']);
    assert.match(files['webpack.config.js'], /module.exports = withAngular\(module.exports/);
    assert.match(files['src/app.js'], /import 'borderpost';[^]*import\('..\/angular-side\/index.ts'\)/);
    assert.equal(files['angular-side/package.json'], undefined);
  });

  test('wraps each configuration that a script names, and says so of one that it cannot', async () => {
    const scripts = { build: 'webpack --config conf/live.mjs', start: 'webpack serve -c conf/odd.js' };
    const { files, stdout } = await init({
      ...webpackApp,
      'package.json': manifestOf(libraries, webpackTools, { scripts }),
      'conf/live.mjs': 'export default function (env) {\n  return { mode: env.mode };\n}\n',
      'conf/odd.js': "exports.mode = 'development';\n",
    });
    assert.match(files['conf/live.mjs'], /withAngular\(function[^]*import.meta.dirname}\/..\/angular-side/);
    assert.match(stdout, /Wrap what conf\/odd.js exports/);
  });

  test("keeps the Angular side from the app's own TypeScript", async () => {
    const { 'src/app.js': app, ...rest } = webpackApp;
    const { files } = await init({
      ...rest,
      'package.json': manifestOf(libraries, { ...webpackTools, typescript: '~5.9.2' }),
      'tsconfig.json': '{\n  // Ours\n  "compilerOptions": { "module": "esnext" }\n}\n',
      'src/app.ts': app,
    });
    assert.match(files['tsconfig.json'], /"exclude": \[.*"angular-side"\]/);
    assert.match(files['src/app.ts'], /import\('..\/angular-side\/index.ts' as string\)/);
  });

  for (const [name, range] of Object.entries({ webpack: '^4.46.0', typescript: '^3.9.0', rxjs: '^5.5.0' })) {
    test(`gives Angular a build of its own beside ${name} ${range}`, async () => {
      const manifest = manifestOf(libraries, { ...webpackTools, [name]: range });
      const { files, changed, stdout } = await init({ ...webpackApp, 'package.json': manifest });
      assert.ok(stdout.includes(`because the app has ${name} ${range}`), stdout);
      assert.ok(changed.includes('angular-side/package.json') && !changed.includes('webpack.config.js'));
      assert.match(files['src/app.js'], /import 'borderpost';[^]*angular: 'angular-dist\/angular-side.js'/);
    });
  }
});

describe('init', { concurrency: 2 }, () => {
  for (const [kind, app] of Object.entries({ scriptTagApp, webpackApp })) {
    test(`shows with --dry-run what it then does, and does nothing a second time: ${kind}`, async () => {
      const dry = await init(app, '--dry-run');
      assert.deepEqual(dry.changed, []);
      const { folder, stdout, changed } = await init(app);
      assert.equal(stdout.split('\nCreated')[0], dry.stdout.split('\nWould create')[0]);
      assert.deepEqual(stdout.match(/(?<=^\+\+\+ b\/).*/gm).sort(), changed);

      const edited = filesIn(writeApp({ 'angular-side/tsconfig.json': '{}' }, folder));
      assert.match((await borderpost(['init'], { cwd: folder })).stdout, /Nothing to change/);
      assert.deepEqual(filesIn(folder), edited);
    });
  }

  test('leaves an Angular side that was set up by hand', async () => {
    const entry = "import { angularSide } from 'borderpost/angular';\nexport default angularSide();\n";
    const { stdout, changed } = await init({ ...webpackApp, 'src/angular.ts': entry });
    assert.match(stdout, /Angular side already, in src\/angular.ts/);
    assert.deepEqual(changed, []);
  });

  const twoApps = { 'a.js': "angular.module('a', ['ui.router']);", 'b.js': "angular.module('b', ['ui.router']);" };
  const ngRoute = "angular.module('a', ['ngRoute']).config(($routeProvider) => $routeProvider.when('/', {}));";
  const oldAngular = manifestOf({ ...libraries, '@angular/core': '^12.0.0' }, webpackTools);
  const refusals = [
    ['an empty folder', {}, /no script under .* calls angular\.module/],
    ['two apps', twoApps, /'a' \(a.js:1\) or 'b' \(b.js:1\).*--module/],
    ['ngRoute', { 'a.js': ngRoute }, /ngRoute \(a.js:1\)/],
    ['a broken package.json', { ...webpackApp, 'package.json': '{ "angular": ' }, /package.json.*not JSON/],
    ['an old Angular', { ...webpackApp, 'package.json': oldAngular }, /has Angular 12 already/],
    ['another angular-side', { ...webpackApp, 'angular-side/index.ts': 'export {};' }, /is something else/],
    ['a file in the way', { ...webpackApp, 'angular-side': '' }, /No file was changed/],
    ['a missing page', scriptTagApp, /nowhere.html/, '--page', 'nowhere.html'],
    ['a missing folder', scriptTagApp, /nowhere.*not a folder/, 'nowhere'],
  ];
  for (const [what, files, message, ...args] of refusals) {
    test(`refuses ${what}, and changes nothing`, async () => {
      const { code, stderr, changed } = await init(files, ...args);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /^\s+at /m);
      assert.deepEqual({ code, changed }, { code: 2, changed: [] });
    });
  }

  test('takes the module that --module names', async () => {
    const { changed } = await init(twoApps, '--module', 'b');
    assert.ok(changed.includes('b.js') && !changed.includes('a.js'));
  });
});
