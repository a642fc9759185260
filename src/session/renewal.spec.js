import { deferred, until } from '../angularjs/app.fixture.js';
import { createApi, openTab, tellTabs } from './session.fixture.js';

let api;
beforeEach(() => (api = createApi()));

async function signedIn(session, options) {
  const app = await openTab(api, session, options);
  await app.signIn();
  await app.go('app.private.admin');
  return app;
}
const tokensTo = (url) => api.to(url).map(({ headers }) => headers.Authorization);
const onRefresh = (answer) => (api.intercept = ({ url }) => url === '/api/refresh' && answer());

describe('the token', () => {
  async function reaches(app, urls) {
    api.intercept = () => [200];
    await Promise.all(urls.map((url) => app.request(url)));
    return urls.filter((url) => tokensTo(url)[0]);
  }
  const { origin, hostname, host, port } = location;

  it("goes to the app's origin only, by scheme, host and port", async () => {
    const own = ['/api/a', 'a', `${origin}/b`, `//${host}/c`];
    const others = [
      'https://example.com/api/',
      '//example.com/',
      '/\\example.com/',
      `https://${host}/`,
      `http://${hostname}:${Number(port) + 1}/`,
      `${origin}@example.com/`,
      `${origin}.example.com/`,
      'data:,x',
    ];
    expect(await reaches(await signedIn(), [...own, ...others])).toEqual(own);
  });

  it('goes under sendTokenTo only, by whole segments once the URL is resolved', async () => {
    const app = await signedIn({ sendTokenTo: ['/api', 'https://api.example.com/v1/'] });
    const own = ['/api', '/api/a?b', '/x/../api/b', 'https://API.example.com:443/v1/a'];
    const others = ['/apix', '/api/../x', '/api/%2e%2e/x', '/x?/api/', 'https://api.example.com/v2/'];
    expect(await reaches(app, [...own, ...others])).toEqual(own);
  });

  it("is judged after the app's interceptors have rewritten the URL", async () => {
    const rewrite = () => ({ request: (config) => ({ ...config, url: config.url.replace('/cdn', '//example.com') }) });
    const setup = (module) => module.config(['$httpProvider', ({ interceptors }) => interceptors.push([rewrite])]);
    await (await signedIn({}, { setup })).request('/cdn/a');
    expect(tokensTo('//example.com/a')).toEqual([undefined]);
  });

  it('takes the header and the scheme that are set', async () => {
    const app = await signedIn({ header: 'X-Token', scheme: '' });
    api.intercept = () => [200];
    await app.request('/api/a');
    expect(api.to('/api/a')[0].headers['X-Token']).toBe('t1');
  });

  it('is not blamed for a 401 from elsewhere, or for a request with its own credentials', async () => {
    const app = await signedIn();
    await app.request('https://example.com/');
    await app.request('/api/a', { headers: { authorization: 'Basic abc' } });
    expect([app.session.token, api.to('/api/refresh'), tokensTo('/api/a')]).toEqual(['t1', [], [undefined]]);
  });
});

describe('a 401', () => {
  it('for five requests causes one renewal and one replay each', async () => {
    const app = await signedIn();
    api.accepts = 'none';
    const urls = [1, 2, 3, 4, 5].map((number) => `/api/${number}`);
    expect(await Promise.all(urls.map((url) => app.request(url)))).toEqual([200, 200, 200, 200, 200]);
    for (const url of urls) expect(tokensTo(url)).toEqual(['Bearer t1', 'Bearer t2']);
    expect([api.to('/api/refresh').length, app.at(), app.errors]).toEqual([1, 'app.private.admin', []]);
  });

  it('that arrives after the renewal is replayed without another', async () => {
    const app = await signedIn();
    const late = deferred();
    api.accepts = 'none';
    api.intercept = ({ url }) => url === '/api/slow' && api.to(url).length === 1 && late.promise;
    const slow = app.request('/api/slow');
    await app.request('/api/a');
    late.resolve([401]);
    expect([await slow, api.to('/api/refresh').length]).toEqual([200, 1]);
  });

  it("passes the app's interceptors once, with the replay's answer", async () => {
    const seen = [];
    const note = () => ({
      request: (config) => (seen.push(config.url), config),
      response: (response) => (seen.push(response.status), response),
    });
    const setup = (module) => module.config(['$httpProvider', ({ interceptors }) => interceptors.push([note])]);
    const app = await signedIn({}, { setup });
    seen.length = 0;
    api.accepts = 'none';
    await app.request('/api/a');
    expect(seen).toEqual(['/api/a', '/api/refresh', 200, 200]);
  });

  for (const locks of [true, false]) {
    it(`in two tabs causes one renewal, ${locks ? 'with' : 'without'} Web Locks`, async () => {
      if (!locks) spyOnProperty(Navigator.prototype, 'locks').and.returnValue(undefined);
      const tabs = [await signedIn(), await openTab(api)];
      api.accepts = 'none';
      const answers = Promise.all(tabs.map((tab) => tab.request('/api/a')));
      await until(() => tabs.some((tab) => tab.session.token === 't2'));
      tellTabs();
      expect([await answers, api.to('/api/refresh').length]).toEqual([[200, 200], 1]);
    });
  }

  for (const [cause, intercept] of [
    ['the renewal is refused', ({ url }) => url === '/api/refresh' && [401]],
    ['the grant is invalid', ({ url }) => url === '/api/refresh' && [400, { error: 'invalid_grant' }]],
    ['the replay is refused too', ({ url }) => url !== '/api/refresh' && [401]],
  ]) {
    it(`ends the session once when ${cause}, with a reason and a way back`, async () => {
      const app = await signedIn();
      let ends = 0;
      app.session.subscribe(() => app.session.signedIn || ends++);
      Object.assign(api, { accepts: 'none', intercept });
      expect(await Promise.all([app.request('/api/a'), app.request('/api/b')])).toEqual([401, 401]);
      await app.settle();
      expect([ends, api.to('/api/refresh').length, app.at()]).toEqual([1, 1, 'app.public.signIn']);
      expect([app.session.endReason, app.session.returnTo]).toEqual(['rejected', 'app.private.admin']);
    });
  }

  for (const answer of [[-1], [503], [404], [429], [200, '<html>'], [403, '<html>'], [200, { access_token: 'x' }]]) {
    it(`keeps the session when the renewal meets ${JSON.stringify(answer)}, logs it, and renews later`, async () => {
      const app = await signedIn();
      api.accepts = 'none';
      onRefresh(() => answer);
      expect([await app.request('/api/a'), app.session.signedIn]).toEqual([503, true]);
      expect(app.messages()).toEqual([jasmine.stringContaining('Borderpost cannot')]);
      onRefresh(() => undefined);
      expect(await app.request('/api/a')).toBe(200);
    });
  }

  it('brings the new rights of the renewal into force', async () => {
    const app = await signedIn();
    Object.assign(api, { accepts: 'none', user: { roles: [] } });
    await app.request('/api/a');
    await app.settle();
    expect(app.at()).toBe('app.public.forbidden');
  });
});

describe('a sign-out', () => {
  it('is final while a renewal is in flight', async () => {
    const app = await signedIn();
    const late = deferred();
    api.accepts = 'none';
    onRefresh(() => late.promise);
    const answer = app.request('/api/a');
    await until(() => api.to('/api/refresh').length);
    app.session.signOut();
    late.resolve();
    expect(await answer).toBe(401);
    await app.settle();
    expect([app.session.signedIn, localStorage.getItem('borderpost.session')]).toEqual([false, null]);
    expect([tokensTo('/api/a'), app.session.returnTo]).toEqual([['Bearer t1'], undefined]);
  });

  it("keeps an old request from being replayed with the next user's token, or ending their session", async () => {
    const app = await signedIn();
    const late = deferred();
    api.intercept = ({ url }) => url === '/api/slow' && late.promise;
    const slow = app.request('/api/slow');
    await until(() => api.to('/api/slow').length);
    app.session.signOut();
    await app.signIn();
    late.resolve([401]);
    expect([await slow, tokensTo('/api/slow'), app.session.token]).toEqual([401, ['Bearer t1'], 't2']);
  });

  it('ends the session even if the server does not hear of it', async () => {
    const app = await signedIn({ signOutUrl: '/api/sign-out' });
    api.intercept = () => [-1];
    expect([await app.session.signOut(), app.session.signedIn]).toEqual([false, false]);
    expect(api.to('/api/sign-out')[0].body).toEqual({ refreshToken: 'r1' });
  });
});
