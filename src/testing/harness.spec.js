import { stateHarness, useStateTesting } from './index.js';
import { fixtureUrl, later, never, startApp, startSite } from './site.fixture.js';

describe('stateHarness', () => {
  useStateTesting();

  it('requests and enters nothing until it is told to move', async () => {
    const setup = (module) =>
      module
        .config(['$urlRouterProvider', (urls) => void urls.otherwise('/start')])
        .run(['$state', '$http', ($state, $http) => ($state.go('start'), $http.get('/api/me'))]);
    const me = jasmine.createSpy('me');
    const states = { start: { url: '/start', templateUrl: fixtureUrl('reports.html') } };
    const harness = await startApp(states, { http: { '/api/me': me } }, setup);
    await later();
    expect(harness.requests).toEqual([]);
    expect(me).not.toHaveBeenCalled();
    expect(harness.get('$state').current.name).toBe('');

    const move = await harness.visit('/nowhere');
    expect(move).toLandOn('start');
    expect(move.requests.map(({ url }) => url)).toEqual(['/api/me', fixtureUrl('reports.html')]);
    expect(move.element.querySelector('h1')).not.toBeNull();
  });

  it('tells the state, params, URL, redirects and page of a move', async () => {
    const harness = await startSite({}, { user: 'member' });
    const move = await harness.go('app.private.orders', { page: '2' });
    expect(move).toEqual(
      jasmine.objectContaining({
        state: 'app.private.orders.list',
        params: { page: '2' },
        url: '/orders?page=2',
        redirects: ['app.private.orders'],
        text: '[app.private.orders.list]',
        refusal: undefined,
      }),
    );
    expect(move.element.isConnected).toBeTrue();
    expect((await harness.visit('#!/#top')).params).toEqual({ '#': 'top' });
    expect((await harness.visit('/#top')).redirects).toEqual([]);
  });

  it('signs in as a role or a user, follows the sign-in home, and signs out', async () => {
    const harness = await startSite();
    expect(await harness.visit('/orders?page=3')).toBeRefused('app.public.signIn');
    expect(await harness.signInAs('member')).toLandOn('app.private.orders.list', { page: '3' });
    expect(await harness.go('app.private.users')).toBeRefused('app.public.forbidden');
    await harness.signInAs({ name: 'Ada', permissions: ['edit:users'] });
    expect(await harness.go('app.private.users')).toLandOn('app.private.users');
    expect(harness.get('bpSession').user.name).toBe('Ada');
    expect(await harness.signOut()).toLandOn('app.public.signIn');
  });

  it("signs in by the app's own way, and sees its own guard as a refusal", async () => {
    const guard = ($transitions, auth) =>
      $transitions.onBefore({ to: 'mail' }, ({ router }) =>
        auth.user ? undefined : router.stateService.target('login'),
      );
    const setup = (module) => module.factory('auth', () => ({})).run(['$transitions', 'auth', guard]);
    const signIn = async (user, app) => (app.get('auth').user = await later(user));
    const states = { login: {}, mail: {}, old: { redirectTo: 'login' } };
    const harness = await startApp(states, { signIn }, setup);
    expect(await harness.go('old')).not.toBeRefused();
    expect(await harness.go('mail')).toBeRefused('login');
    await harness.signInAs('ada');
    expect(await harness.go('mail')).toLandOn('mail');
  });

  for (const isHtml5 of [false, true]) {
    it(`follows links and goes back without touching the real URL, ${isHtml5 ? 'in' : 'without'} HTML5 mode`, async () => {
      const [href, entries] = [location.href, history.length];
      const template = `<a ui-sref="two">Two</a> <a href="${isHtml5 ? '/shop' : '#!'}/two">Plain</a> <a href="/x" target="_self">Out</a>`;
      const setup = (module) => module.config(['$locationProvider', (provider) => void provider.html5Mode(isHtml5)]);
      const harness = await startApp(
        { one: { url: '/one', template }, two: { url: '/two' } },
        { base: '/shop/' },
        setup,
      );
      await harness.go('one');
      expect(await harness.click('Two')).toLandOn('two');
      expect(await harness.back()).toLandOn('one');
      expect(await harness.click('Plain')).toLandOn('two');
      await harness.back();
      expect(await harness.click('Out')).toLandOn('one');
      await expectAsync(harness.back()).toBeRejectedWithError(/this is the first page/);
      expect([location.href, history.length]).toEqual([href, entries]);
    });
  }

  it('gives the page an outlet for each named top view', async () => {
    const harness = await startApp({
      app: { abstract: true, views: { 'navbar@': { template: 'Menu' } } },
      home: { parent: 'app', views: { 'content@': { template: 'Home' } } },
    });
    expect((await harness.go('home')).text).toBe('Menu Home');
  });

  it("takes the body of the app's own page, and runs none of its scripts", async () => {
    const html = `<html ng-init="word = 'Top'"><head><title>Other</title><base href="/other/"></head>
      <body>{{ word }}<main ui-view></main><script>window.hasRun = true</script></body></html>`;
    const { baseURI } = document;
    expect((await (await startApp({ home: {} }, { html })).go('home')).text).toBe('Top [home]');
    expect([window.hasRun, document.baseURI]).toEqual([undefined, baseURI]);
  });

  it('settles across $q, native promises, short timers and requests that a controller makes', async () => {
    const controller = ($scope, $timeout, $http, first) => {
      $timeout(() => $http.get('/api/last').then(({ data }) => ($scope.text = `${first} ${data}`)), 100);
    };
    const harness = await startApp(
      {
        slow: {
          resolve: { first: ['$q', ($q) => $q.when(later()).then(() => later('first'))] },
          template: '{{ text }}',
          controller: [
            '$scope',
            '$timeout',
            '$http',
            'first',
            function (...args) {
              controller(...args);
            },
          ],
        },
      },
      { http: { '/api/last': () => later('last') } },
    );
    expect((await harness.go('slow')).text).toBe('first last');
  });

  it('settles although a timer keeps setting itself', async () => {
    const poll = ($timeout) => $timeout(() => poll($timeout), 20);
    const harness = await startApp({ home: { onEnter: ['$timeout', ($timeout) => void poll($timeout)] } });
    expect(await harness.go('home')).toLandOn('home');
  });

  it('starts an app without annotations after a strict one', async () => {
    await startApp({});
    const harness = await startApp({ home: { resolve: { value: ($q) => $q.when(1) } } }, { strictDi: false });
    expect(await harness.go('home')).toLandOn('home');
  });

  it('settles under a mock clock', async () => {
    const harness = await startApp({ home: { resolve: { value: async () => 1 } } });
    jasmine.clock().install();
    try {
      const second = await startApp({ home: { resolve: { value: async () => 1 } } });
      expect(await second.go('home')).toLandOn('home');
      expect(await harness.go('home')).toLandOn('home');
    } finally {
      jasmine.clock().uninstall();
    }
  });

  describe('when a move never settles', () => {
    const stuck = {
      "the resolve 'rows' of 'app.public.stuck'": [{ resolve: { rows: never } }],
      "the code of 'app.public.stuck'": [{ load: never }],
      'GET /api/rows': [{ resolve: { rows: ['$http', ($http) => $http.get('/api/rows')] } }],
      "the check 'slow'": [{ permit: 'slow' }, (permits) => permits.define('slow', never)],
      'the rights given to waitFor()': [{ permit: 'slow' }, (permits) => permits.waitFor(never())],
      Angular: [{ screen: 'Rows' }],
    };
    for (const [words, [state, prepare]] of Object.entries(stuck)) {
      it(`names ${words}`, async () => {
        const site = { states: { 'app.public.stuck': state }, settings: { angular: never, timeout: 2 ** 30 } };
        const harness = await startSite(site, { timeout: 100, http: { '/api/rows': never } });
        prepare?.(harness.get('bpPermits'));
        const error = await harness.go('app.public.stuck').catch((thrown) => thrown);
        expect(error.message).toContain("cannot go to 'app.public.stuck': after 100 ms it still waits for");
        expect(error.message).toContain(words);
      });
    }

    it('lets a newer move settle', async () => {
      const site = { states: { 'app.public.stuck': { resolve: { rows: never }, load: never } } };
      const harness = await startSite(site, { timeout: 300 });
      await expectAsync(harness.go('app.public.stuck')).toBeRejected();
      expect((await harness.go('app.public.home')).state).toBe('app.public.home');
    });
  });

  describe('when the app is at fault', () => {
    beforeEach(() => spyOn(console, 'error'));

    it('gives the rejection of a resolve as the failure, and what a controller throws as an error', async () => {
      const [refused, thrown] = [new Error('no rows'), new Error('no view')];
      const harness = await startApp({
        rows: { resolve: { rows: () => Promise.reject(refused) } },
        view: {
          controller: function () {
            throw thrown;
          },
        },
      });
      expect(await harness.go('rows')).toEqual(jasmine.objectContaining({ state: '', failure: refused }));
      expect((await harness.go('view')).errors).toEqual([thrown]);
    });

    it('ends a redirect cycle, a redirect to nowhere, and hooks that send each other back', async () => {
      const sendTo = (name) => ({ onEnter: ['$state', ($state) => void $state.go(name)] });
      const harness = await startApp({
        one: { redirectTo: 'two' },
        two: { redirectTo: 'one' },
        lost: { redirectTo: 'gone' },
        ping: sendTo('pong'),
        pong: sendTo('ping'),
      });
      expect((await harness.go('one')).failure.message).toMatch(/go round/);
      expect((await harness.go('lost')).failure.message).toMatch(/gone/);
      expect((await harness.go('ping')).failure.message).toMatch(/keeps moving between ping, pong/);
    });
  });

  it('explains bad input', async () => {
    spyOn(console, 'error');
    await expectAsync(stateHarness()).toBeRejectedWithError(/Give an object/);
    await expectAsync(stateHarness({})).toBeRejectedWithError(/it has no modules/);
    await expectAsync(stateHarness({ module: ['x'] })).toBeRejectedWithError(/unknown key 'module'/);
    await expectAsync(stateHarness({ modules: ['noSuchModule'] })).toBeRejectedWithError(/noSuchModule/);
    await expectAsync(startSite({}, { user: 'amdin' })).toBeRejectedWithError(/no such role. Use member, admin/);
    const harness = await startApp({ 'lost.child': {} });
    await expectAsync(harness.go('nope')).toBeRejectedWithError(/'nope': there is no such state/);
    await expectAsync(harness.go('lost.child')).toBeRejectedWithError(/its parent is not registered/);
    await expectAsync(harness.signInAs('admin')).toBeRejectedWithError(/does not use Borderpost.*'signIn'/);
    harness.dispose();
    await expectAsync(harness.go('nope')).toBeRejectedWithError(/disposed of/);
  });
});
