// Whether a name in a template is AngularJS's, the app's, a library's or nobody's depends on the whole app.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { convertTemplate } from '../../dist/esm/cli/convert/convert-template.js';
import { templateAppOf } from '../../dist/esm/cli/convert/read/directives.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { writeApp } from './support.js';

/** Gives a function that converts markup in an app with these modules, this code and these other files. */
function converterFor({ requires = [], code = '', files }) {
  const script = `angular.module('site', ${JSON.stringify(['ui.router', ...requires])})${code};`;
  const app = templateAppOf(scanApp(writeApp({ 'app/app.js': script, ...files })));
  const memberOf = ({ name }) => ({ path: [name], declared: true });
  return (html) => convertTemplate({ html, app, aliases: [], islandsPath: './islands', memberOf });
}

function islandsIn(app, ...markups) {
  const convert = converterFor(app);
  return markups.filter((html) => convert(html).islands.length);
}

const names = ['<i data-shelf="7"></i>', '<i star-rating></i>', '<editable-text></editable-text>'];

const installed = (source) => ({
  'package.json': '{ "dependencies": { "angular-stars": "1.0.0" } }',
  'node_modules/angular-stars/dist/stars.js': source,
});

test('a name is plain markup only if no library can claim it', () => {
  const stars = (requires, name = "'starRating'") => `angular.module('stars', ${requires}).directive(${name}, make);`;
  assert.deepEqual(islandsIn({}, ...names), []);
  assert.deepEqual(islandsIn({ requires: ['templates'] }, ...names), []);
  assert.deepEqual(islandsIn({ requires: ['xeditable'] }, ...names), [names[2]]);
  assert.deepEqual(islandsIn({ requires: ['stars'] }, ...names), names);
  assert.deepEqual(islandsIn({ requires: ['stars'], files: installed(stars('[]')) }, ...names), [names[1]]);
  assert.deepEqual(islandsIn({ requires: ['stars'], files: installed(stars('[]', "'star' + kind")) }, ...names), [
    names[1],
  ]);
  assert.deepEqual(islandsIn({ requires: ['stars'], files: installed(stars("['moons']")) }, ...names), names);
});

test('a script that the scan does not read may claim a name', () => {
  const files = { 'vendor/theme.min.js': "angular.module('site').directive('starRating',function(){});" };
  assert.deepEqual(islandsIn({ files }, ...names), [names[1]]);
  const code = ".run(function ($ocLazyLoad) { $ocLazyLoad.load('https://cdn.test/stars.js'); })";
  assert.deepEqual(islandsIn({ code }, ...names.slice(1)), names.slice(1));
});

test('an app keeps a built-in filter that it replaces or decorates', () => {
  const code = `.filter('date', function () { return String; })
    .config(function ($provide) { $provide.decorator('numberFilter', function ($delegate) { return $delegate; }); })`;
  const { html } = converterFor({ code })('{{ a | date | number | currency }}');
  assert.equal(html.trim(), "{{ a | bpFilter: 'date' | bpFilter: 'number' | bpCurrency }}");
});

test('a sort key that is more than a path is left to AngularJS', () => {
  const convert = converterFor({});
  assert.match(convert(`{{ a | orderBy: ['-b.c[0]', 'd()'] }}`).html, /bpOrderBy/);
  assert.match(convert(`{{ a | orderBy: ['b', 'c + d'] }}`).html, /bpFilter: 'orderBy'/);
});

test('a core directive that the app decorates stays in AngularJS', () => {
  const code = ".decorator('ngHrefDirective', function ($delegate) { return $delegate; })";
  const [link, image] = ['<a ng-href="{{ a }}"></a>', '<img ng-src="{{ a }}">'];
  assert.deepEqual(islandsIn({ code }, link, image), [link]);
});
