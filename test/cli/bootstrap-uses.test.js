// What depends on the whole app, and so cannot be a sample: the library's release, and what the app has changed in it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { assess } from '../../dist/esm/cli/convert/assess.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { writeApp } from './support.js';

function islandCodesOf(html, { version, code = '', modules = "'ui.bootstrap'" } = {}) {
  const app = scanApp(
    writeApp({
      'bower.json': JSON.stringify({ dependencies: { 'angular-bootstrap': version } }),
      'app.js': `angular.module('site', ['ui.router', ${modules}])${code}.config(function ($stateProvider) {
        $stateProvider.state('it', { templateUrl: 'it.html' });
      });`,
      'it.html': `<h1>Loans</h1><p>Text</p>${html}`,
    }),
  );
  const { islands, blockers } = assess(app, app.states[0]);
  assert.deepEqual(blockers, []);
  return islands.map((island) => island.code);
}

const tooltip = '<a uib-tooltip="Renew">A</a>';
const unprefixed = '<a tooltip="Renew" tooltip-trigger="focus">A</a>';
const pagination = '<ul uib-pagination total-items="9" ng-model="page"></ul>';
const ownToggle = ".directive('menuButton', () => ({ template: '<a uib-dropdown-toggle>A</a>' }))";

const cases = {
  'a name with no prefix in a release that has it': [unprefixed, { version: '0.13.4' }, []],
  'a name with no prefix in an app that uses no other': [unprefixed, {}, []],
  'a name with no prefix in a release that ignores it': [
    '<a tooltip="Renew">A</a>',
    { version: '2.5.0' },
    ['unknown-directive'],
  ],
  "a name with no prefix that is the app's own": [
    '<a collapse="isShut">A</a>',
    { version: '0.13.4', code: ".directive('collapse', () => ({ terminal: true, transclude: 'element' }))" },
    ['own-directive'],
  ],
  'an app that lacks the library': [tooltip, { modules: '' }, ['library-directive']],
  'a release with the same markup': [pagination, { version: '2.5.0' }, []],
  'a release with other markup': [pagination, { version: '1.3.3' }, ['library-version']],
  'a trigger whose meaning depends on an unknown release': [
    '<a uib-tooltip="Renew" tooltip-trigger="focus">A</a>',
    {},
    ['library-option'],
  ],
  'a replaced template': [
    pagination + tooltip,
    { code: ".run(($templateCache) => $templateCache.put('uib/template/pagination/pagination.html', window.markup))" },
    ['library-customised'],
  ],
  'a decorated directive': [
    tooltip,
    { code: ".decorator('uibTooltipDirective', ($delegate) => $delegate)" },
    ['library-customised'],
  ],
  'a toggle in another template': [
    '<div uib-dropdown><menu-button></menu-button></div>',
    { code: ownToggle },
    ['library-option', 'twin-requires'],
  ],
};

describe('the islands that UI Bootstrap leaves', () => {
  for (const [name, [html, app, codes]] of Object.entries(cases))
    test(`for ${name}`, () => assert.deepEqual(islandCodesOf(html, app), codes));
});
