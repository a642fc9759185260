import { deferred, until } from '../angularjs/app.fixture.js';
import { createApi, openTab } from './session.fixture.js';

let api;
beforeEach(() => (api = createApi()));

const tokensTo = (url) => api.to(url).map(({ headers }) => headers.Authorization);
const withInterceptor = (create) => ({
  setup: (module) => module.config(['$httpProvider', ({ interceptors }) => interceptors.push(['$injector', create])]),
});
async function signedIn(session, options) {
  const app = await openTab(api, session, options);
  app.session.start(api.issue());
  return app;
}

describe('a retry of response.config', () => {
  for (const status of [200, 503]) {
    it(`after a ${status} is judged anew`, async () => {
      const app = await signedIn();
      const $http = app.get('$http');
      const retry = (config) => $http(config).catch((response) => response);
      api.intercept = () => [status];
      const { config } = await retry({ url: '/api/a' });
      await retry({ ...config, url: 'https://example.com/a' });
      app.session.update({ token: 'new' });
      await retry(config);
      app.session.signOut();
      await retry(config);
      app.session.start({ token: 'next', user: { name: 'bob' } });
      await retry({ ...config });
      expect(tokensTo('https://example.com/a')).toEqual([undefined]);
      expect(tokensTo('/api/a')).toEqual(['Bearer t1', 'Bearer new', undefined, undefined]);
    });
  }
});

it('a request with bpIgnore401 carries the token, and its 401 is its own', async () => {
  const app = await signedIn();
  api.intercept = () => [401];
  expect(await app.request('/api/password', { bpIgnore401: true })).toBe(401);
  expect([api.requests.length, tokensTo('/api/password'), app.session.signedIn]).toEqual([1, ['Bearer t1'], true]);
});

it("only the app's own POST to signInUrl goes without the token", async () => {
  const app = await signedIn({ signInUrl: '/api.php?do=login' });
  api.intercept = () => [200];
  await app.request('/api.php?do=login');
  for (const url of ['/api.php?do=login', '/api.php?do=save']) await app.get('$http').post(url);
  expect(api.requests.map(({ headers }) => headers.Authorization)).toEqual(['Bearer t1', undefined, 'Bearer t1']);
});

describe('a renewal', () => {
  /** As many servers do, it refuses a dead token even where it needs none. */
  const strictCsrf = ({ url, headers }) => url === '/api/csrf' && [headers.Authorization ? 401 : 200];

  it("goes on when an interceptor's own request comes first", async () => {
    const csrf = ($injector) => ({
      request: (config) =>
        config.method === 'POST'
          ? $injector
              .get('$http')
              .get('/api/csrf')
              .then(() => config)
          : config,
    });
    const app = await signedIn({}, withInterceptor(csrf));
    Object.assign(api, { accepts: 'none', intercept: strictCsrf });
    expect([await app.request('/api/a'), api.to('/api/refresh').length]).toEqual([200, 1]);
  });

  it("goes on when a backend's later request comes first", async () => {
    async function refresh() {
      await null;
      await app.get('$http').get('/api/csrf');
      return api.issue();
    }
    const app = await signedIn({ backend: { refresh } });
    Object.assign(api, { accepts: 'none', intercept: ({ url }) => url === '/api/csrf' && [200] });
    expect(await app.request('/api/a')).toBe(200);
  });

  it("that hangs holds up neither an open file nor a request's own timeout", async () => {
    const app = await signedIn();
    api.intercept = ({ url }) => ({ '/api/refresh': deferred().promise, '/help.html': [200] })[url] ?? [401];
    app.request('/api/a');
    await until(() => api.to('/api/refresh').length);
    const giveUp = (timeout) =>
      app
        .get('$http')
        .get('/api/b', { timeout })
        .catch(({ xhrStatus }) => xhrStatus);
    expect([await giveUp(5), await giveUp(Promise.resolve())]).toEqual(['timeout', 'abort']);
    expect(await app.request('/help.html')).toBe(200);
  });

  for (const [status, signedInAfter] of [
    [503, true],
    [401, false],
  ]) {
    it(`is judged by its ${status}, whatever an interceptor rejects with`, async () => {
      const unwrap = ($injector) => ({ responseError: ({ data }) => $injector.get('$q').reject({ ...data }) });
      const app = await signedIn({}, withInterceptor(unwrap));
      api.intercept = ({ url }) => [url === '/api/refresh' ? status : 401, {}];
      await app.request('/api/a');
      expect(app.session.signedIn).toBe(signedInAfter);
    });
  }

  it('with the same rights in another order keeps what the app granted', async () => {
    api.user = { roles: ['a', 'b'] };
    const app = await signedIn();
    app.permits.grant('extra');
    Object.assign(api, { accepts: 'none', user: { roles: ['b', 'a'] } });
    expect([await app.request('/api/a'), app.permits.can('extra')]).toEqual([200, true]);
  });
});
