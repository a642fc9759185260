import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contentsOf, migrate, read, writeSite } from './migrate-support.js';
import { borderpost } from './support.js';

const page = `<html ng-app="site"><body><ui-view></ui-view>
  <script src="angular.js"></script>
  <script src="app.js"></script>
</body></html>
`;

const app = `
  .config(function (borderpostProvider, $stateProvider) {
    borderpostProvider.configure({ angular: 'dist/angular-side.js' });
    $stateProvider.state('home', { url: '/', template: '<p>Home</p>' });
    $stateProvider.state('cart', { url: '/cart', template: '<cart-size></cart-size>' });
    $stateProvider.state('help', { url: '/help', template: '<p>Help</p>', onEnter: function (faq) { faq.open(); } });
  })
  .component('cartSize', { template: '{{ $ctrl.size }}', controller: function (cart) { this.size = cart.size(); } })
  .run(function (user) { user.restore(); })
  .value('prices', { tea: 2 })
  .factory('cart', function (prices, toaster) { return { size: function () { toaster.pop(); return prices.tea; } }; })
  .factory('faq', function () { return { open: function () {} }; })
  .service('user', function () { this.restore = function () {}; });
`;

const site = (more = '', files = { 'app/index.html': page }) => writeSite(app + more, files);
const move = (folder, ...args) => migrate(folder, '--dir', 'app', ...args);
const codesOf = (list) => list.map(({ code }) => code);
const waitingIn = (folder) => /statesThatNeedAngular = \[([^\]]*)/.exec(read(folder, 'app/app.js'))[1].match(/\w+/g);

test('moves a service after what it injects, lists its tie, and has only the states that use it wait', async () => {
  const folder = site();
  const before = contentsOf(folder);
  const dry = await move(folder, '--service', 'cart', '--dry-run');
  assert.deepEqual(contentsOf(folder), before);

  const { code, services, changes, warnings } = await move(folder, '--service', 'cart');
  assert.deepEqual([code, warnings, services], [0, [], dry.services]);
  assert.deepEqual(
    services.map(({ kind, name, result, states, ties }) => [kind, name, result, states, codesOf(ties)]),
    [
      ['value', 'prices', 'converted', ['cart'], []],
      ['factory', 'cart', 'converted', ['cart'], ['tie-service']],
    ],
  );
  assert.ok(!changes.some(({ file }) => file.endsWith('.html')));
  assert.deepEqual(waitingIn(folder), ['cart']);

  const again = await move(folder, '--service', 'cart', 'faq');
  assert.deepEqual(
    again.services.map(({ name, unchanged }) => [name, unchanged]),
    [
      ['cart', true],
      ['faq', false],
    ],
  );
  assert.deepEqual(waitingIn(folder), ['cart', 'help']);
  assert.match(read(folder, 'angular-side/moved-services.ts'), /cart: CartService,\s+faq: FaqService,/);
  assert.equal(read(folder, 'angular-side/index.ts').match(/services: movedServices/g).length, 1);
});

test('says that a service of a run block makes the first screen load Angular, and has the page do so', async () => {
  const folder = site();
  const { stdout, stderr } = await borderpost(['migrate', '--dir', 'app', '--service', 'user'], { cwd: folder });

  assert.match(stdout, /service user: converted\n.*user\.service\.ts\n.*app\.js:9 .*\[service-loads-angular-first\]/);
  assert.match(stderr, /The first screen now loads Angular, since the app's start needs user\./);
  assert.match(read(folder, 'app/index.html'), /app\.js"><\/script>\n {2}<script src="dist\/angular-side\.js">/);
});

test('blocks what cannot move with its cause, and moves the rest', async () => {
  const folder = site(
    `angular.module('site')
      .factory('$exceptionHandler', function () { return function () {}; })
      .value('twice', 1).value('twice', 2)
      .value({ first: 1, second: 2 })
      .factory('hen', function (egg) { return egg; }).factory('egg', function (hen) { return hen; })
      .provider('theme', function () { this.$get = function () { return 1; }; })
      .config(function (themeProvider) { window.keep = themeProvider; })
      .decorator('toaster', function ($delegate) { return $delegate; });`,
    {},
  );
  const { code, services } = await move(folder, '--services');
  const verdicts = services.map(({ name, result, blockers }) => [name, blockers[0]?.code ?? result]);

  assert.equal(code, 1);
  assert.deepEqual(Object.fromEntries(verdicts), {
    ...{ prices: 'converted', cart: 'converted', faq: 'converted' },
    user: 'service-needs-page',
    $exceptionHandler: 'service-of-angularjs',
    twice: 'service-registered-twice',
    ...{ first: 'service-not-editable', second: 'service-not-editable' },
    ...{ hen: 'service-in-cycle', egg: 'service-in-cycle' },
    theme: 'provider-not-movable',
    toaster: 'decorator-stays',
  });
  assert.match(read(folder, 'app/app.js'), /\.service\('user', function/);
});

test('drops the import of old code, unless that code loads a package', async () => {
  const folder = site('', {
    'app/stores.js': `import { Plain } from './plain';
import { Loader } from './loader';
angular.module('site').service('plain', Plain).service('loader', Loader);
`,
    'app/plain.js': 'export class Plain {}\n',
    'app/loader.js':
      "import * as angular from 'angular';\nexport class Loader { copy(x) { return angular.copy(x); } }\n",
  });
  const { services } = await move(folder, '--service', 'plain', 'loader');

  assert.ok(services.every(({ warnings }) => codesOf(warnings).includes('service-source-left')));
  assert.deepEqual(read(folder, 'app/stores.js').match(/^import .*/gm), ["import './loader';"]);
});

test('refuses names and flags that make no sense, and writes nothing', async () => {
  const folder = site();
  const before = contentsOf(folder);
  const refusals = [
    [['--service', 'cart', 'Price'], /'Price'.*no such service.*Perhaps you mean 'prices'/s],
    [['--service', 'cartSize'], /it is a component/],
    [['nowhere', '--services'], /no such state/],
    [['--services', '--service', 'cart'], /--service is given beside --services/],
    [['--services', '--finish'], /beside --finish/],
  ];
  for (const [args, message] of refusals) {
    const { code, stderr } = await borderpost(['migrate', '--dir', 'app', ...args], { cwd: folder });
    assert.equal(code, 2);
    assert.match(stderr, message);
  }
  assert.deepEqual(contentsOf(folder), before);
});
