import { bootApp, deferred, siteOptions, startSite, until } from '../angularjs/app.fixture.js';

describe('a guarded app', () => {
  describe('with otherwise pointing at a private state', () => {
    const setup = (module) => module.config(['$urlRouterProvider', (urls) => urls.otherwise('/account')]);

    it('reaches sign-in once', async () => {
      const onEnter = jasmine.createSpy('onEnter');
      const states = { 'app.public.signIn': { url: '/sign-in', onEnter: [onEnter] } };
      const app = await startSite({ url: '/unknown', setup, states });
      expect(await app.visit('/unknown-too')).toBe('app.public.signIn');
      expect(onEnter).toHaveBeenCalledTimes(1);
      expect(app.url()).toBe('/sign-in');
      expect(app.errors).toEqual([]);
    });

    it('does not loop when there is nowhere to go', async () => {
      const app = await startSite({ url: '/unknown', setup, settings: { signIn: undefined, home: undefined } });
      expect(await app.visit('/unknown-too')).toBe('');
      expect(app.errors).toEqual([]);
    });
  });

  it('stops a cycle with one error that names its states', async () => {
    const app = await startSite({
      states: {
        a: { permit: { all: ['x'], redirectTo: 'b' } },
        b: { abstract: true, default: 'c' },
        c: { redirectTo: 'a' },
      },
    });
    expect(await app.go('a')).toBe('app.public.home');
    expect(app.messages()).toEqual([jasmine.stringContaining('a -> b -> c')]);
  });

  describe('leaves Back working', () => {
    const states = () => ({ list: { url: '/list', abstract: true, default: '.all' }, 'list.all': { url: '/all' } });
    const moves = {
      'a refused click': (app) => app.go('app.private.account'),
      'a refused URL': (app) => app.visit('/account'),
      'a default child by click': (app) => app.go('list'),
      'a default child by URL': (app) => app.visit('/list'),
    };
    for (const [name, move] of Object.entries(moves)) {
      it(`after ${name}`, async () => {
        const app = await startSite({ states: states() });
        await app.go('app.public.about');
        await move(app);
        expect(app.history().length).toBe(3);
        expect(await app.back()).toBe('app.public.about');
        expect(await app.back()).toBe('app.public.home');
      });
    }
  });

  describe('lets the newest move win', () => {
    const waits = {
      'a check that holds': (answer) => [{ permit: 'slow' }, () => answer.resolve(true)],
      'a check that refuses': (answer) => [{ permit: 'slow' }, () => answer.resolve(false)],
      'a default': (answer) => [{ abstract: true, default: [() => answer.promise] }, () => answer.resolve('other')],
      'a load': (answer) => [{ load: () => answer.promise }, answer.resolve],
      'a load that fails': (answer) => [{ load: () => answer.promise }, answer.reject],
      "ui-router's lazyLoad": (answer) => [{ lazyLoad: () => answer.promise }, answer.resolve],
    };
    for (const [name, wait] of Object.entries(waits)) {
      for (const newer of ['app.public.about', 'app.public.home']) {
        it(`over ${name}, on the way to ${newer}`, async () => {
          const answer = deferred();
          const [slow, finish] = wait(answer);
          const app = await startSite({ states: { slow: { url: '/slow', ...slow }, other: {} } });
          app.permits.define('slow', () => answer.promise);
          app.$state.go('slow');
          await app.ticks();
          app.$state.go(newer);
          await app.ticks();
          finish();
          await app.settle();
          expect(app.at()).toBe(newer);
          expect(app.errors).toEqual([]);
        });
      }
    }

    it('when the older answer comes first and both were typed', async () => {
      const [first, second] = [deferred(), deferred()];
      const app = await startSite({
        states: {
          one: { url: '/one', lazyLoad: () => first.promise },
          two: { url: '/two', lazyLoad: () => second.promise },
        },
      });
      app.type('/one');
      await app.ticks();
      app.type('/two');
      await app.ticks();
      first.resolve();
      await app.ticks();
      second.resolve();
      await app.settle();
      expect([app.at(), app.url()]).toEqual(['two', '/two']);
    });

    it('and a second click on the same link does not lose it', async () => {
      const answer = deferred();
      const app = bootApp(siteOptions({ states: { slow: { permit: 'slow' } } }));
      app.permits.define('slow', () => answer.promise);
      await until(() => app.at());
      app.$state.go('slow');
      await app.ticks();
      app.$state.go('slow');
      await app.ticks();
      answer.resolve(true);
      await app.settle();
      expect(app.at()).toBe('slow');
    });
  });
});
