import { inject } from '@angular/core';
import { BaseRouteReuseStrategy, Router, RouteReuseStrategy } from '@angular/router';
import { deferred, until } from '../../angularjs/app.fixture.js';
import { BpSession } from '../index.js';
import { page, secret, secrets, start, usual } from './routed.fixture.js';

const [ada, bob] = [{ id: 'ada' }, { id: 'bob' }];
const own = (path: string, permit?: unknown, more = {}) =>
  secret(path, permit, { resolve: { text: () => `${inject(BpSession).user()?.['id']} ` }, ...more });
const alive = () => secrets.filter((component) => component.alive).map(({ text }) => text);
const inTabs = { session: {} };
const storeWanted = (url: string) =>
  sessionStorage.setItem('borderpost.returnUrl', JSON.stringify({ version: 1, url }));

describe("another person's sign-in, under Angular's router,", () => {
  it('enters every route anew, past any canDeactivate', async () => {
    const app = await start([
      own('shell', {}, { children: [own('inbox', undefined, { canDeactivate: [() => false] })] }),
    ]);
    await app.signInAs(ada);
    await app.go('/shell/inbox?page=2#top');
    expect(app.text()).toBe('ada ada ');
    expect(await app.signInAs(bob)).toBe('/shell/inbox?page=2#top');
    expect([app.text(), alive(), app.errors]).toEqual(['bob bob ', ['bob ', 'bob '], []]);
  });

  it('counts from another tab', async () => {
    const app = await start([own('inbox')], { settings: inTabs });
    await app.signInAs(ada);
    await app.go('/inbox');
    const other = await start([], { settings: inTabs });
    await other.signInAs(bob);
    await app.after(() => dispatchEvent(new StorageEvent('storage', { key: 'borderpost.session' })));
    expect(app.text()).toBe('bob ');
  });

  it('rebuilds an open page that has stayed up since the first person signed out', async () => {
    const app = await start([own('news', {})]);
    await app.signInAs(ada);
    await app.go('/news');
    await app.after(() => app.session.signOut());
    await app.signInAs(bob);
    expect(app.text()).toBe('bob ');
  });

  it('drops what a resolver was fetching for the first person', async () => {
    const answer = deferred();
    const text = jasmine.createSpy().and.callFake(() => {
      const id = inject(BpSession).user()?.['id'];
      return answer.promise.then(() => id);
    });
    const app = await start([secret('inbox', undefined, { resolve: { text } })]);
    await app.signInAs(ada);
    app.begin('/inbox');
    await until(() => text.calls.any());
    await app.after(() => (app.session.start({ token: 'other', user: bob }), answer.resolve(1)));
    expect([app.text(), secrets.length]).toEqual(['bob', 1]);
  });

  it("gets none of the pages that the app's reuse strategy has kept", async () => {
    class KeepAll extends BaseRouteReuseStrategy {
      kept = new Map();
      override shouldDetach = () => true;
      override store = (route: any, handle: any) => void (handle && this.kept.set(route.routeConfig.path, handle));
      override shouldAttach = (route: any) => this.kept.has(route.routeConfig?.path);
      override retrieve = (route: any) => this.kept.get(route.routeConfig.path);
      override shouldReuseRoute = (a: any, b: any) => a.routeConfig?.path === b.routeConfig?.path;
    }
    const app = await start([own('a'), own('b')], {
      providers: [{ provide: RouteReuseStrategy, useValue: new KeepAll() }],
    });
    await app.signInAs(ada);
    for (const url of ['/a', '/b', '/a']) await app.go(url);
    expect(secrets.length).toBe(2);
    await app.signInAs(bob);
    await app.go('/b');
    expect([app.text(), alive(), app.errors]).toEqual(['bob ', ['bob ', 'bob '], []]);
  });

  it('gives up on a resolver that signs in somebody new each time', async () => {
    let count = 0;
    const signIn = () => inject(BpSession).start({ token: 'token', user: { id: ++count } });
    const app = await start([secret('door', {}, { resolve: { signIn } })]);
    await app.signInAs(ada);
    await app.go('/door');
    expect(String(app.errors)).toMatch(/cannot open '\/door'/);
  });

  it("is not a guest's first sign-in, a renewal, or the same person again", async () => {
    const backend = { refresh: async () => ({ token: 'second' }) };
    const app = await start([own('news', {})], { settings: { session: { storage: 'memory', backend } }, url: '/news' });
    await app.signInAs(ada);
    await app.after(app.refuseToken);
    expect(app.session.token()).toBe('second');
    await app.signInAs(ada);
    expect(secrets.map((component) => component.alive)).toEqual([true]);
  });
});

describe("the way back, under Angular's router,", () => {
  const routes = [secret('inbox'), secret('reports'), page('code')];

  for (const [who, landing] of [
    [ada, '/inbox'],
    [bob, '/home'],
  ] as const) {
    it(`leads ${who.id} to ${landing} after a reload, when ada's session was refused on /inbox`, async () => {
      const first = await start(routes, { settings: inTabs });
      await first.signInAs(ada);
      await first.go('/inbox');
      expect(await first.after(first.refuseToken)).toBe('/sign-in');
      first.stop();
      const app = await start(routes, { settings: inTabs, url: '/sign-in' });
      expect(await app.signInAs(who)).toBe(landing);
    });
  }

  it('is not kept after a sign-out, even if the way out is refused too', async () => {
    const app = await start([secret('inbox', { signedIn: true, redirectTo: '/reports' }), ...routes]);
    await app.signInAs(ada);
    await app.go('/inbox');
    expect([await app.after(() => app.session.signOut()), app.session.returnTo]).toEqual(['/sign-in', undefined]);
  });

  it('waits for resume() on a second step that ends with the sign-in', async () => {
    const app = await start(routes, { url: '/inbox' });
    await app.go('/code');
    expect(await app.signInAs(ada)).toBe('/code');
    expect(await app.after(() => app.session.resume())).toBe('/inbox');
    expect(await app.after(() => app.session.resume())).toBe('/inbox');
  });

  it('waits on a step to which a guard turns the user, and through a reload there', async () => {
    let confirmed = false;
    const confirm = () => confirmed || inject(Router).parseUrl('/code');
    const stepped = [
      secret('inbox', undefined, { children: [{ ...page(''), canActivate: [confirm] }] }),
      secret('code'),
    ];
    const first = await start(stepped, { settings: inTabs, url: '/inbox' });
    expect(await first.signInAs(ada)).toBe('/code');
    first.stop();
    const app = await start(stepped, { settings: inTabs, url: '/code' });
    confirmed = true;
    expect(await app.after(() => app.session.resume())).toBe('/inbox');
  });

  it('is forgotten when the user moves on from that step, or signs out on it', async () => {
    for (const leave of [(app: any) => app.router.navigateByUrl('/reports'), (app: any) => app.session.signOut()]) {
      const app = await start(routes, { url: '/inbox' });
      await app.go('/code');
      await app.signInAs(ada);
      expect(app.session.returnTo).toBe('/inbox');
      await app.after(() => leave(app));
      expect(app.session.returnTo).toBeUndefined();
    }
  });

  for (const [entry, landing] of [
    ['/code', '/inbox'],
    ['/home', '/inbox'],
    ['/reports', '/reports'],
  ]) {
    it(`in its first stored form, leads from ${entry} to ${landing} after an outside sign-in`, async () => {
      const first = await start([], { settings: inTabs });
      await first.signInAs(ada);
      first.stop();
      storeWanted('/inbox');
      const app = await start(routes, { settings: inTabs, paths: { ...usual, signIn() {} }, url: entry });
      expect([app.router.url, app.session.returnTo]).toEqual([landing, undefined]);
    });
  }
});

describe("an outside sign-in, under Angular's router,", () => {
  it('is called once when a session ends, although home is private too', async () => {
    const signIn = jasmine.createSpy();
    const app = await start([secret('inbox'), secret('home'), page('open')], {
      paths: { ...usual, signIn },
      url: '/open',
    });
    await app.signInAs(ada);
    await app.go('/inbox');
    await app.after(app.refuseToken);
    expect([app.text(), signIn.calls.count(), app.session.returnTo]).toEqual(['', 1, '/inbox']);
    await app.signInAs(ada);
    expect(app.text()).toBe('inbox');
  });

  it('is not called again by a page that has come back from it with no session', async () => {
    sessionStorage.setItem('borderpost.trip', JSON.stringify({ version: 1, at: Date.now(), count: 2 }));
    const signIn = jasmine.createSpy();
    const app = await start([secret('inbox')], { paths: { ...usual, signIn }, url: '/inbox' });
    await until(() => app.errors.length);
    expect(String(app.errors)).toMatch(/came back from 'signIn'/);
    expect(signIn).not.toHaveBeenCalled();
  });
});
