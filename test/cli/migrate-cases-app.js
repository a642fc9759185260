// An app with script tags that has a state for each case, with specs that run each screen beside its legacy view.
import assert from 'node:assert/strict';
import ts from 'typescript';
import { binOf } from '../../scripts/lib/project.js';
import { runIn } from '../support/package.js';
import { cases as plainCases, services } from './migrate-controllers.js';
import { lenientModel, sharingCases, sharingServices } from './migrate-sharing.js';
import { angularSide, linkPackages, migrate, read } from './migrate-support.js';
import { writeApp } from './support.js';

export const cases = { ...plainCases, ...sharingCases };

function sourceOf(name, { imports = '', before = '', controller, component, template, as = 'vm', more = '', inView }) {
  const html = JSON.stringify(template);
  const tag = name.split('.').at(-1);
  const view = component
    ? `component: '${tag}'`
    : `${html ? `template: ${html}, ` : ''}controllerAs: '${as}', controller: ${controller}`;
  const keys = inView ? `views: { '': { ${view}, ${inView} } }` : view;
  return `${imports}
(function () {
    ${before}
    angular.module('site')${component ? `.component('${tag}', ${component.replace('TEMPLATE', () => html)})` : ''}
      .config(function ($stateProvider) { $stateProvider.state('${name}', { ${keys}, ${more} }); });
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

// The generated specs of the first pass on a recording. Those of the second are pending.
const loans = {
  'app/cases/loans.js': `angular.module('site').config(function ($stateProvider) {
    $stateProvider
      .state('loan', {
        url: '/loans/:id',
        template: '<h1>{{ vm.title }}</h1>',
        resolve: { loan: function ($http, $stateParams) { return $http.get('/api/loans/' + $stateParams.id); } },
        controller: function (loan) { this.title = loan.data.book.title; },
        controllerAs: 'vm',
      })
      .state('desk', { permit: 'on-duty', template: '<h1>Desk</h1>' });
  }).run(function (bpPermits) { bpPermits.define('on-duty', function () { return false; }); });`,
  'loans.har': JSON.stringify({
    log: {
      entries: [
        {
          request: { method: 'GET', url: 'https://library.test/api/loans/52' },
          response: { status: 200, content: { mimeType: 'application/json', text: '{"book":{"title":"Emma"}}' } },
        },
      ],
    },
  }),
};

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
    export default withAngular({ mode: 'production', entry: './index.ts', output, performance: false }, { folder: '.', transpileOthers: true });`,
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
      { pattern: 'loans.har', included: false },
    ],
  });`,
};

/** Writes the app and migrates all of it. Its Angular side is still to be built. */
export async function migrateCases() {
  const folder = writeApp({
    ...angularSide,
    ...Object.fromEntries(Object.keys(cases).map((name) => [fileOf(name), sourceOf(name, cases[name])])),
    'app/models/page.ts': lenientModel,
    'app/app.js': `angular.module('site', ['ui.router', 'borderpost'])${services}${sharingServices}
      .config(function (borderpostProvider) { borderpostProvider.configure({ angular: '/angular-side.js' }); });`,
  });
  linkPackages(folder);
  const { screens } = await migrate(folder, '--all', '--dir', 'app');
  writeApp(loans, folder);
  await migrate(folder, 'loan', 'desk', '--dir', 'app', '--recording', 'loans.har');
  // As plain scripts, they find each other's exports on the window.
  const scriptOf = (file) =>
    ts.transpile(read(folder, file).replace(/^(import .*|export )/gm, ''), { target: 'ES2020' });
  const typed = ['app/models/page.ts', ...Object.keys(cases).map(fileOf)].filter((file) => file.endsWith('.ts'));
  writeApp({ ...tools, 'test/typed.js': typed.map(scriptOf).join('\n') }, folder);
  return { folder, screens };
}

/** Each case has a spec for each of its two forms, and two generated ones. */
export async function assertCasesPass(folder) {
  const printed = await runIn(folder, process.execPath, [binOf('karma'), 'start', 'karma.conf.cjs']);
  const specs = Object.keys(cases).length * 4 + 4;
  // A view with no template gives its parity check nothing to compare.
  for (const name of ['withNoTemplate', 'withNullTemplate']) {
    assert.match(printed, new RegExp(`Pending: .*'${name}' yet: its view shows no text`));
  }
  assert.match(printed, /Pending: .*'desk'.*'on-duty' is made by define/);
  assert.match(printed, new RegExp(`Executed ${specs - 4} of ${specs} \\(skipped 4\\).*SUCCESS`), printed);
}
