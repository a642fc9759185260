import { deferred, tick, until } from '../../angularjs/app.fixture.js';
import { bpCanActivate, bpCanMatch } from './index.js';
import { Page, Secret, page, secret, secrets, start, usual } from './routed.fixture.js';

const never = () => new Promise(() => {});
const ada = { id: 'ada', roles: ['admin'] };

async function startOn(url: string, routes: any[], options?: any) {
  const app = await start(routes, options);
  await app.signInAs(ada);
  expect(await app.go(url)).toBe(url);
  return app;
}

const losses = {
  'the session ends': { lose: (app: any) => app.session.signOut(), target: '/sign-in' },
  'its right goes': { lose: (app: any) => app.permits.set([]), target: '/forbidden' },
};

for (const [loss, { lose, target }] of Object.entries(losses)) {
  describe(`a page of Angular's router, when ${loss},`, () => {
    const slowRoutes = {
      guard: (wait: any) => ({ component: Page, canActivate: [wait] }),
      resolver: (wait: any) => ({ component: Page, resolve: { wait } }),
      'lazy component': (wait: any) => ({ loadComponent: () => wait().then(() => Page) }),
      'lazy route': (wait: any) => ({ loadChildren: () => wait().then(() => [page('')]) }),
    };
    for (const [slowPart, routeWith] of Object.entries(slowRoutes)) {
      it(`goes at once during a move that waits for a ${slowPart}, and the move still lands`, async () => {
        const answer = deferred();
        const wait = jasmine.createSpy().and.returnValue(answer.promise);
        const app = await startOn('/admin', [secret('admin', 'admin'), { path: 'slow', ...routeWith(wait) }]);
        app.begin('/slow');
        await until(() => wait.calls.any());
        expect(app.text()).toBe('admin');
        lose(app);
        await app.shows('');
        expect(await app.after(() => answer.resolve(true))).toBe('/slow');
        expect([wait.calls.count(), app.errors]).toEqual([1, []]);
      });
    }

    const slowEntries = {
      resolver: (wait: any) => secret('admin', 'admin', { resolve: { wait } }),
      'later guard': (wait: any) => secret('admin', 'admin', { canActivate: [bpCanActivate, wait] }),
      'lazy component': (wait: any) =>
        secret('admin', 'admin', { component: undefined, loadComponent: () => wait().then(() => Secret) }),
      'lazy route': (wait: any) => ({
        path: 'admin',
        canMatch: [bpCanMatch],
        data: { permit: 'admin' },
        loadChildren: () => wait().then(() => [{ path: '', component: Secret }]),
      }),
    };
    for (const [slowPart, routeWith] of Object.entries(slowEntries)) {
      it(`is never built if its own ${slowPart} was still at work`, async () => {
        const answer = deferred();
        const wait = jasmine.createSpy().and.returnValue(answer.promise);
        const app = await startOn('/home', [routeWith(wait)]);
        app.begin('/admin');
        await until(() => wait.calls.any());
        expect(await app.after(() => (lose(app), answer.resolve(true)))).toBe(target);
        expect([secrets, app.errors, app.session.returnTo]).toEqual([[], [], undefined]);
      });
    }

    it('goes before a slow target has come', async () => {
      const slow = { path: target.slice(1), component: Page, resolve: { never } };
      const app = await startOn('/admin', [secret('admin', 'admin'), slow]);
      lose(app);
      await app.shows('');
      expect(secrets[0].alive).toBe(false);
    });

    it('is left without a question to its canDeactivate', async () => {
      const veto = jasmine.createSpy().and.returnValue(false);
      const app = await startOn('/admin', [secret('admin', 'admin', { canDeactivate: [veto] })]);
      expect(await app.go('/home')).toBe('/admin');
      expect(await app.after(() => lose(app))).toBe(target);
      expect([app.text(), veto.calls.count()]).toEqual(['', 1]);
    });

    it('is left while its canDeactivate gives no answer', async () => {
      const ask = jasmine.createSpy().and.callFake(never);
      const app = await startOn('/admin', [secret('admin', 'admin', { canDeactivate: [ask] })]);
      app.begin('/home');
      await until(() => ask.calls.any());
      expect(await app.after(() => lose(app))).toBe('/home');
      expect(app.text()).toBe('');
    });

    it('is emptied if every way out is refused, and comes back with the right', async () => {
      const closed = ['sign-in', 'forbidden', ''].map((path) => ({ ...page(path), canActivate: [() => false] }));
      const app = await startOn('/admin', [secret('admin', 'admin'), page('open'), ...closed], {
        paths: { ...usual, home: '/admin' },
        url: '/open',
      });
      expect([await app.after(() => lose(app)), app.text()]).toEqual(['/admin', '']);
      await app.signInAs(ada);
      await app.after(() => app.permits.grant('admin'));
      expect([app.text(), app.errors]).toEqual(['admin', []]);
    });
  });
}

describe("a page of Angular's router", () => {
  it('loses only the routes from the refused one down', async () => {
    const children = [secret('admin', 'admin', { children: [secret('deep', {})] })];
    const slow = { path: 'forbidden', component: Page, resolve: { never } };
    const app = await startOn('/shell/admin/deep', [secret('shell', {}, { children }), slow]);
    expect(app.text()).toBe('shelladmindeep');
    app.permits.set([]);
    await app.shows('shell');
  });

  it('waits to land for a check that is asked again', async () => {
    const [data, verdict] = [deferred(), deferred()];
    const wait = jasmine.createSpy().and.returnValue(data.promise);
    const app = await startOn('/home', [secret('doc', 'slow', { resolve: { wait } })]);
    const check = jasmine.createSpy().and.resolveTo(true);
    app.permits.define('slow', check);
    app.begin('/doc');
    await until(() => wait.calls.any());
    check.and.returnValue(verdict.promise);
    app.permits.refresh();
    data.resolve(1);
    for (let count = 0; count < 4; count++) await tick();
    expect(await app.after(() => verdict.resolve(false))).toBe('/forbidden');
    expect(secrets).toEqual([]);
  });

  it('lands, with one run of its resolver, if that resolver changes other rights', async () => {
    const resolver = jasmine.createSpy().and.callFake(async () => app.permits.refresh());
    const app: any = await startOn('/home', [secret('doc', 'slow', { resolve: { resolver } })]);
    app.permits.define('slow', async () => true);
    expect([await app.go('/doc'), resolver.calls.count()]).toEqual(['/doc', 1]);
  });

  it('outlasts a check that fails at a renewal, but not one that fails at a change of rights', async () => {
    const refresh = jasmine.createSpy().and.resolveTo({ token: 'second' });
    const app = await start([secret('doc', 'remote')], {
      settings: { session: { storage: 'memory', backend: { refresh } } },
    });
    const check = jasmine.createSpy().and.resolveTo(true);
    app.permits.define('remote', check);
    await app.signInAs(ada);
    await app.go('/doc');
    check.calls.reset();
    check.and.rejectWith(new Error('offline'));
    expect(await app.after(app.refuseToken)).toBe('/doc');
    expect([app.session.token(), check.calls.any(), secrets.map(({ alive }) => alive)]).toEqual([
      'second',
      true,
      [true],
    ]);
    expect(await app.after(() => app.permits.grant('more'))).toBe('/forbidden');
  });
});
