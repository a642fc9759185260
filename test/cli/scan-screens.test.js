import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { at, config, gapsOf, namesOf, plain, scan } from './scan-support.js';

const withState = (keys, files = {}, before = '') =>
  scan({ 'app/orders/routes.js': before + config(`$stateProvider.state('a', { ${keys} });`), ...files });

describe('scan finds a template', () => {
  const page = { 'app/orders/list.html': '<p>list</p>', 'app/users/list.html': '', 'index.html': '' };
  const ways = {
    'from the root': `templateUrl: '/app/orders/list.html?v=2'`,
    'beside the declaring file': `templateUrl: './list.html'`,
    'from a folder between': `templateUrl: 'orders/list.html'`,
    "from a server's base": `templateUrl: '/static/v2/orders/list.html'`,
    'in another case': `templateUrl: 'App/Orders/List.html'`,
    'behind an unknown base': `templateUrl: window.base + '/orders/list.html'`,
    'before an unknown query': `templateUrl: 'app/orders/list.html?v=' + window.build`,
    'from a function': `templateUrl: function () { return 'app/orders/list.html'; }`,
    'from a provider': `templateProvider: ($templateRequest) => $templateRequest('app/orders/list.html')`,
    'by require, through a loader': `template: require('!!raw-loader!./list.html')`,
    'by an import of its URL': `templateUrl: imported`,
  };
  for (const [way, keys] of Object.entries(ways)) {
    it(way, () => {
      const app = withState(keys, page, `import imported from './list.html';`);
      assert.deepEqual([app.states[0].views[0].template?.file, app.unresolved], ['app/orders/list.html', []]);
    });
  }

  it('inline, in $templateCache and in a script tag', () => {
    const app = withState(
      `views: { x: { template: ['<b>', '</b>'].join('x') }, y: { templateUrl: 'y' }, z: { templateUrl: '/z.html' } }`,
      {
        'cache.js': `angular.module('app').run(['$templateCache', function (c) {\nc.put('y', '<i>y</i>'); }]);`,
        'index.html': '<body>\n\n<script type="text/ng-template" id="/z.html"><u>z</u></script>',
      },
    );
    assert.deepEqual(
      app.states[0].views.map(({ template }) => [template.origin, at(template), template.text]),
      [
        ['inline', 'app/orders/routes.js:2', '<b>x</b>'],
        ['cache', 'cache.js:2', '<i>y</i>'],
        ['cache', 'index.html:3', '<u>z</u>'],
      ],
    );
  });

  it('in each arm of an ng-include', () => {
    const app = scan({
      'a.html': `<p ng-include="wide ? 'b.html' : 'c.html?v=' + build"></p><p ng-include="other"></p>`,
      'b.html': '',
      'c.html': '',
    });
    assert.deepEqual(
      app.templates[0].includes.map(({ template }) => template?.file),
      ['b.html', 'c.html', undefined],
    );
    assert.deepEqual(gapsOf(app), ['template a.html:1']);
  });

  it('and takes no namesake, nor one of two that fit', () => {
    const urls = ['app/gone/list.html', 'users/index.html', 'views/edit.html'].map((url) => `'${url}'`);
    for (const url of [...urls, `'app/' + window.area + '/list.html'`, `(params) => params.area + '/list.html'`]) {
      const app = withState(`templateUrl: ${url}`, { ...page, 'x/views/edit.html': '', 'y/views/edit.html': '' });
      assert.deepEqual(
        [app.states[0].views[0].template, gapsOf(app)],
        [undefined, ['template app/orders/routes.js:2']],
      );
    }
  });
});

describe("scan reads a state's", () => {
  it('params', () => {
    const [{ params }] = withState(
      `url: '/:id/{n:int}/{s:[a-z]{2}?}/*rest?q&{page:int}', params: { page: 1, hidden: null }`,
    ).states;
    assert.deepEqual(params, [
      { name: 'id', in: 'path' },
      { name: 'n', in: 'path', type: 'int' },
      { name: 's', in: 'path', type: '[a-z]{2}?' },
      { name: 'rest', in: 'path' },
      { name: 'q', in: 'query' },
      { name: 'page', in: 'query', type: 'int', config: 1 },
      { name: 'hidden', in: 'config', config: null },
    ]);
  });

  it('access keys', () => {
    const [{ access }] = withState(
      `permit: 'x', requiresAuth: true, author: 'me', data: { roles: ['a', window.b], loginTitle: 'Hi', pageTitle: 'A' }`,
    ).states;
    assert.deepEqual(plain(access), { permit: 'x', requiresAuth: true, 'data.roles': ['a', { $unknown: 'window.b' }] });
  });

  it('resolves in either form', () => {
    for (const resolve of [
      `{ user: ['api', (a) => a.user()] }`,
      `[{ token: 'user', deps: ['api'], resolveFn: (a) => a.user() }]`,
    ]) {
      const [{ resolves }] = withState(`resolve: ${resolve}`).states;
      assert.deepEqual(
        resolves.map(({ name, injectable }) => [name, namesOf(injectable.injections)]),
        [['user', ['api']]],
      );
    }
  });

  it('lazy files, also through a helper', () => {
    const helper = `function lazy() { var files = Array.prototype.slice.call(arguments); return { deps: ['$ocLazyLoad', (l) => l.load({ files })] }; }`;
    const keys = `load: ['a.css', () => import('./a.js')], screen: () => import('./a.component'), resolve: lazy('app/b.js', 'chart')`;
    const [{ lazy }] = withState(
      keys,
      { 'app/orders/a.js': '', 'app/orders/a.component.ts': '', 'app/b.js': '' },
      helper,
    ).states;
    assert.deepEqual(
      lazy.map(({ key, request, target }) => [key, request, target]),
      [
        ['load', 'a.css', undefined],
        ['load', './a.js', 'app/orders/a.js'],
        ['screen', './a.component', 'app/orders/a.component.ts'],
        ['resolve', 'app/b.js', 'app/b.js'],
        ['resolve', 'chart', undefined],
      ],
    );
  });

  it("template, script and controller by the extras' convention", () => {
    const convention = `{ template: '{path}/{name}.html', script: ({ name }) => name + '.js', controller: '{Name}Ctrl' }`;
    const body = `bpExtrasProvider.configure({ convention: ${convention} }); $stateProvider.state('app.private.shop.orderList', { convention: true });`;
    const [{ views, lazy }] = scan({
      'a.js': config(body, '$stateProvider, bpExtrasProvider'),
      'shop/order-list/order-list.html': '',
    }).states;
    assert.deepEqual(
      [views[0].template.file, views[0].controller.name, lazy[0].request],
      ['shop/order-list/order-list.html', 'OrderListCtrl', 'order-list.js'],
    );
  });

  it('dialog', () => {
    const onEnter = `['$uibModal', '$state', (m, s) => m.open({ templateUrl: 'd.html', controller: (item, api) => {}, resolve: { item: () => 1 } }).result.then(() => s.go('^'))]`;
    const [{ modals, uses, links }] = withState(`onEnter: ${onEnter}`, { 'd.html': '{{ a | money }}' }).states;
    assert.equal(modals[0].template.file, 'd.html');
    assert.deepEqual(
      [namesOf(uses.services), namesOf(uses.filters), links[0].target],
      [['$state', '$uibModal', 'api'], ['money'], '^'],
    );
  });

  it('place, and whether other states come from the same literal', () => {
    const { states } = scan(
      config(
        `const page = (name) => $stateProvider.state(name, { url: '/' + name });\npage('a');\npage('b');\n$stateProvider\n.state('c', {});`,
      ),
    );
    assert.deepEqual(
      states.map(({ line, shared }) => [line, shared]),
      [
        [3, true],
        [4, true],
        [6, false],
      ],
    );
  });
});

describe('what a screen uses', () => {
  const app = scan({
    'routes.js': config(
      `$stateProvider.state('p', { resolve: { user: () => 1 } }).state('p.a', { templateUrl: 'a.html', controller: 'A as vm' });`,
    ),
    'a.html': `<div ng-repeat="x in xs | orderBy:'n' track by x.id" class="row" title="{{ a || b | tip }}">
      <user-card user="x | pick"></user-card> {{ 'a | b' }} <!-- {{ c | commented }} -->
      <a ui-sref="p.b({ id: x.id })"></a> <p ng-non-bindable>{{ d | unbound }}</p>
      <ng-include src="'part.html'"></ng-include></div>`,
    'part.html': `<p ng-controller="Part as p" ui-view="side"></p><ng-include src="'part.html'"></ng-include>`,
    'parts.ts': `class Base { constructor(protected router: any) {} leave() { this.router.go('home', { from: 1 }); } }
      class A extends Base { static $inject = ['$state', 'user', '$filter', 'dateFilter']; constructor(s, user, $filter) { super(s); $filter('money'); } }
      angular.module('app').controller('A', A).controller('Part', function ($injector) { $injector.get('cart'); })
        .factory('cart', () => ({})).filter('tip', () => String).controller('Unused', function (unused) {})
        .component('userCard', { bindings: { user: '<' }, template: '<b shine></b>', controller: function ($http) {} })
        .directive('shine', function ($timeout) { return function () {}; });`,
  });
  const { uses, links, views } = app.states[1];
  const located = (list) =>
    list.map((use) => `${use.name} ${at(use)}${use.registration ? ` from ${at(use.registration)}` : ''}`);

  it('has its services, without its resolves', () => {
    assert.deepEqual(namesOf(uses.services), ['$filter', '$http', '$injector', '$state', '$timeout', 'cart']);
    assert.equal(located(uses.services).at(-1), 'cart parts.ts:3 from parts.ts:4');
  });

  it('has its directives, without plain HTML and bindings', () => {
    assert.deepEqual(located(uses.directives), [
      'ngController part.html:1',
      'ngInclude a.html:4',
      'ngNonBindable a.html:3',
      'ngRepeat a.html:1',
      'shine parts.ts:5 from parts.ts:6',
      'uiSref a.html:3',
      'uiView part.html:1',
      'userCard a.html:2 from parts.ts:5',
    ]);
  });

  it('has its filters, by the grammar', () =>
    assert.deepEqual(namesOf(uses.filters), ['date', 'money', 'orderBy', 'pick', 'tip']));

  it('has its controllers, templates and outlets', () => {
    assert.deepEqual([namesOf(uses.controllers), views[0].controllerAs], [['A', 'Part'], 'vm']);
    assert.deepEqual(
      uses.templates.map(({ file, outlets }) => [file, namesOf(outlets)]),
      [
        ['a.html', []],
        ['parts.ts', []],
        ['part.html', ['side']],
      ],
    );
  });

  it('has its links, also those of a base class', () => {
    assert.deepEqual(
      links.map((link) => [link.kind, link.target, link.params, at(link)]),
      [
        ['go', 'home', ['from'], 'parts.ts:1'],
        ['ui-sref', 'p.b', ['id'], 'a.html:3'],
      ],
    );
  });
});

describe('registrations', () => {
  it('are three for three in one file, and none for one in a comment', () => {
    const { registrations } = scan(
      `angular.module('app')\n.controller('A', A)\n// .controller('Old', A)\n.controller('B', A)\n.controller({ C: A });\nfunction A() {}`,
    );
    assert.deepEqual(
      registrations.map(({ name, module, line }) => [name, module, line]),
      [
        ['A', 'app', 2],
        ['B', 'app', 4],
        ['C', 'app', 5],
      ],
    );
  });

  it('tell how they are annotated', () => {
    const { registrations } = scan(`/** @ngInject */\nexport function c(x) {}\nfunction b(x) {}\nb.$inject = ['y'];
      angular.module('app').service('a', ['y', (x) => {}]).service('b', b).service('c', c)
      .service('d', class { constructor(x) { 'ngInject'; } }).service('e', (x) => {});`);
    assert.deepEqual(
      registrations.map(({ injectable }) => `${injectable.annotation} ${namesOf(injectable.injections)}`),
      ['array y', '$inject y', 'comment x', 'comment x', 'none x'],
    );
  });

  it('come from decorators too', () => {
    const [{ name, directive }] = scan({
      'a.ts': `import { Component, Input, Output } from 'angular-ts-decorators';
      @Component({ selector: 'user-card', template: '<b></b>' }) class Card { @Input() user; @Input('@') title; @Output() onPick; }`,
    }).registrations;
    assert.deepEqual(
      [name, directive.bindings, directive.template.text],
      ['userCard', { user: '<', title: '@', onPick: '&' }, '<b></b>'],
    );
  });
});

it("scan finds the libraries' versions in manifests, copies and script tags", () => {
  const versionsIn = (files) =>
    Object.fromEntries([...scan(files).libraries].map(([name, { version }]) => [name, version]));
  const manifest = JSON.stringify({ dependencies: { angular: '^1.5', '@uirouter/angularjs': '~1.0.3' } });
  assert.deepEqual(
    versionsIn({ 'package.json': manifest, 'node_modules/angular/package.json': '{ "version": "1.8.3" }' }),
    { angular: '1.8.3', 'ui-router': '1.0.3' },
  );
  const page =
    '<script src="lib/angular.min.js"></script><script src="//cdn.example/angular-ui-router/0.3.1/angular-ui-router.js"></script>';
  assert.deepEqual(versionsIn({ 'index.html': page, 'lib/angular.min.js': '/*\n AngularJS v1.5.8\n*/' }), {
    angular: '1.5.8',
    'ui-router': '0.3.1',
  });
});

it("the copy that the app's own page loads counts before a manifest, and another page's after it", () => {
  const { libraries } = scan({
    'app/a.js': config(`$stateProvider.state('a', {});`),
    'bower.json': JSON.stringify({ dependencies: { angular: '1.8.0', 'angular-ui-router': '0.3.1' } }),
    'index.html': '<script src="lib/angular-ui-router.min.js"></script>',
    'lib/angular-ui-router.min.js': '/** @version v1.1.2 */',
    'docs/index.html': '<script src="//cdn.example/1.2.0/angular.js"></script>',
  });
  assert.deepEqual([libraries.get('ui-router').version, libraries.get('angular').version], ['1.1.2', '1.8.0']);
});
