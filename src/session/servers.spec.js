import { createApi, jwt, openTab } from './session.fixture.js';

let api;
beforeEach(() => (api = createApi()));

const serve = (table) => (api.intercept = (request) => table[request.url]?.(request));
const sent = (url) => api.to(url).map(({ body, headers }) => [body, headers.Authorization]);
const signIn = (app, credentials = { username: 'ann', password: 'pw' }) =>
  Promise.resolve(app.session.signIn(credentials));

describe('an OAuth 2 server', () => {
  it('gets forms for sign-in, renewal and revocation, and its scope gives the rights', async () => {
    serve({
      '/token': ({ body }) =>
        body.grant_type === 'password'
          ? [200, { access_token: 'a1', refresh_token: 'r1', expires_in: '300', scope: 'read write' }]
          : [200, { access_token: 'a2', scope: 'read' }],
      '/api/a': ({ headers }) => [headers.Authorization === 'Bearer a2' ? 200 : 401],
      '/revoke': () => [200],
    });
    const urls = { signInUrl: '/token', refreshUrl: '/token', signOutUrl: '/revoke' };
    const app = await openTab(api, { server: 'oauth2', clientId: 'web', ...urls });
    await signIn(app);
    expect(app.permits.list()).toEqual(['read', 'write']);
    expect([await app.request('/api/a'), app.permits.list()]).toEqual([200, ['read']]);
    await app.session.signOut();
    expect([...sent('/token'), ...sent('/revoke')]).toEqual([
      [{ client_id: 'web', grant_type: 'password', username: 'ann', password: 'pw' }, undefined],
      [{ client_id: 'web', grant_type: 'refresh_token', refresh_token: 'r1' }, undefined],
      [{ client_id: 'web', token: 'r1' }, undefined],
    ]);
    expect(app.errors).toEqual([]);
  });
});

describe('a JHipster server', () => {
  const account = { login: 'ann', authorities: ['ROLE_USER', 'ROLE_ADMIN'] };

  it('gives rights by its token, and the user by userUrl', async () => {
    const token = jwt({ sub: 'ann', auth: 'ROLE_USER,ROLE_ADMIN' });
    serve({ '/api/sign-in': () => [200, { id_token: token }], '/api/account': () => [200, account] });
    for (const userUrl of [undefined, '/api/account']) {
      const app = await openTab(api, { server: 'jhipster', userUrl, storage: 'memory' });
      const user = await signIn(app);
      expect([user.login, app.permits.list(), app.errors]).toEqual([userUrl && 'ann', account.authorities, []]);
    }
    expect(sent('/api/account')).toEqual([[undefined, `Bearer ${token}`]]);
  });

  it('restores a cookie session from the bare account', async () => {
    serve({ '/api/account': () => [200, account] });
    const app = await openTab(api, { server: 'jhipster', cookie: true, restoreUrl: '/api/account' });
    expect([app.session.user.login, app.permits.list(), app.errors]).toEqual(['ann', account.authorities, []]);
  });
});

describe('a Django REST server', () => {
  it('renews a pair of tokens', async () => {
    const [first, second] = [jwt({ n: 1 }), jwt({ n: 2 })];
    serve({
      '/api/sign-in': () => [200, { access: first, refresh: 'r1' }],
      '/api/refresh': () => [200, { access: second }],
      '/api/a': ({ headers }) => [headers.Authorization === `Bearer ${second}` ? 200 : 401],
    });
    const app = await openTab(api, { server: 'django' });
    await signIn(app);
    expect([await app.request('/api/a'), sent('/api/refresh')]).toEqual([200, [[{ refresh: 'r1' }, undefined]]]);
  });

  it('gets a plain key under its own scheme', async () => {
    serve({ '/api/sign-in': () => [200, { key: '99f' }], '/api/a': () => [200] });
    const app = await openTab(api, { server: 'django' });
    await signIn(app);
    await app.request('/api/a');
    expect(sent('/api/a')).toEqual([[undefined, 'Token 99f']]);
  });
});

describe('rolesFrom', () => {
  for (const [rolesFrom, answer, rights] of [
    ['realm_access.roles', { token: jwt({ realm_access: { roles: ['a', 'b'] } }) }, ['a', 'b']],
    ['https://example.com/roles', { token: jwt({ 'https://example.com/roles': ['a'] }) }, ['a']],
    ['role', { token: 't', user: { role: 'Super Admin' } }, ['Super Admin']],
    [['roles', 'scope'], { token: 't', roles: ['a'], scope: 'b c' }, ['a', 'b', 'c']],
    [[], { token: jwt({ roles: ['a'] }) }, []],
  ]) {
    it(`${JSON.stringify(rolesFrom)} gives ${JSON.stringify(rights)}`, async () => {
      const app = await openTab(api, { rolesFrom });
      app.session.start(answer);
      expect([app.permits.list(), app.errors]).toEqual([rights, []]);
    });
  }

  it('takes away the rights of a claim that the next token lacks', async () => {
    const app = await openTab(api, { rolesFrom: 'roles' });
    app.session.start({ token: jwt({ roles: ['admin'] }) });
    app.session.update({ token: jwt({}) });
    expect(app.permits.list()).toEqual([]);
  });
});

describe('an answer of another form', () => {
  for (const [answer, settings, message] of [
    [{ token: jwt({ roles: ['a'] }) }, {}, /rights.*It has token, roles\./],
    [{ token: 'secret', user: { authorities: ['a'] } }, {}, /rights.*authorities/],
    [{ token: 'secret', privileges: ['a'] }, { rolesFrom: 'privilges' }, /rights.*privileges/],
    [{ token: 'secret', refresh_token: 'secret' }, {}, /refresh token.*refresh_token/],
  ]) {
    it(`is logged by its fields, with no value: ${message}`, async () => {
      const app = await openTab(api, settings);
      app.session.start(answer);
      expect(app.messages()).toEqual([jasmine.stringMatching(message)]);
      expect(app.messages()[0]).not.toContain('secret');
    });
  }

  it('with no token is refused by its fields', async () => {
    const app = await openTab(api);
    expect(() => app.session.start({ jwt: 'x', ttl: 1 })).toThrowError(/It has jwt, ttl\. Set 'server'/);
  });
});

it('credentials that are a form go as a form', async () => {
  const app = await openTab(api);
  const data = new FormData();
  data.set('password', 'right');
  for (const credentials of [new URLSearchParams({ password: 'right' }), data]) await signIn(app, credentials);
  expect(api.requests.map(({ headers }) => headers['Content-Type'])).toEqual(
    Array(2).fill('application/x-www-form-urlencoded'),
  );
});

it('a host with no scheme in sendTokenTo gets a message, and a relative path none', async () => {
  const app = await openTab(api, { sendTokenTo: ['api.example.com/v1', 'localhost:8080', 'api/', './api'] });
  expect(app.messages()).toEqual([jasmine.stringMatching(/api.example.com/), jasmine.stringMatching(/localhost/)]);
});
