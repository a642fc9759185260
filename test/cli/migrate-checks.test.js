// What `migrate` reports as converted compiles, and a screen that would not is blocked alone.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import * as angularCompiler from '@angular/compiler';
import { loadAngularCompiler } from '../../dist/esm/cli/convert/check/angular-compiler.js';
import { checkRequests } from '../../dist/esm/cli/convert/check/requests.js';
import { parseModule } from '../../dist/esm/cli/convert/check/syntax.js';
import { hostIn, templateChecker } from '../../dist/esm/cli/convert/check/template.js';
import { binOf } from '../../scripts/lib/project.js';
import { runIn } from '../support/package.js';
import { contentsOf, linkPackages, migrate, read, writeSite } from './migrate-support.js';
import { borderpost, writeApp } from './support.js';

/** A state of this name, in a file of its own. The controller's body starts on line 2. */
const screen = (name, body, { injects = '', above = '', template = '<p>{{ vm.shown }}</p>' } = {}) =>
  `${above}angular.module('site').controller('${name}', function (${injects}) {
${body}
}).config(($stateProvider) => $stateProvider.state('${name}', { template: '${template}', controller: '${name} as vm' }));\n`;

const services = `.factory('shelf', function () { return { put: function (package, _, _) {} }; }).value('secret', {});`;

describe('a screen that would not build', () => {
  const folder = writeSite(services, {
    'app/good.js': screen('good', 'this.shown = shelf.put();', { injects: 'shelf' }),
    'app/flow.js': screen('flow', 'secret.x = 1;\nthis.shown = (book: {| id: number |}) => book.id;', {
      injects: 'secret',
    }),
    'app/with.js': screen('sloppy', 'this.shown = function (book) {\nwith (book) { return title; } };'),
    'app/const.js': screen('constant', 'this.shown = function () { const total = 1;\ntotal += 2; return total; };'),
    'app/lost.js': screen('lost', "this.shown = () =>\nrequire('./gone.js');"),
    'app/pair.js': `angular.module('site').config(($stateProvider) => $stateProvider.state('pair', { views: {
      left: { template: '<p>Fine</p>', controller: function (secret) { secret.x = 1; } },
      right: { template: '<p>Not</p>', controller: 'flow as vm' } } }));`,
  });
  let original, report;
  before(async () => {
    original = contentsOf(folder);
    report = await migrate(folder, '--all');
  });

  test('is blocked with a code, at the line of its cause', () => {
    const verdicts = Object.fromEntries(report.screens.map(({ state, blockers }) => [state, blockers[0]]));
    const placeOf = ({ file, line }) => `${file}:${line}`;
    assert.equal(report.code, 1);
    assert.equal(verdicts.good, undefined);
    assert.deepEqual([verdicts.flow.code, placeOf(verdicts.flow)], ['code-does-not-parse', 'app/flow.js:3']);
    assert.deepEqual([verdicts.constant.code, placeOf(verdicts.constant)], ['code-does-not-compile', 'app/const.js:3']);
    assert.match(verdicts.constant.message, /TS2588/);
    assert.deepEqual([placeOf(verdicts.sloppy), placeOf(verdicts.lost)], ['app/with.js:3', 'app/lost.js:3']);
    assert.equal(verdicts.pair.code, 'code-does-not-parse');
  });

  test('leaves no file, token, export or edit, and the others are written', () => {
    const after = contentsOf(folder);
    assert.deepEqual(
      Object.keys(after)
        .filter((file) => after[file] !== original[file])
        .sort(),
      [
        ...['html', 'spec.js', 'ts'].map((ending) => `angular-side/good.screen.${ending}`),
        ...['index.ts', 'legacy-services.ts', 'screens.fixture.spec.js'].map((file) => `angular-side/${file}`),
        'app/good.js',
      ],
    );
    assert.deepEqual(after['angular-side/index.ts'].match(/\w+Screen/g), ['GoodScreen']);
    assert.deepEqual(after['angular-side/legacy-services.ts'].match(/(?<=const )\w+/g), ['SHELF']);
    assert.match(after['angular-side/legacy-services.ts'], /put\(\.\.\.args: unknown\[\]\)/);
    assert.ok(report.screens.every(({ result, files }) => (result === 'blocked') === !files.length));
  });

  test('shows its code in the text report', async () => {
    const { stdout } = await borderpost(['migrate', 'flow'], { cwd: folder });
    assert.match(stdout, /^flow: blocked\n {2}blocker {2}app\/flow\.js:3 .* \[code-does-not-parse\]$/m);
  });
});

test("screens compile with the options of the Angular side's tsconfig", async () => {
  const compilerOptions = {
    ...{
      target: 'ES2022',
      module: 'ES2022',
      moduleResolution: 'bundler',
      types: [],
      skipLibCheck: true,
      outDir: 'out',
    },
    ...{ strict: true, esModuleInterop: true, isolatedModules: true, experimentalDecorators: true },
    ...{ noPropertyAccessFromIndexSignature: true, noImplicitReturns: true, noFallthroughCasesInSwitch: true },
    ...{ noUnusedLocals: true, noUnusedParameters: true },
  };
  const folder = writeSite(`${services} angular.module('site').run(($rootScope) => ($rootScope.town = 'Bath'));`, {
    'angular-side/tsconfig.json': JSON.stringify({
      compilerOptions,
      angularCompilerOptions: { strictTemplates: true },
    }),
    'angular-side/globals.d.ts': 'declare const tracker: { send(name: string): void };',
    'angular-side/node_modules/today/package.json': '{ "name": "today" }',
    'angular-side/node_modules/today/index.d.ts': 'declare function today(): { year(): number };\nexport = today;',
    'app/clock.ts': screen('clock', 'this.shown = today().year();', { above: "import * as today from 'today';\n" }),
    'app/index.js': screen('index', 'this.shown = shelf.unlisted;\ntracker.send(1);', {
      injects: 'shelf',
      template: '<p>{{ vm.shown }} in {{ town }}</p>',
    }),
    'app/style.js': screen(
      'style',
      `this.shown = function (kind, unused) {
        switch (kind) { case 1: kind++; case 2: return kind; }
      };`,
    ),
    'app/terse.js': screen(
      'terse',
      `this.shown = () => {
        const sizes = [3, 10].sort((a, b) => { return a > b })
        window.lastSizes = sizes
        return this.sizes.map(size => size * 2)
      }`,
    ),
  });
  linkPackages(folder);
  const { screens } = await migrate(folder, '--all');
  assert.deepEqual(
    screens.flatMap(({ blockers, warnings }) => [...blockers, ...warnings]),
    [],
  );
  await runIn(path.join(folder, 'angular-side'), process.execPath, [binOf('@angular/compiler-cli', 'ngc')]);

  const codeOf = (name) => read(folder, `angular-side/${name}.screen.ts`);
  assert.match(codeOf('clock'), /^import today from 'today';$/m);
  assert.doesNotMatch(codeOf('index'), /declare const tracker/);
  assert.match(codeOf('terse'), /as any\);\n +\(window as any\)\.lastSizes = sizes;/);
  for (const name of ['clock', 'index', 'terse']) assert.doesNotMatch(codeOf(name), /@ts-ignore/);
});

test('a namespace that is called becomes a default import before its package is installed', async () => {
  const above = "import * as today from 'today';\nimport * as tools from 'tools';\n";
  const folder = writeSite('', {
    'app/clock.ts': screen('clock', 'this.shown = [new today(), tools.all, (tools) => tools()];', { above }),
  });
  const [{ warnings }] = (await migrate(folder, '--all')).screens;
  assert.deepEqual(read(folder, 'angular-side/clock.screen.ts').match(/.*\n.*from 'to.*/g), [
    "// @ts-ignore The module has no types.\nimport today from 'today';",
    "// @ts-ignore The module has no types.\nimport * as tools from 'tools';",
  ]);
  assert.deepEqual(
    warnings.map(({ code }) => code),
    ['package-not-found', 'package-not-found'],
  );
});

test('each path in the code has to find a file that the bundle can load', () => {
  const folder = writeApp({ 'rows.js': '', 'help.txt': '', 'pages/index.ts': '', 'data.json': '' });
  const codesFor = (code, sharesBundle) => {
    const subject = {
      files: { component: path.join(folder, 'a.screen.ts') },
      code: [],
      view: { file: 'a.js', line: 1 },
      blockers: [],
      warnings: [],
    };
    checkRequests(subject, parseModule(code), { sharesBundle }, () => false);
    return subject.blockers.map(({ code }) => code).join();
  };
  const [found, lost, needsLoader] = [
    ['', ''],
    ['path-not-found', 'path-not-found'],
    ['', 'path-needs-loader'],
  ];
  for (const [code, expected] of [
    ["require('./rows'); import('./pages'); require('./data.json'); import(`./pages/${name}`)", found],
    ["(require) => require('./gone')", found],
    ["import rows from './gone'", lost],
    ['require(`./gone`)', lost],
    ["require.resolve('../gone')", lost],
    ["require.context('./gone')", lost],
    ["import('./gone/' + name + '.js')", lost],
    ["require('./help.txt?raw')", needsLoader],
    ["require('raw-loader!./rows.js')", needsLoader],
  ])
    assert.deepEqual([codesFor(code, true), codesFor(code, false)], expected, code);
});

describe("Angular's compiler", () => {
  test('refuses in a template what a build would', () => {
    const code = '@Component({}) export class A { private hidden; protected rows; total; save() {} }';
    const reasonsFor = (html, host = hostIn(parseModule(code), 'A')) =>
      templateChecker(angularCompiler)(html, host)
        .map(({ reason }) => reason)
        .join();
    const valid = `@let sum = total; @for (row of rows; track row) { <label #own [for]="row.id" [class]="own.id"
      (click)="total = $any($event); save()" [bpKeep]="$index">{{ sum }}</label> } <svg><circle [attr.r]="total" /></svg>`;
    assert.equal(reasonsFor(valid), '');
    for (const [html, reason] of [
      ['<p>{{ total + }}</p>', /Unexpected end of expression/],
      ['<p>@if (total) {</p>', /closing tag|Unclosed block/],
      ['<fancy-box></fancy-box>', /'fancy-box' is not a known element/],
      ['<p [colour]="total"></p>', /'colour' cannot be bound on 'p'/],
      ['<p on-text="Yes"></p>', /no 'Yes'/],
      ['{{ hidden }}', /no 'hidden'/],
      ['@for (row of rows; track row) { <a (click)="row = 1"></a> }', /'row' cannot be assigned/],
    ])
      assert.match(reasonsFor(html), reason);
    const open = hostIn(parseModule(code.replace('{}', '{ schemas: [CUSTOM_ELEMENTS_SCHEMA] }')), 'A');
    assert.equal(reasonsFor('<fancy-box></fancy-box>', open), '');
  });

  test("is the app's own, unless that is missing or of a version that cannot build screens", async () => {
    const compilerOf = (version) => {
      const home = 'node_modules/@angular/compiler';
      const folder = writeApp({
        [`${home}/package.json`]: JSON.stringify({ version, type: 'module', main: 'index.js' }),
        [`${home}/index.js`]: `export const VERSION = { full: '${version}' };`,
      });
      if (!version) rmSync(path.join(folder, 'node_modules'), { recursive: true });
      return loadAngularCompiler({ entry: path.join(folder, 'angular-side/index.ts') });
    };
    assert.equal((await compilerOf('22.1.0')).VERSION.full, '22.1.0');
    assert.equal(await compilerOf('15.2.0'), angularCompiler);
    assert.equal(await compilerOf(undefined), angularCompiler);
  });
});
