import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { angularSideOf, assess, judge } from '../../dist/esm/cli/convert/assess.js';
import { PartSet } from '../../dist/esm/cli/convert/parts/part-set.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { writeSite } from './migrate-support.js';

/** Line 2 of app/app.js is `before`, and line 3 the state `it`. */
function assessmentOf({ state, before = '', others = '', files, noParts }) {
  const app = scanApp(
    writeSite(
      `;\n${before}\nangular.module('site').config(function ($stateProvider) { $stateProvider.state('it', ${state})${others}; });`,
      files,
    ),
  );
  const it = app.states.find(({ name }) => name === 'it');
  return noParts
    ? judge(app, it, it.views, new PartSet(app, angularSideOf(app).side, false)).assessment
    : assess(app, it);
}

const withCode = (code, template = '<p>A</p>') => `{ template: '${template}', controller: ${code} }`;
/** Its `uiCanExit` rules out a screen that only shows its element. */
const component = (keys) => ({
  before: `angular.module('site').component('card', { template: '<p>{{ $ctrl.id }}</p>', ${keys}, controller: class { uiCanExit() {} } });`,
  state: "{ url: '/:id', component: 'card' }",
});

const blocked = {
  'a template that is chosen at run time': [
    { state: '{ templateUrl: (params) => params.page }' },
    3,
    /worked out at run time/,
  ],
  'a template that is missing': [{ state: "{ templateUrl: 'gone.html' }" }, 3, /'gone\.html' was not found/],
  'a template that nests too deeply': [{ state: `{ template: '${'<b>'.repeat(9000)}' }` }, 3, /limit of 400 levels/],
  'a controller that is missing': [{ state: withCode("'Gone'") }, 3, /'Gone' was not found/],
  'a declaration whose table of screens is written elsewhere': [
    {
      before: "var screens = { other: 'OtherScreen' };",
      state: "{ template: '<p>A</p>', screen: screens }",
    },
    3,
    /also serves other views/,
  ],
  'an inherited name that nothing sets': [
    { state: withCode('function ($scope) { $scope.user.load(); }') },
    3,
    /\$scope\.user, which no scope/,
  ],
  'a count of scopes': [
    { state: withCode('function ($scope) { $scope.$parent.$parent.a = 1; }') },
    3,
    /\$parent\.\$parent/,
  ],
  'a child that writes through $parent': [
    {
      state: withCode('function ($scope) { $scope.a = 1; }', '<p>A</p><ui-view></ui-view>'),
      others: `\n.state('it.child', ${withCode('function ($scope) { $scope.$parent.a = 2; }')})`,
    },
    4,
    /through \$parent\.a/,
  ],
  "a row's scope as this": [
    { state: withCode('function ($scope) { $scope.pick = function () { return this.row; }; }') },
    3,
    /uses this/,
  ],
  "the controller's transclusion": [
    { state: withCode('function ($transclude) { $transclude(); }') },
    3,
    /uses \$transclude/,
  ],
  "an assignment to another script's let": [
    { state: withCode('function () { total = 1; }'), files: { 'app/b.js': 'let total = 0;' } },
    3,
    /'total' is declared with let/,
  ],
  'a variable that other code changes': [
    {
      before: 'var seen = []; function see(x) { seen.push(x); }',
      state: withCode('function () { this.seen = seen; }'),
    },
    2,
    /'seen' is shared/,
  ],
  "another script's use of a global": [
    {
      before: 'var settings = {};',
      state: withCode('function () { this.on = settings.on; }'),
      files: { 'app/b.js': 'settings.on = true;' },
    },
    2,
    /'settings' is shared/,
  ],
  'a module with data, in a second bundle': [
    {
      before: "import { cache } from './cache.js';",
      state: withCode('function () { this.cache = cache; }'),
      files: { 'app/cache.js': 'export const cache = new Map();' },
    },
    3,
    /app\/cache\.js keeps data/,
  ],
  'await where $q is the Promise': [
    {
      before: "angular.module('site').run(($q) => { window.Promise = $q; });",
      state: withCode('function (api) { this.load = async () => await api.load(); }'),
    },
    3,
    /\$q in the place of Promise/,
  ],
  'a controller that is sent as data': [
    { state: withCode("function ($http) { $http.post('/a', this); }") },
    3,
    /used as data/,
  ],
  'what may be another object as the controller': [
    { state: withCode("function (api) { return api.load(); }, controllerAs: 'vm'") },
    3,
    /may return another object/,
  ],
  'a returned object with a hook': [
    { state: withCode("function () { return { $onInit() {} }; }, controllerAs: 'vm'") },
    3,
    /may return another object/,
  ],
  "a library's base class": [{ state: withCode('class extends kit.Base {}') }, 3, /class that was not found/],
  'code before super()': [
    { before: 'class Base {}', state: withCode('class extends Base { constructor() { alert(1); super(); } }') },
    3,
    /before super/,
  ],
  'a binding that a param would fill': [component("bindings: { id: '<' }"), 2, /No resolve fills the binding 'id'/],
  'an & binding': [component("bindings: { id: '&' }"), 2, /& binding/],
  'a component that requires another': [component("require: { tabs: '^tabs' }"), 2, /'require'/],
  'other braces': [
    {
      before: "angular.module('site').config(($interpolateProvider) => $interpolateProvider.startSymbol('[['));",
      state: "{ template: '<p>A</p>' }",
    },
    2,
    /interpolation symbols/,
  ],
  "the controller's arguments": [
    { state: withCode('function ($http) { this.all = [...arguments]; }') },
    3,
    /its 'arguments'/,
  ],
  'a method that Angular would take for a hook': [
    { state: withCode('class { $onInit() { this.ngOnInit(); } ngOnInit() {} }') },
    3,
    /would call 'ngOnInit'/,
  ],
  'a $postLink that counts on the directives inside': [
    {
      before:
        "angular.module('site').component('tab', { require: { card: '^' } }).component('card', { template: '<p><tab></tab></p>', controller: class { $postLink() {} uiCanExit() {} } });",
      state: "{ component: 'card' }",
    },
    2,
    /\$postLink would run before/,
  ],
  "an empty template, which shows its outlet's content": [
    {
      state: '{ template: null, controller: function () {} }',
      files: { 'index.html': '<main ui-view>Loading</main>' },
    },
    3,
    /outlet's own content, as index\.html/,
  ],
  'a resolve that a hook may add': [
    {
      before:
        "angular.module('site').run(($transitions) => $transitions.onBefore({}, (move) => move.addResolvable({ token: 'who', data: 1 })));",
      state: withCode('function (who) { this.who = who; }'),
    },
    3,
    /'who' may be a service or a resolve/,
  ],
};

describe('assess', () => {
  for (const [name, [site, line, message]] of Object.entries(blocked)) {
    test(`blocks ${name}, with its place and a remedy`, () => {
      const { result, blockers } = assessmentOf(site);
      assert.equal(result, 'blocked');
      assert.deepEqual(
        blockers.map((one) => `${one.file}:${one.line}`),
        [`app/app.js:${line}`],
      );
      assert.match(blockers[0].message, message);
      assert.match(blockers[0].remedy, /\w+ \w+/);
    });
  }

  test('traces an inherited name to $rootScope, a parent state and the page', () => {
    const { result, warnings } = assessmentOf({
      before:
        "angular.module('site').run(($rootScope) => { $rootScope.a = {}; }).controller('Page', ($scope) => { $scope.c = {}; });",
      state: withCode(
        'function ($scope) { $scope.all = $scope.a.x + $scope.b.x + $scope.c.x; }',
        '<p>{{ all }} {{ stray }}</p>',
      ).replace('{', "{ parent: 'up',"),
      others: `.state('up', ${withCode('function ($scope) { $scope.b = {}; }', '<ui-view></ui-view>')})`,
      files: { 'index.html': '<body ng-controller="Page"><ui-view></ui-view></body>' },
    });
    assert.equal(result, 'converted');
    assert.deepEqual(
      warnings.map(({ message }) => /'(\w+)'/.exec(message)[1]),
      ['stray'],
    );
  });

  test("warns of a style rule that counts on a view's content being the outlet's child", () => {
    const { warnings } = assessmentOf({
      state: `{ template: '<h1 class="top">A</h1><p><b>B</b></p>' }`,
      files: {
        'index.html': '<main class="page" ui-view></main>',
        'site.css': '.page > b {}\n.page h1 {}\nmain.page>h1.top {}\n.other > h1 {}\n[ui-view] > p:first-child {}',
      },
    });
    assert.deepEqual(
      warnings.map(({ file, line }) => `${file}:${line}`),
      ['site.css:3', 'site.css:5'],
    );
  });

  test('lets a child inherit any name from a parent whose legacy view is gone', () => {
    const { result } = assessmentOf({
      state: withCode('function ($scope) { $scope.user.load(); }').replace('{', "{ parent: 'up',"),
      others: ".state('up', { screen: 'UpScreen' })",
    });
    assert.equal(result, 'converted');
  });

  test('counts the elements and lists the islands', () => {
    const { result, elements, islands } = assessmentOf({
      state: `{ template: '<h1>A</h1><p>B</p><uib-pagination></uib-pagination>' }`,
    });
    assert.deepEqual([result, elements, islands.length], ['islands', { angular: 2, all: 3 }, 1]);
  });

  test("takes a CommonJS module's variables for its own", () => {
    const { result } = assessmentOf({
      before: "const swal = require('sweetalert');",
      state: withCode("function () { this.tell = () => swal('Saved'); }"),
      files: { 'app/b.js': "swal('Hello');" },
    });
    assert.equal(result, 'converted');
  });

  test('knows a library that a module requires by its package, and not one that is only installed', () => {
    const state = `{ template: '<h1>A</h1><p>B</p><div layout="row"></div>' }`;
    const imported = "import material from 'angular-material'; angular.module('ui', [material]);";
    const files = { 'package.json': '{ "dependencies": { "angular-material": "1.1.0" } }' };
    assert.equal(assessmentOf({ state, before: imported }).result, 'converted');
    const computed = `{ template: '<h1>A</h1><p flex="{{ share }}">B</p>' }`;
    const codesOf = (given) => assessmentOf({ state: computed, ...given }).islands.map(({ code }) => code);
    assert.deepEqual(codesOf({ before: imported }), ['library-directive']);
    assert.deepEqual(codesOf({ files }), []);
  });

  test('leaves a directive an island if it assigns to the scope around it and calls a function there', () => {
    const resultOf = (statements) =>
      assessmentOf({
        before: `angular.module('site').directive('pager', () => ({ template: '<b ng-click="turn()">{{ page }}</b>', link(scope) { scope.turn = () => { ${statements} }; } }));`,
        state: withCode(
          'function ($scope) { $scope.page = 1; $scope.load = () => alert($scope.page); }',
          '<p pager></p>',
        ),
      }).result;
    assert.deepEqual(['scope.page++; scope.load();', 'scope.page++;', 'scope.load();'].map(resultOf), [
      'islands',
      'converted',
      'converted',
    ]);
  });

  test("makes an island for a tag's directive only where its link function may act", () => {
    const linesOfIslands = (link) =>
      assessmentOf({
        noParts: true,
        before: `angular.module('site').directive('a', () => ({ restrict: 'E', link(scope, element, attrs) { ${link} } }));`,
        state: "{ templateUrl: 'it.html' }",
        files: {
          'it.html': ['', 'href="#"', 'ng-href="{{ a }}"', 'ui-sref="it"', 'class="a tip"', 'ng-class="{ a: b }"']
            .map((attribute) => `<p><a ${attribute}>A</a></p>`)
            .join('\n'),
        },
      }).islands.map(({ line }) => line);
    const everywhere = [1, 2, 3, 4, 5, 6];
    assert.deepEqual(linesOfIslands("if (attrs.href === '#') go();"), [2, 3, 4]);
    assert.deepEqual(linesOfIslands("if (element.hasClass('tip') && wide) go(); else if (attrs.id) go();"), [5, 6]);
    assert.deepEqual(linesOfIslands("if (attrs.href === '#') go(); else stay();"), everywhere);
    assert.deepEqual(linesOfIslands("if (attrs.href !== '#') go();"), everywhere);
    assert.deepEqual(linesOfIslands('if (attrs.href || wide) go();'), everywhere);
    assert.deepEqual(linesOfIslands('if (attrs.href) go(); stay();'), everywhere);
  });

  test('gives Angular the content of a directive that scrolls the page, and not of one that searches it', () => {
    const renderedBy = (code) =>
      assessmentOf({
        noParts: true,
        before: `angular.module('site').directive('saves', () => ({ link() { ${code} } }));`,
        state: "{ template: '<form saves><p>A</p><p>B</p></form>' }",
      }).elements.angular;
    assert.ok(renderedBy("$('html, body').animate({ scrollTop: 0 });") >= 2);
    assert.equal(renderedBy("$('body').find('p').hide();"), 0);
  });

  test('names the limit that kept a template file out of the scan', () => {
    const files = { 'deep.html': '<b>'.repeat(900) };
    const [blocker] = assessmentOf({ state: "{ templateUrl: 'deep.html' }", files }).blockers;
    assert.deepEqual([blocker.code, blocker.file], ['view-template-left-out', 'deep.html']);
    assert.match(blocker.message, /limit of 400 levels/);
  });

  test('has nothing to say of a bare outlet', () => {
    assert.equal(assessmentOf({ state: "{ abstract: true, template: '<div ui-view></div>' }" }), undefined);
  });
});
