import { deferred, until } from '../angularjs/app.fixture.js';
import { createApi, openTab, ownPrefix, tellTabs } from './session.fixture.js';

let api;
beforeEach(() => (api = createApi()));

describe('signing in', () => {
  it("sets the user and what is held, and gives the server's refusal as it came", async () => {
    const app = await openTab(api);
    await expectAsync(Promise.resolve(app.session.signIn({}))).toBeRejectedWith(
      jasmine.objectContaining({ status: 401, data: { message: 'No' } }),
    );
    await app.signIn();
    expect([app.session.signedIn, app.session.user, app.permits.list()]).toEqual([true, api.user, ['admin']]);
    expect(api.to('/api/refresh')).toEqual([]);
  });

  it("can go through the app's own backend, whose requests the session leaves alone", async () => {
    const backend = {
      signIn: async ({ password }) => ({ token: password, user: { permissions: ['x'] } }),
      refresh: () => $http.get('/api/own-refresh'),
    };
    const app = await openTab(api, { backend });
    const $http = app.get('$http');
    await app.signIn();
    expect([app.session.token, app.permits.list()]).toEqual(['right', ['x']]);
    expect(await app.request('/api/a')).toBe(401);
    expect(api.to('/api/own-refresh').map(({ headers }) => Object.keys(headers))).toEqual([['Accept']]);
    expect(app.session.signedIn).toBe(false);
  });

  it('refuses an answer of the wrong form, and keeps the session that there is', async () => {
    const app = await openTab(api);
    await app.signIn();
    for (const answer of [undefined, {}, { token: 1 }, { token: 't', user: { roles: 'admin' } }]) {
      expect(() => app.session.start(answer)).toThrowError(/cannot start a session: the answer is not/);
    }
    expect(app.session.token).toBe('t1');
  });

  it('loses to a sign-out that comes while it waits', async () => {
    const slow = deferred();
    api.intercept = () => slow.promise;
    const app = await openTab(api);
    const signingIn = app.signIn();
    app.session.signOut();
    slow.resolve();
    await expectAsync(signingIn).toBeRejectedWithError(/a sign-out or a newer sign-in came first/);
    expect(app.session.signedIn).toBe(false);
  });
});

describe('the stored session', () => {
  for (const [storage, local, session, landing] of [
    ['local', 1, 0, 'app.private.admin'],
    ['session', 0, 1, 'app.private.admin'],
    ['memory', 0, 0, 'app.public.signIn'],
  ]) {
    it(`in ${storage} storage leads a reload to ${landing}`, async () => {
      const settings = { storage, ...ownPrefix() };
      const first = await openTab(api, settings);
      await first.signIn();
      first.stop();
      const count = (store) => Object.keys(store).filter((key) => key === `${settings.prefix}session`).length;
      expect([count(localStorage), count(sessionStorage)]).toEqual([local, session]);
      expect((await openTab(api, settings, { url: '/admin' })).at()).toBe(landing);
    });
  }

  it('of format version 1 opens whole', async () => {
    localStorage.setItem(
      'borderpost.session',
      '{"version":1,"id":"k3x","serial":2,"token":"a.b.c","refreshToken":"r0","expiresAt":99999999999999,' +
        '"user":{"name":"Zoë","roles":["admin"],"permissions":["view:orders"]}}',
    );
    const app = await openTab(api, {}, { url: '/admin' });
    expect([app.at(), app.session.token, app.session.user.name]).toEqual(['app.private.admin', 'a.b.c', 'Zoë']);
    expect(app.permits.list()).toEqual(['admin', 'view:orders']);
    expect(await app.request('/api/a')).toBe(200);
  });

  for (const text of ['', '{', 'null', '[]', '"x"', '{"version":1}', '{"version":2,"id":"a","serial":0,"token":"t"}']) {
    it(`counts as none when it reads ${text || 'nothing'}`, async () => {
      localStorage.setItem('borderpost.session', text);
      const app = await openTab(api, {}, { url: '/account' });
      expect([app.at(), app.errors]).toEqual(['app.public.signIn', []]);
    });
  }

  it('lasts for the page when storage is full, and an older one does not come back', async () => {
    const app = await openTab(api);
    await app.signIn();
    spyOn(Storage.prototype, 'setItem').and.throwError('QuotaExceededError');
    await app.signIn();
    expect([await app.request('/api/a'), localStorage.length, app.errors]).toEqual([200, 0, []]);
  });

  it('lasts for the page when storage is blocked', async () => {
    const blocked = ['getItem', 'setItem', 'removeItem'].map((name) => spyOn(Storage.prototype, name));
    blocked.forEach((spy) => spy.and.throwError('SecurityError'));
    const app = await openTab(api, {}, { url: '/admin' });
    await app.signIn();
    api.accepts = 'none';
    expect([await app.request('/api/a'), app.at(), app.errors]).toEqual([200, 'app.private.admin', []]);
  });
});

describe('other tabs', () => {
  for (const storage of ['local', 'session']) {
    it(`join the live session and follow a sign-out, with ${storage} storage`, async () => {
      const settings = { storage, ...ownPrefix() };
      const first = await openTab(api, settings);
      await first.signIn();
      // A new tab has a session storage of its own.
      sessionStorage.clear();
      const second = await openTab(api, settings, { url: '/admin' });
      expect(second.at()).toBe('app.private.admin');
      first.session.signOut();
      tellTabs();
      await until(() => second.at() === 'app.public.signIn');
      expect([second.session.endReason, second.permits.list()]).toEqual(['signed-out', []]);
    });
  }
});

describe('a cookie session', () => {
  const cookie = { cookie: true, restoreUrl: '/api/me', signOutUrl: '/api/sign-out', refreshUrl: undefined };

  it('is asked for before the first move, and holds no token', async () => {
    api.intercept = () => [200, { token: 'secret', user: { roles: ['admin'] } }];
    const app = await openTab(api, cookie, { url: '/admin' });
    await app.request('/api/a');
    expect([app.history(), app.at(), app.session.token]).toEqual([['/admin'], 'app.private.admin', undefined]);
    expect(JSON.stringify([api.requests, localStorage])).not.toMatch(/secret|Authorization/);
    expect(await app.session.signOut()).toBe(true);
    expect(api.to('/api/sign-out').length).toBe(1);
  });

  it('leads a guest to sign-in with no error, and ends on a 401', async () => {
    const app = await openTab(api, cookie, { url: '/admin' });
    expect([app.at(), app.errors]).toEqual(['app.public.signIn', []]);
    await app.signIn();
    expect(app.at()).toBe('app.private.admin');
    await app.request('/api/a');
    await app.settle();
    expect([app.at(), app.session.endReason]).toEqual(['app.public.signIn', 'rejected']);
  });
});
