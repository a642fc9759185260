import { deferred, until } from '../angularjs/app.fixture.js';
import { createApi, openTab, ownPrefix } from './session.fixture.js';

let api;
beforeEach(() => (api = createApi()));

const hold = (url) => {
  const late = deferred();
  api.intercept = (request) => request.url === url && late.promise;
  return late;
};

describe('rights that were asked for by someone who has left', () => {
  const loaders = {
    $http: (app) =>
      app
        .get('$http')
        .get('/api/rights')
        .then(({ data }) => app.permits.set(data)),
    waitFor: (app, late) => app.permits.waitFor(late.promise.then(([, data]) => app.permits.grant(...data))),
  };
  for (const [kind, load] of Object.entries(loaders)) {
    for (const next of [undefined, { name: 'bob', roles: ['clerk'] }]) {
      it(`by ${kind} do not go to ${next ? 'the next user' : 'the guest'}`, async () => {
        const app = await openTab(api);
        await app.signInAs({ name: 'ann' });
        const late = hold('/api/rights');
        load(app, late);
        await app.ticks();
        app.session.signOut();
        if (next) await app.signInAs(next);
        expect(app.permits.can('admin')).toBe(false);
        late.resolve([200, ['admin']]);
        await app.settle();
        expect(app.permits.list()).toEqual(next?.roles ?? []);
        app.permits.grant('later');
        expect(app.permits.can('later')).toBe(true);
      });
    }
  }
});

it('a user with no name is the same person only with the same token', async () => {
  const app = await openTab(api);
  const personWith = (token) => (app.session.start({ token }), app.get('borderpost').gate.session.person);
  const first = personWith('a');
  expect([personWith('a') === first, personWith('b') === first]).toEqual([true, false]);
});

it('a sign-out drops rights that were set with no session', async () => {
  const app = await openTab(api);
  app.permits.set(['admin']);
  app.permits.area('shop').set(['admin']);
  await app.session.signOut();
  expect([app.permits.list(), app.permits.area('shop').list()]).toEqual([[], []]);
});

it('rights that only timed out count when they come', async () => {
  const app = await openTab(api, {}, { settings: { timeout: 10, session: { storage: 'memory' } } });
  const late = deferred();
  app.permits.set(['admin']);
  app.permits.waitFor(late.promise);
  expect(await app.permits.can('admin')).toBe(false);
  late.resolve();
  await app.ticks();
  expect(app.permits.can('admin')).toBe(true);
});

it('a renewal at start that outlasts the timeout keeps the deep link', async () => {
  const late = hold('/api/refresh');
  const record = { version: 1, id: 'slow', serial: 0, expiresAt: 1, ...api.issue() };
  localStorage.setItem('borderpost.session', JSON.stringify(record));
  const app = await openTab(
    api,
    {},
    { url: '/admin', settings: { timeout: 10, session: { refreshUrl: '/api/refresh' } } },
  );
  late.resolve();
  await until(() => app.session.token === 't2');
  expect([app.at(), app.permits.can('admin')]).toEqual(['app.private.admin', true]);
});

describe('a cookie restore', () => {
  const cookie = { cookie: true, restoreUrl: '/api/me', refreshUrl: undefined };
  async function reloadWith(answer) {
    const first = await openTab(api, cookie);
    first.session.start({ user: { id: 1, roles: ['admin'] } });
    first.stop();
    api.intercept = () => answer;
    return openTab(api, cookie);
  }

  for (const [answer, errors] of [
    [[200, { user: null }], 0],
    [[200, { authenticated: false, csrf: 'x' }], 0],
    [[204], 0],
    [[403, { detail: 'No credentials' }], 0],
    [[200, { login: 'ann' }], 1],
  ]) {
    it(`that answers ${JSON.stringify(answer)} does not bring the last user back`, async () => {
      const app = await reloadWith(answer);
      expect([app.session.signedIn, app.permits.list(), app.errors.length]).toEqual([false, [], errors]);
    });
  }

  it('that fails keeps the stored user, is logged, and is asked again', async () => {
    const app = await reloadWith([502]);
    expect([app.session.signedIn, app.messages()[0]]).toEqual([true, jasmine.stringContaining('status 502')]);
    api.intercept = () => [401];
    await until(() => !app.session.signedIn);
  });

  it("that meets a gateway's page keeps the stored user, and is logged", async () => {
    const app = await reloadWith([200, '<html>Back soon</html>']);
    expect([app.session.signedIn, app.messages()]).toEqual([true, [jasmine.stringContaining('It has HTML')]]);
  });

  it('that names another user starts another sign-in', async () => {
    await reloadWith([200, { user: { id: 2 } }]);
    expect(JSON.parse(localStorage.getItem('borderpost.session'))).toEqual(
      jasmine.objectContaining({ serial: 0, user: { id: 2 } }),
    );
  });

  it('is made again for a page from the back/forward cache', async () => {
    const app = await reloadWith([200, { user: { id: 1 } }]);
    api.intercept = () => [401];
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    await until(() => !app.session.signedIn);
    expect(app.session.endReason).toBe('expired');
  });
});

it('a tab that was on another page during the sign-out comes back signed out', async () => {
  const settings = { storage: 'session', ...ownPrefix() };
  const first = await openTab(api, settings);
  await first.signIn();
  const key = `${settings.prefix}session`;
  const keptByOtherTab = sessionStorage.getItem(key);
  first.session.signOut();
  first.stop();
  sessionStorage.setItem(key, keptByOtherTab);
  expect((await openTab(api, settings, { url: '/admin' })).at()).toBe('app.public.signIn');
  expect(sessionStorage.getItem(key)).toBeNull();
});

describe('the server hears of a sign-out', () => {
  const revoked = () => api.to('/api/sign-out').map(({ body, headers }) => [body.refreshToken, headers.Authorization]);

  it('with a new token, if it refuses the old one', async () => {
    const app = await openTab(api, { signOutUrl: '/api/sign-out' });
    await app.signIn();
    api.accepts = 'none';
    expect([await app.session.signOut(), app.session.signedIn]).toEqual([true, false]);
    expect(revoked()).toEqual([
      ['r1', 'Bearer t1'],
      ['r2', 'Bearer t2'],
    ]);
  });

  it('again for a sign-in that it overtook', async () => {
    const app = await openTab(api, { signOutUrl: '/api/sign-out' });
    const late = hold('/api/sign-in');
    app.session.signIn({ password: 'right' }).catch(() => {});
    app.session.signOut();
    late.resolve();
    await until(() => revoked().length);
    expect(revoked()).toEqual([['r1', 'Bearer t1']]);
  });

  it('again for the tokens of a renewal that it crossed', async () => {
    const app = await openTab(api, { signOutUrl: '/api/sign-out' });
    await app.signIn();
    const late = deferred();
    api.intercept = ({ url }) => ({ '/api/refresh': late.promise, '/api/a': [401] })[url] ?? [200];
    app.request('/api/a');
    await until(() => api.to('/api/refresh').length);
    await app.session.signOut();
    late.resolve();
    await until(() => revoked().length === 2);
    expect(revoked()).toEqual([
      ['r1', undefined],
      ['r2', 'Bearer t2'],
    ]);
  });
});

describe('update()', () => {
  it('replaces the token, and keeps the sign-in and what the app granted', async () => {
    const app = await openTab(api);
    await app.signIn();
    app.permits.grant('extra');
    const late = hold('/api/slow');
    const slow = app.request('/api/slow');
    await until(() => api.to('/api/slow').length);
    expect(app.session.update({ token: (api.accepts = 'mine') })).toBe(true);
    late.resolve();
    expect([await slow, app.permits.list(), api.to('/api/refresh')]).toEqual([200, ['admin', 'extra'], []]);
  });

  it('replaces the user without losing a renewal that is under way', async () => {
    const app = await openTab(api);
    await app.signIn();
    const late = hold('/api/refresh');
    api.accepts = 'none';
    const answer = app.request('/api/a');
    await until(() => api.to('/api/refresh').length);
    app.session.update({ user: { roles: ['clerk'] } });
    expect(app.permits.list()).toEqual(['clerk']);
    late.resolve();
    expect([await answer, api.to('/api/refresh').length]).toEqual([200, 1]);
  });

  it('signs nobody in', async () => {
    const app = await openTab(api);
    expect([app.session.update({ token: 't' }), app.session.signedIn]).toEqual([false, false]);
  });
});
