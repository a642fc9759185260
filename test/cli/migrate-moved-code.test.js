import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { draftScreen } from '../../dist/esm/cli/convert/draft.js';
import { screenSource } from '../../dist/esm/cli/convert/emit/screen-file.js';
import { readView } from '../../dist/esm/cli/convert/read/view.js';
import { scan } from './scan-support.js';

/** Drafts the view whose controller has this body, and prints it for a folder apart from the app's. */
function convert(body, { before = '', after = '', template = '<p>A</p>', child, sharesBundle = false, files } = {}) {
  const app = scan({
    'app/shelf/shelf.js': `${before}
      angular.module('site', []).config(function ($stateProvider) {
        $stateProvider.state('it', { template: '${template}', controller: function ($scope, $timeout) { ${body} } });
        ${child ? `$stateProvider.state('it.child', { template: '<i></i>', controller: function ($scope) { ${child} } });` : ''}
      });${after}`,
    ...files,
  });
  const [state] = app.states;
  const draft = draftScreen(app, readView(app, state, state.views[0]), sharesBundle);
  const screen = { component: `${app.root}/screens/it.ts`, template: 'it.html', className: 'It', selector: 'it' };
  const tokens = { referTo: () => ({ name: 'TOKEN', from: `${app.root}/screens/tokens.ts` }) };
  const codesOf = (list) => list.map(({ code }) => code);
  return {
    code: screenSource(draft, screen, tokens, { hasTypes: () => true, isClean: () => true }),
    blockers: codesOf(draft.blockers),
    warnings: codesOf(draft.warnings),
  };
}

describe('a path in moved code', () => {
  const moved = {
    "require('./help.html')": "require('../app/shelf/help.html')",
    "require('raw-loader!../help.txt')": "require('raw-loader!../app/help.txt')",
    "require.context('.', true)": "require.context('../app/shelf', true)",
    "import('./pages/' + $scope.page)": "import('../app/shelf/pages/' +",
    'import(`./page-${1}.js`)': 'import(`../app/shelf/page-${1}.js`)',
    "require(window.wide ? './a.js' : 'b')": "require(window.wide ? '../app/shelf/a.js' : 'b')",
    "new URL('logo.png', import.meta.url)": "new URL('../app/shelf/logo.png',",
    "fetch('./help.html')": "fetch('./help.html')",
  };
  for (const [written, expected] of Object.entries(moved)) {
    test(`${written} keeps its meaning`, () => {
      const { code, blockers } = convert(`$scope.page = 1; alert(${written});`, { sharesBundle: true });
      assert.deepEqual(blockers, []);
      assert.ok(code.includes(expected), code);
    });
  }

  test('is moved in a copied helper too', () => {
    const files = { 'app/shelf/sizes.js': 'module.exports = [1];' };
    const { code, blockers } = convert('alert(sizes);', { before: "const sizes = require('./sizes');", files });
    assert.deepEqual(blockers, []);
    assert.match(code, /const sizes = require\('\.\.\/app\/shelf\/sizes'\)/);
  });

  test('blocks where a separate bundle could not follow it', () => {
    const files = { 'app/shelf/count.js': 'let count = 0; exports.next = () => ++count;' };
    const blockersOf = (request) => convert(`alert(require(${request}));`, { files }).blockers;
    assert.deepEqual(blockersOf("'./help.html'"), ['import-needs-loader']);
    assert.deepEqual(blockersOf("'./count'"), ['import-not-copyable']);
    assert.deepEqual(blockersOf("'./pages/' + window.name"), ['path-computed']);
  });
});

describe('markup that code imports, in a separate bundle', () => {
  const files = { 'app/shelf/ask.html': '<p>Sure?</p>', 'app/shelf/logo.html': '<img src="./logo.png">' };

  test('is its text where the app uses it as a template', () => {
    const { code, blockers } = convert('open({ template: ask });', { before: "import ask from './ask.html';", files });
    assert.deepEqual(blockers, []);
    assert.match(code, /import ask from '\.\.\/app\/shelf\/ask\.html'/);
  });

  test("is a cached URL where the app's other imports are", () => {
    const other = { 'app/card.js': "import url from './shelf/ask.html'; export default { templateUrl: url };" };
    const { code } = convert("alert(require('./ask.html').default);", { files: { ...files, ...other } });
    assert.match(
      code,
      /const askTemplate = cachedTemplate\('app\/shelf\/ask\.html', askTemplateHtml\)[^]*alert\(askTemplate\)/,
    );
  });

  test("is an image's URL, unless a loader of the app may give its text", () => {
    const blockersWith = (...loaders) => {
      const manifest = JSON.stringify({ devDependencies: Object.fromEntries(loaders.map((name) => [name, '1'])) });
      return convert('alert(logo);', { before: "import logo from './logo.svg';", files: { 'package.json': manifest } })
        .blockers;
    };
    assert.deepEqual(blockersWith('url-loader'), []);
    assert.deepEqual(blockersWith('url-loader', 'svg-inline-loader'), ['import-needs-loader']);
  });

  test('blocks where the loader may give something else', () => {
    for (const body of ["alert(require('./ask.html'));", "open({ template: require('./logo.html') });"])
      assert.deepEqual(convert(body, { files }).blockers, ['import-needs-loader']);
  });
});

describe('a module of AMD', () => {
  const forms = [
    { before: "define(function (require) { var _ = require('lodash'), sums = require('./sums');", after: '});' },
    { before: "define(['lodash', './sums'], function (_, sums) {", after: '});' },
  ];
  const sums = { 'app/shelf/sums.js': 'define(function () { return { two: 2 }; });' };
  const convertWith = (form, files) =>
    convert('alert(_.sum([1, sums.two]));', { ...form, files: { ...sums, ...files } });

  test("comes from the page's RequireJS, which has its one instance", () => {
    for (const form of forms) {
      const { code, blockers } = convertWith(form, { 'app/main.js': 'require.config({ paths: {} });' });
      assert.deepEqual(blockers, []);
      assert.match(code, /const _ = requirejs\('lodash'\);\s+const sums = requirejs\('shelf\/sums'\);/);
    }
  });

  test('is bundled where a bundler reads define(), unless it keeps data', () => {
    const counter = { 'app/shelf/sums.js': 'define(function () { var n = 0; return () => ++n; });' };
    for (const form of forms) {
      assert.match(
        convertWith(form).code,
        /const _ = require\('lodash'\);\s+const sums = require\('\.\.\/app\/shelf\/sums/,
      );
      assert.deepEqual(convertWith(form, counter).blockers, ['import-not-copyable']);
    }
  });
});

describe('sloppy code with no form in a module', () => {
  const blocked = {
    'with in a helper': ['first([]);', 'code-untranslatable', 'function first(list) { with (list) return length; }'],
    'a parameter that arguments follows': [
      '$scope.say = function (word) { word = word || 1; alert.apply(null, arguments); };',
      'code-aliases-arguments',
    ],
    "a function's caller": ['function who() { return who.caller; } who();', 'code-inspects-calls'],
  };
  for (const [name, [body, code, before]] of Object.entries(blocked))
    test(`${name} blocks`, () => assert.deepEqual(convert(body, { before }).blockers, [code]));

  test('strict code is left as it is', () => {
    const body = `'use strict'; var sizes = Object.freeze({}); sizes.a = 1;
      $timeout(function (word) { word = 1; this.seen = arguments; });`;
    const { code, blockers } = convert(body);
    assert.deepEqual(blockers, []);
    assert.doesNotMatch(code, /Reflect|window/);
  });

  test('a sum on a frozen object, and a method that loses its this, get a warning', () => {
    assert.deepEqual(convert('var sizes = Object.freeze({ a: 1 }); sizes.a += 1;').warnings, ['code-writes-read-only']);
    const detached = 'this.done = function () { this.isDone = true; }; $timeout(this.done);';
    assert.deepEqual(convert(detached).warnings, ['code-loses-this']);
  });
});

describe("a child state that reaches its parent's scope", () => {
  const options = (child) => ({ template: '<h1>{{ title }}</h1><ui-view></ui-view>', child });
  const verdictOn = (child) => convert("$scope.title = 'a';", options(child));
  const writes = [
    "var above = $scope.$parent; above.title = 'b';",
    "var { $parent: above } = $scope; above['title'] = 'b';",
    'function clear(target) { delete target.title; } clear($scope.$parent);',
    "angular.extend($scope.$parent, { title: 'b' });",
  ];
  for (const child of writes) test(`blocks by ${child}`, () => assert.equal(verdictOn(child).blockers.length, 1));

  test('does not block by a read, a comment or a string', () => {
    const { blockers, warnings } = verdictOn("alert($scope.$parent.title, '$parent.title = 1'); /* $parent.title++ */");
    assert.deepEqual([blockers, warnings], [[], []]);
  });
});

test("prose in a template does not change a field's type", () => {
  const codeWith = (prose) => convert('$scope.total = 0;', { template: `<p>${prose} {{ total }}</p>` }).code;
  assert.equal(codeWith('This is your total.'), codeWith('Sum:'));
  assert.match(codeWith('This is your total.'), /total = 0/);
});
