// Migrates an app with script tags, builds it ahead of time under `strict`, and runs each screen beside its legacy view.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import ts from 'typescript';
import { binOf } from '../../scripts/lib/project.js';
import { runIn } from '../support/package.js';
import { cases, services } from './migrate-controllers.js';
import { angularSide, linkPackages, migrate, read } from './migrate-support.js';
import { writeApp } from './support.js';

function sourceOf(name, { before = '', controller, component, template, as = 'vm', more = '' }) {
  const html = JSON.stringify(template);
  const tag = name.split('.').at(-1);
  const view = component
    ? `component: '${tag}'`
    : `template: ${html}, controllerAs: '${as}', controller: ${controller}`;
  return `(function () {
    ${before}
    angular.module('site')${component ? `.component('${tag}', ${component.replace('TEMPLATE', () => html)})` : ''}
      .config(function ($stateProvider) { $stateProvider.state('${name}', { ${view}, ${more} }); });
  })();\n`;
}

const fileOf = (name) => `app/cases/${name}.${cases[name].isTypeScript ? 'ts' : 'js'}`;

const spec = `for (const [state, { steps = [], shows }] of Object.entries(${JSON.stringify(cases)})) {
  for (const useScreen of [false, true]) {
    describe(state + (useScreen ? ', migrated' : ', legacy'), () => {
      borderpostTesting.useStateTesting();
      it('shows what it should', async () => {
        const choose = (borderpostProvider) => void borderpostProvider.configure({ useScreen });
        const app = await borderpostTesting.stateHarness({ modules: ['site', choose], http: { 'GET /api/names': ['a', 'b', 'c'] } });
        const textOf = ({ element, errors }) => [...errors, ...[...element.querySelectorAll('p, [ui-view][title]')].map((one) => one.title || one.textContent)].join(' ').replace(/ *\\n */g, ' ').trim();
        const seen = [textOf(await app.go(state))];
        expect([...app.element.querySelectorAll('*')].some((one) => '__ngContext__' in one)).withContext('shown by Angular').toBe(useScreen);
        for (const step of steps) seen.push(textOf(await (Array.isArray(step) ? app.fill(...step) : app.click(step))));
        expect(seen).toEqual(shows);
      });
    });
  }
}`;

const tools = {
  'angular-side/tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'ES2022',
      module: 'ES2022',
      moduleResolution: 'bundler',
      strict: true,
      skipLibCheck: true,
      types: [],
    },
    angularCompilerOptions: { strictTemplates: true },
  }),
  'angular-side/webpack.config.js': `import { withAngular } from 'borderpost/webpack';
    const output = { filename: 'angular-side.js', library: { name: 'borderpostAngular', type: 'window' } };
    export default withAngular({ mode: 'production', entry: './index.ts', output, performance: false }, { tsconfig: 'tsconfig.json' });`,
  'test/cases.spec.js': spec,
  'angular-side/dist/api/names': '[]',
  'karma.conf.cjs': `module.exports = require('borderpost/karma').karmaPreset({
    serve: 'angular-side/dist',
    files: [
      'node_modules/angular/angular.js',
      'node_modules/@uirouter/angularjs/release/angular-ui-router.js',
      'node_modules/borderpost/dist/borderpost.min.js',
      'node_modules/borderpost/dist/borderpost-testing.min.js',
      'app/app.js', 'app/cases/*.js', 'test/*.js', 'angular-side/**/*.spec.js',
    ],
  });`,
};

describe('migrated controllers', () => {
  const names = Object.keys(cases);
  const folder = writeApp({
    ...angularSide,
    ...Object.fromEntries(names.map((name) => [fileOf(name), sourceOf(name, cases[name])])),
    'app/app.js': `angular.module('site', ['ui.router', 'borderpost'])${services}
      .config(function (borderpostProvider) { borderpostProvider.configure({ angular: '/angular-side.js' }); });`,
  });
  let screens;

  before(async () => {
    linkPackages(folder);
    ({ screens } = await migrate(folder, '--all', '--dir', 'app'));
  });

  test('are all converted, with no error silenced', () => {
    assert.deepEqual(
      screens.flatMap(({ blockers }) => blockers),
      [],
    );
    assert.equal(screens.length, names.length);
    for (const { files } of screens) assert.doesNotMatch(read(folder, files[0]), /@ts-/);
  });

  test('are plain classes, with a scope only where one is needed', () => {
    const classOf = (name) => read(folder, screens.find(({ state }) => state === name).files[0]);
    assert.doesNotMatch(classOf('scopeStyle').replace(/scope-?style/gi, ''), /scope|\bvar\b|\bfunction\b/i);
    assert.match(classOf('scopeStyle'), /private readonly http = inject\(HTTP\);[^]*\n {2}next\(\) \{/);
    assert.match(classOf('orderOfSetUp'), /= input\.required<any>\(\{ alias: 'item' \}\)/);
    assert.match(classOf('watches'), /\$watch\(\s*\(\) => this\.form\?\.word,/);
    assert.match(classOf('events'), /this\.destroyRef\.onDestroy\(/);
    assert.match(classOf('typed'), /interface Row[^]*rows: Row\[\] = \[\];/);
  });

  test('compile, do what they did, and pass their generated specs', async () => {
    const compiled = names
      .filter((name) => cases[name].isTypeScript)
      .map((name) => [`test/${name}.js`, ts.transpile(read(folder, fileOf(name)), { target: 'ES2020' })]);
    writeApp({ ...tools, ...Object.fromEntries(compiled) }, folder);
    await runIn(`${folder}/angular-side`, process.execPath, [binOf('webpack-cli')]);
    const printed = await runIn(folder, process.execPath, [binOf('karma'), 'start', 'karma.conf.cjs']);
    const specs = names.length * 4;
    assert.match(printed, new RegExp(`Executed ${specs} of ${specs}.*SUCCESS`));
  });
});
