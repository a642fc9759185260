import angular from 'angular';
import { deferred, startApp, startSite } from '../angularjs/app.fixture.js';

describe('the permit hook', () => {
  describe('sends a refusal', () => {
    it('to sign-in for a guest and to the forbidden page for a user, with no error', async () => {
      const app = await startSite();
      expect(await app.go('app.private.admin')).toBe('app.public.signIn');
      await app.go('app.public.home');
      await app.signInAs();
      expect(await app.go('app.private.admin')).toBe('app.public.forbidden');
      expect(app.errors).toEqual([]);
    });

    it("to the failing rule's target, else the nearest ancestor's", async () => {
      const app = await startSite({
        states: {
          far: { permit: { redirectTo: 'app.public.home' } },
          'far.near': { permit: { redirectTo: 'app.public.about' } },
          'far.near.plain': { permit: 'x' },
          'far.near.own': { permit: { all: ['x'], redirectTo: 'app.public.forbidden' } },
          'far.near.inner': { permit: { all: [{ any: ['x'], redirectTo: 'far' }], redirectTo: 'app.public.home' } },
          'far.near.plain.child': { permit: { redirectTo: 'app.public.forbidden' } },
        },
      });
      expect(await app.go('far.near.plain')).toBe('app.public.about');
      expect(await app.go('far.near.own')).toBe('app.public.forbidden');
      expect(await app.go('far.near.inner')).toBe('far');
      expect(await app.go('far.near.plain.child')).toBe('app.public.about');
    });

    it('nowhere if there is no target, and puts a typed URL back', async () => {
      const app = await startSite({ url: '/about', settings: { signIn: undefined } });
      expect(await app.go('app.private.account')).toBe('app.public.about');
      expect(await app.visit('/account')).toBe('app.public.about');
      expect(app.url()).toBe('/about');
      expect(app.errors).toEqual([]);
    });

    it('home on a cold load with no target', async () => {
      const app = await startSite({ url: '/account', settings: { signIn: undefined } });
      expect(app.at()).toBe('app.public.home');
      expect(app.history()).toEqual(['/']);
    });

    it('nowhere on a cold load when home is refused too', async () => {
      const app = await startSite({ url: '/admin', settings: { signIn: undefined, home: 'app.private.account' } });
      expect(app.text()).toBe('');
      expect(app.errors).toEqual([]);
    });

    it('with the params of shared ancestors, and no others', async () => {
      const app = await startApp({
        url: '/no/denied?id=old',
        states: {
          lang: { url: '/:lang', abstract: true },
          'lang.denied': { url: '/denied?id' },
          'lang.secret': { url: '/secret/:id', permit: { all: ['x'], redirectTo: 'lang.denied' } },
        },
      });
      await app.go('lang.secret', { lang: 'de', id: '7', '#': 'top' });
      expect(app.url()).toBe('/de/denied');
    });
  });

  it('does not let a child loosen its parent', async () => {
    const app = await startSite({ states: { 'app.private.admin.open': { permit: {} } } });
    await app.signInAs();
    expect(await app.go('app.private.admin.open')).toBe('app.public.forbidden');
  });

  it('asks again when only a dynamic param changes', async () => {
    const app = await startSite({
      states: { doc: { url: '/doc/:id', params: { id: { dynamic: true } }, permit: 'owner' } },
    });
    app.permits.define('owner', ({ params }) => params.id === 'mine');
    expect(await app.go('doc', { id: 'mine' })).toBe('doc');
    expect(await app.go('doc', { id: 'theirs' })).toBe('app.public.signIn');
  });

  it('gives a check the params, the state and the user, once a move', async () => {
    const app = await startSite({
      states: { doc: { url: '/doc/:id', abstract: true, default: '.view', permit: 'check' }, 'doc.view': {} },
    });
    const check = jasmine.createSpy().and.resolveTo(true);
    app.permits.define('check', check);
    await app.signInAs({ name: 'Ada' });
    await app.visit('/doc/7');
    expect(check).toHaveBeenCalledOnceWith({
      params: { id: '7', '#': null },
      state: app.$state.get('doc.view'),
      user: { name: 'Ada' },
    });
  });

  it('refuses when a check throws, rejects or times out, under none too', async () => {
    const checks = {
      throws() {
        throw new Error('thrown');
      },
      rejects: () => Promise.reject(new Error('rejected')),
      hangs: () => new Promise(() => {}),
    };
    const app = await startSite({
      settings: { timeout: 20 },
      states: { wants: { permit: 'check' }, bars: { permit: { none: ['check'] } } },
    });
    for (const check of Object.values(checks)) {
      app.permits.define('check', check);
      for (const name of ['wants', 'bars']) {
        await app.go('app.public.home');
        expect(await app.go(name)).toBe('app.public.signIn');
      }
    }
    expect([...new Set(app.messages())]).toEqual(['thrown', 'rejected', jasmine.stringMatching(/'check'.*20 ms/)]);
  });

  it('fetches and runs nothing of a refused state', async () => {
    const ran = [];
    const note = (name) => () => void ran.push(name);
    const eager = { token: 'eager', resolveFn: note('eager'), deps: [], policy: { when: 'EAGER' } };
    const app = await startSite({
      server: () => [200, ''],
      settings: { angular: note('angular') },
      states: {
        'app.private.full': { url: '/full', templateUrl: 't.html', load: note('load'), resolve: [eager] },
        'app.private.lazy.**': { url: '/lazy', lazyLoad: note('lazyLoad') },
        'app.private.later.**': { url: '/later', load: note('future load') },
        'app.private.pick': { url: '/pick', abstract: true, default: [note('default')] },
        'app.private.modern': { url: '/modern', screen: note('screen') },
        'app.private.city': { url: '/city?id', paramDefaults: { id: [note('param')] } },
      },
    });
    for (const url of ['/full', '/lazy/page', '/later', '/pick', '/modern', '/city']) {
      await app.go('app.public.home');
      expect(await app.visit(url)).toBe('app.public.signIn');
    }
    expect(ran).toEqual([]);
    expect(app.requests).toEqual([]);
    expect(app.errors).toEqual([]);
  });

  it('adds no timer, digest or transition for a rule with no async check', async () => {
    const app = await startSite({ states: { guarded: { permit: { all: ['a', 'check'], none: ['b'] } }, bare: {} } });
    app.permits.grant('a');
    app.permits.define('check', () => true);
    await app.settle();
    const cost = (name) => {
      const counts = { rounds: 0, transitions: 0 };
      const stops = [
        app.$rootScope.$watch(() => void counts.rounds++),
        app.get('$transitions').onBefore({}, () => void counts.transitions++),
      ];
      app.$rootScope.$apply(() => app.$state.go(name));
      stops.forEach((stop) => stop());
      return { ...counts, arrived: app.at() === name };
    };
    const timers = spyOn(window, 'setTimeout').and.callThrough();
    cost('guarded');
    const bare = cost('bare');
    expect(cost('guarded')).toEqual({ ...bare, transitions: 1, arrived: true });
    expect(timers).not.toHaveBeenCalled();
  });

  it('guards a move that an earlier module starts in its run block', async () => {
    angular.module('early', ['ui.router']).run(['$state', ($state) => $state.go('app.private.lazy')]);
    const lazyLoad = jasmine.createSpy('lazyLoad');
    const app = await startSite({
      url: '/nowhere',
      requires: ['early', 'borderpost'],
      states: { 'app.private.lazy': { lazyLoad } },
    });
    expect(app.at()).toBe('app.public.signIn');
    expect(lazyLoad).not.toHaveBeenCalled();
  });

  it('does not land when the right is taken away while a resolve runs', async () => {
    const slow = deferred();
    const controller = jasmine.createSpy('controller');
    const app = await startSite({
      states: { slow: { permit: 'x', resolve: { data: [() => slow.promise] }, controller: [controller] } },
    });
    app.permits.grant('x');
    app.$state.go('slow');
    await app.ticks();
    app.permits.revoke('x');
    slow.resolve();
    await app.settle();
    expect(app.at()).toBe('app.public.signIn');
    expect(controller).not.toHaveBeenCalled();
    expect(app.errors).toEqual([]);
  });

  it('fails on navigation, not before, for a target that does not exist', async () => {
    const app = await startSite({ states: { a: { permit: { all: ['x'], redirectTo: 'later' } } } });
    expect(await app.go('a')).toBe('app.public.home');
    expect(app.messages()).toEqual([jasmine.stringMatching(/'a'.*no state 'later'.*Register/)]);
    app.get('$stateRegistry').register({ name: 'later' });
    expect(await app.go('a')).toBe('later');
  });

  it('reports a failing resolve exactly once', async () => {
    const fails = [() => Promise.reject(new Error('no data'))];
    const app = await startSite({ states: { a: { abstract: true, default: '.b' }, 'a.b': { resolve: { fails } } } });
    await app.go('a');
    expect(app.messages()).toEqual(['no data']);
  });
});
