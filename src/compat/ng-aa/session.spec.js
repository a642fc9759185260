import { PROFILE_KEY, TOKEN_KEY, ada, jwt, startAuthApp, storeSignIn } from './ng-aa.fixture.js';

function skipSeconds(seconds) {
  const later = Date.now() + seconds * 1000;
  spyOn(Date, 'now').and.returnValue(later);
}

describe('a user whom ngAA signed in', () => {
  it('is signed in after the swap, for the kit too', async () => {
    const token = storeSignIn();
    const app = await startAuthApp({ url: '/posts' });
    expect([app.at(), app.session.token, app.$auth.getClaim().sub]).toEqual(['posts', token, 'ada']);
    expect(await app.$auth.getProfile()).toEqual(ada);
    expect(app.permits.list()).toEqual(['admin', 'Post:edit', 'Post:*']);
  });

  it('is found under the configured keys, in session storage', async () => {
    sessionStorage.setItem('ngStorage-jwt', JSON.stringify(jwt()));
    sessionStorage.setItem('ngStorage-jwt_me', JSON.stringify(ada));
    const auth = { storage: 'sessionStorage', tokenPrefix: '', tokenName: 'jwt', profileKey: 'me' };
    const app = await startAuthApp({ auth, url: '/posts' });
    expect(app.at()).toBe('posts');
    expect(localStorage.length).toBe(0);
  });

  for (const [kind, token] of [
    ['has expired', () => jwt(-5)],
    ['is malformed', () => 'nonsense'],
  ]) {
    it(`is a guest if the token ${kind}`, async () => {
      storeSignIn(token());
      const app = await startAuthApp({ url: '/account' });
      expect([app.at(), app.session.signedIn, app.errors]).toEqual(['signin', false, []]);
      expect((await app.headersOf('/api')).Authorization).toBeUndefined();
    });
  }

  it('is a guest from the moment that the token expires', async () => {
    storeSignIn(jwt(60));
    const app = await startAuthApp({ states: { native: { permit: { signedIn: true } } } });
    skipSeconds(61);
    expect(await app.go('native')).toBe('signin');
    expect(app.$auth.isAuthenticatedSync()).toBeFalse();
  });

  for (const [way, signOut] of Object.entries({
    '$auth.signout()': (app) => app.$auth.signout(),
    'bpSession.signOut()': (app) => app.session.signOut(),
    "clearing ngAA's keys": (app) => app.$rootScope.$apply(() => app.get('ngAAToken').getStorage().$reset()),
  })) {
    it(`stays signed out after ${way} and a reload`, async () => {
      storeSignIn();
      const app = await startAuthApp({ html: '<p show-if-has-permit="Post:edit"></p>' });
      signOut(app);
      expect([app.session.signedIn, app.$auth.isAuthenticatedSync(), localStorage.length]).toEqual([false, false, 0]);
      app.stop();
      expect((await startAuthApp({ url: '/account' })).at()).toBe('signin');
    });
  }
});

describe('a sign-in', () => {
  it("is stored under ngAA's keys, whichever service made it", async () => {
    const app = await startAuthApp();
    const { data } = await app.$auth.signin({ name: 'ada' });
    const stored = () => [TOKEN_KEY, PROFILE_KEY].map((key) => JSON.parse(localStorage.getItem(key)));
    expect(stored()).toEqual([data.token, ada]);
    app.session.start({ token: 'opaque', user: { permissions: ['other'] } });
    expect(stored()).toEqual(['opaque', { permissions: ['other'] }]);
    expect(await app.$auth.hasPermissions(['other'])).toBeTrue();
    expect(app.$auth.isAuthenticatedSync()).toBeTrue();
  });

  it('stores nothing if the response lacks the profile', async () => {
    const app = await startAuthApp({ answer: () => ({ token: jwt() }) });
    await expectAsync(app.$auth.signin({})).toBeRejectedWithError(/no 'user'.*profileKey/);
    expect([app.session.signedIn, localStorage.length]).toEqual([false, 0]);
  });

  it("stays out of the storage if the kit's session does", async () => {
    storeSignIn();
    const app = await startAuthApp({ settings: { session: { storage: 'memory' } } });
    expect(app.session.signedIn).toBeFalse();
    localStorage.clear();
    await app.$auth.signin({});
    expect([app.session.signedIn, localStorage.length]).toEqual([true, 0]);
  });
});

// Every request here ends in the fixture's stand-in for the network.
describe("ngAA's token", () => {
  it("goes to the app's origin and to that of signinUrl, and to no other", async () => {
    const token = storeSignIn();
    const app = await startAuthApp({ auth: { signinUrl: 'https://api.example.test/v1/signin', authHeader: 'X-Auth' } });
    const sent = async (url, config) => (await app.headersOf(url, config))['X-Auth'];
    expect(await sent('/api')).toBe(`Bearer ${token}`);
    expect(await sent('https://api.example.test/posts')).toBe(`Bearer ${token}`);
    expect(await sent('https://other.example.test/posts')).toBeUndefined();
    expect(await sent('/own', { headers: { 'X-Auth': 'mine' } })).toBe('mine');
    expect(Object.keys(await app.headersOf('/skip', { skipAuthorization: true }))).toEqual(['Accept']);
  });

  it('also goes where sendTokenTo says', async () => {
    storeSignIn();
    const settings = { session: { sendTokenTo: ['https://files.example.test/'] } };
    const app = await startAuthApp({ settings, auth: { signinUrl: 'https://api.example.test/signin' } });
    for (const host of ['files', 'api']) {
      expect((await app.headersOf(`https://${host}.example.test/a`)).Authorization).toMatch(/^Bearer /);
    }
  });

  it('outlives a 401, which leads to the sign-in state', async () => {
    storeSignIn();
    const app = await startAuthApp();
    app.listen('unauthenticated', 'authorizationError');
    await app.headersOf('/401');
    await app.settle();
    expect([app.at(), app.session.signedIn]).toEqual(['signin', true]);
    expect(app.heard).toEqual(jasmine.arrayWithExactContents(['unauthenticated 401', 'authorizationError 401']));
  });

  it('is renewed if the session has a refreshUrl', async () => {
    storeSignIn();
    const token = jwt(7200);
    const app = await startAuthApp({ settings: { session: { refreshUrl: '/refresh' } }, answer: () => ({ token }) });
    skipSeconds(3601);
    expect((await app.headersOf('/api')).Authorization).toBe(`Bearer ${token}`);
    expect(JSON.parse(localStorage.getItem(TOKEN_KEY))).toBe(token);
  });
});
