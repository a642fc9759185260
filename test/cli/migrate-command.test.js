import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { angularSide, contentsOf, migrate, read, writeSite } from './migrate-support.js';
import { borderpost, writeApp } from './support.js';

const states = `
  .factory('api', function () { return { load: function (id) {} }; })
  .controller('Home', function (api) { this.name = api.load(); })
  .component('sideBar', { template: '<p>Side</p>' })
  .config(function ($stateProvider) {
    $stateProvider
      .state('layout', { abstract: true, template: '<div ui-view></div>' })
      .state('home', {
        url: '/home',
        templateUrl: 'app/home.html',
        controller: 'Home as vm' // Greets
      })
      .state('split', { views: { side: 'sideBar', main: { template: '<p>{{ vm.n }}</p>', controller: function ($compile) { this.n = $compile; }, controllerAs: 'vm' }, none: {} } })
      .state('chosen', { templateProvider: function (api) { return api.load(); } });
  });
`;
const site = (files) => writeSite(states, { 'app/home.html': '<h1>{{ vm.name }}</h1>\n', ...files });
const run = (folder, ...args) => borderpost(['migrate', ...args], { cwd: folder });
const changedBetween = (before, after) =>
  Object.keys(after)
    .filter((file) => after[file] !== before[file])
    .sort();

describe('borderpost migrate', () => {
  test('gives each view its screen, only adds text, and keeps what a maintainer then edits', async () => {
    const folder = site();
    const before = contentsOf(folder);
    const { code, stdout } = await run(folder, 'home');
    assert.equal(code, 0);
    assert.match(stdout, /^home: converted\n {2}file +angular-side\/home\.screen\.ts$/m);
    assert.deepEqual(changedBetween(before, contentsOf(folder)), [
      ...['html', 'spec.js', 'ts'].map((ending) => `angular-side/home.screen.${ending}`),
      'angular-side/index.ts',
      'angular-side/legacy-services.ts',
      'angular-side/screens.fixture.spec.js',
      'app/app.js',
    ]);
    const edited = before['app/app.js'].replace("vm' // Greets", "vm', // Greets\n        screen: 'HomeScreen'");
    assert.equal(read(folder, 'app/app.js'), edited);
    assert.match(
      read(folder, 'angular-side/index.ts'),
      /^export const HomeScreen = \(\) => import\('\.\/home\.screen'\);$/m,
    );
    assert.match(
      read(folder, 'angular-side/legacy-services.ts'),
      /load\(id\?: unknown\): any;[^]*API = legacyToken<Api>\('api'\)/,
    );

    const tokens = read(folder, 'angular-side/legacy-services.ts').replace('id?: unknown', 'id?: string');
    writeApp({ 'angular-side/home.screen.ts': '// Mine\n', 'angular-side/legacy-services.ts': tokens }, folder);
    const { screens, code: second } = await migrate(folder, '--all');
    assert.equal(second, 1, 'a blocked screen is a finding');
    assert.deepEqual(
      screens.map(({ state, result, unchanged }) => [state, result, unchanged]),
      [
        ['chosen', 'blocked', false],
        ['home', 'converted', true],
        ['split', 'converted', false],
      ],
    );
    assert.equal(read(folder, 'angular-side/home.screen.ts'), '// Mine\n');
    assert.match(read(folder, 'angular-side/legacy-services.ts'), /id\?: string[^]*COMPILE = legacyToken/);
    assert.match(
      read(folder, 'app/app.js'),
      /side: \{ component: 'sideBar', screen: 'SideBarScreen' \}.*'vm', screen: 'SplitScreen' \}, none: \{\}/,
    );
  });

  test("keeps a file's encoding and line ends, and takes no name that a file has", async () => {
    const source = `\ufeff// Café\nangular.module('site', ['ui.router'])${states}`.replaceAll('\n', '\r\n');
    const folder = site({ 'app/app.js': Buffer.from(source, 'utf16le'), 'angular-side/home.screen.html': 'Mine' });
    await migrate(folder, 'home');
    const edited = source.replace("vm' // Greets", "vm', // Greets\r\n        screen: 'Home2Screen'");
    assert.deepEqual(readFileSync(path.join(folder, 'app/app.js')), Buffer.from(edited, 'utf16le'));
    assert.equal(read(folder, 'angular-side/home.screen.html'), 'Mine');
  });

  test('leaves every file as it was when one cannot be written', async () => {
    const inTheWay = site({ 'app/pages/home.html': '<p>Hi</p>', 'angular-side/pages': 'A file, not a folder' });
    writeFileSync(
      path.join(inTheWay, 'app/app.js'),
      read(inTheWay, 'app/app.js').replace('app/home', 'app/pages/home'),
    );
    const before = contentsOf(inTheWay);
    const { code, stderr } = await run(inTheWay, 'split', 'home');
    assert.equal(code, 2);
    assert.match(stderr, /Cannot write the changes/);
    assert.deepEqual(contentsOf(inTheWay), before);
  });

  test('needs init and ui-router 1.x, of which a dry run only warns', async () => {
    const folder = site({
      'package.json': angularSide['package.json'].replace(
        '"@uirouter/angularjs": "1.1.2"',
        '"angular-ui-router": "0.3.1"',
      ),
    });
    rmSync(path.join(folder, 'angular-side'), { recursive: true });
    const before = contentsOf(folder);
    const dry = await run(folder, 'home', '--dry-run');
    assert.equal(dry.code, 0);
    assert.match(
      dry.stdout,
      /^\+\+\+ b\/angular-side\/home\.screen\.ts$[^]*^\+ +screen: 'HomeScreen'$[^]*Nothing was written/m,
    );
    assert.match(dry.stderr, /ui-router 0\.3\.1[^]*no Angular side/);
    assert.match((await run(folder, 'home')).stderr, /^Cannot migrate: the app has ui-router 0\.3\.1/);
    assert.deepEqual(contentsOf(folder), before);
    writeApp({ 'package.json': angularSide['package.json'] }, folder);
    assert.match((await run(folder, 'home')).stderr, /no Angular side\. Run 'borderpost init \.' first/);
  });

  test('says what is wrong with its arguments', async () => {
    const folder = site();
    for (const [args, message] of [
      [[], /no state is named/],
      [['app', '--all'], /the folder with --dir/],
      [['app.home'], /no such state.*Perhaps you mean 'home'/],
      [['layout'], /no view that is more than an outlet/],
      [['home', '--finish'], /it has no 'screen'\. Migrate it first/],
    ]) {
      const { code, stdout, stderr } = await run(folder, ...args);
      assert.deepEqual([code, stdout], [2, '']);
      assert.match(stderr, message);
    }
  });

  test("writes TypeScript's import with require() as a plain import", async () => {
    const folder = writeSite(
      `.config(($stateProvider) => $stateProvider.state('a', { template: '<p>A</p>', controller: 'A' }));`,
      {
        'app/a.ts': `import _ = require('lodash');\nimport moment = require('moment');\nimport angular = require('angular');
        angular.module('site').controller('A', function () { this.day = _.trim(moment(angular.version.full)); });`,
      },
    );
    await migrate(folder, 'a');
    const code = read(folder, 'angular-side/a.screen.ts');
    assert.deepEqual(code.match(/^(import (?!\{)|declare ).*/gm), [
      "import * as _ from 'lodash';",
      "import moment from 'moment';",
      'declare const angular: any;',
    ]);
  });

  test("keeps the app's lenient TypeScript away from Angular's compiler", async () => {
    const folder = writeSite(
      `.config(($stateProvider) => $stateProvider.state('a', { template: '<p>A</p>', controller: 'A' }));`,
      {
        'app/a.ts': `import { Loose, Shape } from './loose';\nimport { Tight } from './tight';
        angular.module('site').controller('A', function () { const one: Shape = new Loose(1); this.all = [one, new Tight()]; });`,
        'app/loose.ts': 'export interface Shape {}\nexport class Loose { constructor(value) {} }',
        'app/tight.ts': 'export class Tight {}',
      },
    );
    rmSync(path.join(folder, 'angular-side/package.json'));
    await migrate(folder, 'a');
    const code = read(folder, 'angular-side/a.screen.ts');
    assert.match(
      code,
      /import \{ Tight \} from '\.\.\/app\/tight';[^]*const \{ Loose \} = require\('\.\.\/app\/loose'\);[^]*one: unknown =/,
    );
    assert.doesNotMatch(code, /from '\.\.\/app\/loose'/);
  });

  test("tells a build of its own the aliases of the app's modules", async () => {
    const folder = writeSite(
      `.config(($stateProvider) => $stateProvider.state('a', { template: '<p>A</p>', controller: 'A' }));`,
      {
        'app/a.js':
          "import { Row } from 'Models/row';\nangular.module('site').controller('A', function () { this.row = new Row(); });",
        'app/models/row.js': "import { Cell } from 'Models/cell';\nexport class Row extends Cell {}",
        'app/models/cell.js': 'export class Cell {}',
        'angular-side/webpack.config.mjs':
          "const folder = '.';\nexport default withAngular({\n  entry: './index.ts',\n});\n",
      },
    );
    await migrate(folder, 'a');
    assert.match(read(folder, 'angular-side/a.screen.ts'), /import \{ Row \} from '\.\.\/app\/models\/row\.js';/);
    assert.match(
      read(folder, 'angular-side/webpack.config.mjs'),
      /resolve: \{\s+alias: \{\s+Models: path\.join\(folder, '\.\.\/app\/models'\),/,
    );
  });
});

describe('borderpost migrate --finish', () => {
  const folder = writeSite(
    `.config(function ($stateProvider) {
  $stateProvider
    .state('one', {
      url: '/one',
      templateUrl: 'app/one.html',
      controller: 'One',
      controllerAs: 'vm',
      screen: 'OneScreen'
    })
    .state('two', { screen: 'TwoScreen', url: '/two', templateUrl: 'app/shared.html', controller: 'Two' })
    .state('three', { templateUrl: 'app/shared.html' })
    .state('four', { component: 'card', bindings: { item: 'other' }, screen: 'FourScreen' })
    .state('five', { templateUrl: 'app/five.html', controller: 'Five', screen: 'FiveScreen' });
});`,
    {
      ...Object.fromEntries(['one', 'shared', 'card', 'five'].map((name) => [`app/${name}.html`, `<p>${name}</p>`])),
      'app/one.js': "angular.module('site').controller('One', function () {});",
      'app/five.js': "angular.module('site').controller('Five', function () {});",
      'app/card.js': "angular.module('site').component('card', { templateUrl: 'app/card.html', controller() {} });",
      'app/two.js': `angular.module('site').controller('Two', function () {})
        .factory('dialog', ($uibModal) => () => $uibModal.open({ templateUrl: 'app/five.html', controller: 'Five as vm' }));`,
    },
  );

  test('removes the legacy keys, and lists only what nothing else uses', async () => {
    const before = contentsOf(folder);
    await migrate(folder, '--all', '--finish', '--dry-run');
    assert.deepEqual(contentsOf(folder), before);

    const { unused, leftovers } = await migrate(folder, '--all', '--finish');
    assert.deepEqual(unused, ['app/card.html', 'app/card.js', 'app/one.html', 'app/one.js']);
    assert.deepEqual(
      leftovers.map(({ file, message }) => [file, message]),
      [['app/two.js', "The controller 'Two' is not used any more"]],
    );
    assert.deepEqual(changedBetween(before, contentsOf(folder)), ['app/app.js']);
    assert.deepEqual(Object.keys(contentsOf(folder)), Object.keys(before));
    assert.equal(
      read(folder, 'app/app.js').split('$stateProvider\n')[1],
      `    .state('one', {
      url: '/one',
      screen: 'OneScreen'
    })
    .state('two', { screen: 'TwoScreen', url: '/two' })
    .state('three', { templateUrl: 'app/shared.html' })
    .state('four', { bindings: { item: 'other' }, screen: 'FourScreen' })
    .state('five', { screen: 'FiveScreen' });
});`,
    );
    assert.match((await run(folder, 'one', '--finish')).stdout, /^one: has no legacy view$/m);
  });

  test('takes the parity check out of a spec, unless a maintainer has added to it', async () => {
    const app = site();
    await migrate(app, 'home', 'split');
    const own = 'angular-side/side-bar.screen.spec.js';
    writeApp({ [own]: read(app, own).replace('steps = []', "steps = [(app) => app.click('Save')]") }, app);
    const { leftovers } = await migrate(app, 'home', 'split', '--finish');
    assert.doesNotMatch(read(app, 'angular-side/home.screen.spec.js'), /checkParity/);
    assert.match(read(app, own), /app\.click\('Save'\)/);
    assert.ok(leftovers.some(({ file, message }) => file === own && /parity check/.test(message)));
  });
});
