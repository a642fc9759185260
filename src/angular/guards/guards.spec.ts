import { deferred, startSite } from '../../angularjs/app.fixture.js';
import { provideBorderpost } from '../index.js';
import { bpCanActivateChild, bpCanMatch } from './index.js';
import { Page, page, start } from './routed.fixture.js';

describe("the guards for Angular's router", () => {
  const admin = page('admin', { signedIn: true, all: ['admin'] });

  it('send a guest to sign-in and back once, with query and hash', async () => {
    const app = await start([admin]);
    expect(await app.go('/admin?tab=2#top')).toBe('/sign-in');
    expect(app.session.returnTo).toBe('/admin?tab=2#top');
    expect(await app.signInAs({ roles: ['admin'] })).toBe('/admin?tab=2#top');
    expect([app.session.returnTo, app.errors]).toEqual([undefined, []]);
  });

  it("send a user to the rule's target, else the nearest ancestor's, else the forbidden page", async () => {
    const children = [page('own', { all: ['x'], redirectTo: { x: '/sign-in' } }), page('plain', 'x')];
    const app = await start([admin, { path: 'area', data: { permit: { redirectTo: '/home' } }, children }]);
    await app.signInAs();
    const landings = [];
    for (const url of ['/admin', '/area/plain', '/area/own']) landings.push(await app.go(url));
    expect(landings).toEqual(['/forbidden', '/home', '/sign-in']);
  });

  it("do not let a child's rule hide its parent's", async () => {
    const children = [{ path: 'open', component: Page, data: { permit: {} } }];
    const app = await start([{ path: 'a', canActivateChild: [bpCanActivateChild], data: { permit: 'a' }, children }]);
    expect(await app.go('/a/open')).toBe('/sign-in');
    app.permits.grant('a');
    expect(await app.go('/a/open')).toBe('/a/open');
  });

  it('fetch no code for a refused route', async () => {
    const loadChildren = jasmine.createSpy('load').and.resolveTo([page('')]);
    const app = await start([{ path: 'lazy/:id', canMatch: [bpCanMatch], data: { permit: 'owner' }, loadChildren }]);
    app.permits.define('owner', async ({ params }) => params['id'] === '7');
    expect(await app.go('/lazy/8')).toBe('/sign-in');
    expect(loadChildren).not.toHaveBeenCalled();
    expect(await app.go('/lazy/7')).toBe('/lazy/7');
    expect(app.text()).withContext('a check in a template sees the current params').toBe('mine');
  });

  it('let the next route match when a refusal has no target', async () => {
    const first = { path: 'start', canMatch: [bpCanMatch], data: { permit: 'admin' }, component: Page };
    const app = await start([first, { path: 'start', redirectTo: 'forbidden' }], { paths: {} });
    expect(await app.go('/start')).toBe('/forbidden');
  });

  it('stay put with nowhere to go, and fall back to home on a cold load', async () => {
    const app = await start([admin], { paths: { home: '/home' }, url: '/admin' });
    expect(app.router.url).toBe('/home');
    await app.go('/forbidden');
    expect(await app.go('/admin')).toBe('/forbidden');
  });

  it('wait for rights that are loading', async () => {
    const app = await start([page('x', 'x')]);
    const loading = deferred();
    app.permits.waitFor(loading.promise.then(() => app.permits.grant('x')));
    setTimeout(loading.resolve, 30);
    expect(await app.go('/x')).toBe('/x');
  });

  it('leave a page that no longer passes', async () => {
    const app = await start([admin]);
    await app.signInAs({ roles: ['admin'] });
    await app.go('/admin');
    expect(await app.after(() => app.permits.set([]))).toBe('/forbidden');
  });

  it('let nobody in by a malformed rule', async () => {
    const app = await start([page('bad', ['a'])]);
    expect(await app.go('/bad')).toBe('/home');
    expect(String(app.errors[0])).toMatch(/route 'bad'.*bare array/);
  });
});

describe('provideBorderpost', () => {
  it('takes over the session that the AngularJS app stored', async () => {
    const settings = { session: {}, roles: { boss: { grants: ['admin'] } } };
    const legacy = await startSite({ settings });
    await legacy.signInAs({ roles: ['boss'] });
    legacy.stop();
    const app = await start([page('admin', 'admin')], { settings, url: '/admin' });
    expect(app.router.url).toBe('/admin');
  });

  it("signs in by fetch, and gives the server's refusal with its status", async () => {
    const app = await start([], { settings: { session: { storage: 'memory', signInUrl: '/api/sign-in' } } });
    const sent = spyOn(window, 'fetch').and.returnValues(
      Promise.resolve(Response.json({ message: 'No' }, { status: 401 })),
      Promise.resolve(Response.json({ token: 'token', user: { name: 'Ada' } })),
    );
    await expectAsync(app.session.signIn({})).toBeRejectedWith(jasmine.objectContaining({ status: 401 }));
    expect(await app.session.signIn({ password: 'right' })).toEqual({ name: 'Ada' });
    expect(sent).toHaveBeenCalledWith('/api/sign-in', jasmine.objectContaining({ body: '{"password":"right"}' }));
  });

  it('names a setting that belongs to ui-router', () => {
    expect(() => provideBorderpost({ borders: true } as never)).toThrowError(/unknown key 'borders'/);
  });
});
