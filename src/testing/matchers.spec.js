import { stateMatchers, useStateTesting } from './index.js';
import { fixtureUrl, startApp, startSite } from './site.fixture.js';

/** The message that a matcher fails with, or `undefined` if it passes. */
function failureOf(way, name, actual, ...expected) {
  const { pass, message } = stateMatchers[name]()[way](actual, ...expected);
  return pass ? undefined : message;
}
const fails = failureOf.bind(null, 'compare');
const failsNegated = failureOf.bind(null, 'negativeCompare');

describe('the matchers', () => {
  useStateTesting();

  const goTo = async (state, user, states, params) => (await startSite({ states }, { user })).go(state, params);

  describe('toLandOn', () => {
    it('fails where a rule has become stricter, and shows the chain and that rule', async () => {
      const [orders, list] = ['app.private.orders', 'app.private.orders.list'];
      const sound = await goTo(orders, 'member');
      expect(fails('toLandOn', sound, list)).toBeUndefined();
      expect(failsNegated('toLandOn', sound, list)).toContain('Expected the move not to land on');

      const planted = await goTo(orders, 'member', { [list]: { url: '', permit: { all: ['edit:users'] } } });
      expect(fails('toLandOn', planted, list).split('\n  ')).toEqual([
        `Expected the move to land on '${list}', but it ended on 'app.public.forbidden' at '/forbidden'`,
        `redirects: ${orders} -> ${list} -> app.public.forbidden`,
        `refusal: the rule {"all":["edit:users"]} of '${list}' refused: 'edit:users' is not held`,
      ]);
      expect(failsNegated('toLandOn', planted, list)).toBeUndefined();
    });

    it('names a timer that was too long to wait for', async () => {
      const leaveAfter = (ms) => [
        '$timeout',
        '$state',
        ($timeout, $state) => void $timeout(() => $state.go('next'), ms),
      ];
      const moveWith = async (ms, options) =>
        (await startApp({ a: { onEnter: leaveAfter(ms) }, next: {} }, options)).go('a');
      expect(fails('toLandOn', await moveWith(60_000), 'next')).toContain(
        "a $timeout of 60000 ms (see 'longestTimer')",
      );
      expect(await moveWith(600, { longestTimer: 600 })).toLandOn('next');
    });

    it('fails on another param', async () => {
      const move = await goTo('app.private.orders', 'member', {}, { page: '2' });
      expect(fails('toLandOn', move, move.state, { page: '2' })).toBeUndefined();
      expect(fails('toLandOn', move, move.state, { page: '3' })).toContain('params: {"page":"2"}');
    });

    it('fails, both ways, on a screen that throws', async () => {
      spyOn(console, 'error');
      const move = await (await startApp({ page: { controller: 'MissingController' } })).go('page');
      expect(fails('toLandOn', move, 'page')).toMatch(/without errors[^]*error: .*MissingController/);
      expect(failsNegated('toLandOn', move, 'page')).toBeDefined();
    });

    it('fails on a resolve that is rejected, also if the app was on that state already', async () => {
      spyOn(console, 'error');
      const resolve = { row: ['$http', '$stateParams', ($http, { id }) => $http.get(`/no-such-file/${id}`)] };
      const harness = await startApp({ row: { url: '/:id', resolve } }, { http: { '/no-such-file/1': {} } });
      expect(await harness.go('row', { id: '1' })).toLandOn('row');
      expect(fails('toLandOn', await harness.go('row', { id: '2' }), 'row')).toContain(
        'failure: GET /no-such-file/2 answered 404',
      );
    });

    it('fails on a refusal that left the app where it was', async () => {
      const permit = { all: ['own'] };
      const site = { settings: { forbidden: undefined }, states: { 'app.public.row': { url: '/row/:id', permit } } };
      const harness = await startSite(site, { user: 'member' });
      harness.get('bpPermits').define('own', ({ params }) => params.id === '1');
      expect(await harness.go('app.public.row', { id: '1' })).toLandOn('app.public.row');
      expect(fails('toLandOn', await harness.go('app.public.row', { id: '2' }), 'app.public.row')).toContain(
        "'own' is not held",
      );
    });
  });

  describe('toBeRefused', () => {
    it('fails where the rule is gone, or the refusal leads elsewhere', async () => {
      const sound = await goTo('app.private.users', 'member');
      expect(fails('toBeRefused', sound)).toBeUndefined();
      expect(fails('toBeRefused', sound, 'app.public.forbidden')).toBeUndefined();
      expect(fails('toBeRefused', sound, 'app.public.signIn')).toContain("ended on 'app.public.forbidden'");
      expect(failsNegated('toBeRefused', sound)).toContain("'edit:users' is not held");

      const planted = await goTo('app.private.users', 'member', { 'app.private.users': { url: '/users' } });
      expect(fails('toBeRefused', planted)).toContain("to be refused, but it ended on 'app.private.users'");
    });

    it("sees a hook's refusal of a state that would otherwise forward", async () => {
      const states = {
        login: {},
        home: {},
        old: { redirectTo: 'home' },
        deep: { deepStateRedirect: { default: { state: 'deep.first' } } },
      };
      const harness = await startApp(states);
      expect(await harness.go('old')).not.toBeRefused();
      const toLogin = ({ router }) => router.stateService.target('login');
      harness.get('$transitions').onBefore({ to: ({ name }) => ['old', 'deep'].includes(name) }, toLogin);
      expect(await harness.go('old')).toBeRefused('login');
      expect(await harness.go('deep')).toBeRefused('login');
    });

    it('does not take a broken resolve or a plain redirect for a refusal', async () => {
      spyOn(console, 'error');
      const harness = await startApp({
        home: {},
        old: { redirectTo: 'home' },
        broken: { resolve: { rows: () => Promise.reject(new Error('down')) } },
      });
      expect(fails('toBeRefused', await harness.go('old'))).toContain('old -> home');
      expect(fails('toBeRefused', await harness.go('broken'))).toContain('failure: down');
    });
  });

  it('toRedirectThrough fails where a hop is gone, or comes in another order', async () => {
    const sound = await (await startApp({ a: { redirectTo: 'b' }, b: { redirectTo: 'c' }, c: {} })).go('a');
    const planted = await (await startApp({ a: { redirectTo: 'c' }, b: { redirectTo: 'c' }, c: {} })).go('a');
    expect(fails('toRedirectThrough', sound, 'a', 'b')).toBeUndefined();
    expect(fails('toRedirectThrough', sound, 'b')).toBeUndefined();
    expect(fails('toRedirectThrough', sound, 'b', 'a')).toContain('redirects: a -> b -> c');
    expect(fails('toRedirectThrough', planted, 'a', 'b')).toContain('redirects: a -> c');
  });

  describe('toHaveLoadedNothing', () => {
    const costs = {
      "the resolve 'rows'": { resolve: { rows: () => [] } },
      'the template': { templateUrl: fixtureUrl('reports.html') },
      'the code': { load: async () => undefined },
    };
    for (const [words, cost] of Object.entries(costs)) {
      it(`fails where a late guard lets ${words} through`, async () => {
        const forbidden = { url: '/forbidden', resolve: { help: () => 'is no cost of the refused state' } };
        const tryWith = async (guard, setup) => {
          const states = { 'app.public.forbidden': { ...forbidden }, 'app.private.late': { ...cost, ...guard } };
          return (await startSite({ states, setup }, { user: 'member' })).go('app.private.late');
        };
        expect(fails('toHaveLoadedNothing', await tryWith({ permit: 'edit:users' }))).toBeUndefined();

        const turnAway = ({ router }) => router.stateService.target('app.public.forbidden');
        const guardLate = ($transitions) => $transitions.onFinish({ to: 'app.private.late' }, turnAway);
        const planted = await tryWith({}, (module) => module.run(['$transitions', guardLate]));
        expect(planted).toBeRefused('app.public.forbidden');
        expect(fails('toHaveLoadedNothing', planted)).toContain(`loaded: ${words}`);
      });
    }
  });

  it('toHaveNoFindings lists each finding', async () => {
    const findings = await (await startApp({ 'lost.child': {} })).audit();
    expect(fails('toHaveNoFindings', findings)).toContain("orphan: 'lost.child' can never be entered");
    expect(fails('toHaveNoFindings', [])).toBeUndefined();
    expect(failsNegated('toHaveNoFindings', [])).toBe('Expected a finding.');
  });

  it('each throw on a forgotten await, with not too', () => {
    for (const name of Object.keys(stateMatchers)) {
      expect(() => failsNegated(name, Promise.resolve(), 'x')).toThrowError(/was given a promise.*with await/);
    }
  });
});
