import { HttpBackend, HttpClient, HttpContext, HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { firstValueFrom, from } from 'rxjs';
import { until } from '../angularjs/app.fixture.js';
import { createApi, ownPrefix, sessionSettings } from '../session/session.fixture.js';
import { startHybrid } from './hybrid.fixture.js';
import { BP_IGNORE_401, bpSessionInterceptor } from './index.js';

/** Both HTTP clients, on one API. */
async function start(session = {}) {
  const api = createApi();
  async function handle({ url, body, headers }: any) {
    const all = Object.fromEntries(headers.keys().map((name: string) => [name, headers.get(name)]));
    const [status, answer] = await api.serve({ url, body, headers: all });
    if (status === 200) return new HttpResponse({ status, body: answer });
    throw new HttpErrorResponse({ status });
  }
  const app = await startHybrid({
    server: api.serve,
    exports: { HttpClient },
    providers: [
      provideHttpClient(withInterceptors([bpSessionInterceptor])),
      { provide: HttpBackend, useValue: { handle: (request: unknown) => from(handle(request)) } },
    ],
    settings: { session: { ...sessionSettings, ...ownPrefix(), ...session } },
  });
  await app.get('bpAngular').start();
  const http: HttpClient = app.get('bpAngular').service('HttpClient');
  const status = ({ status }: any) => status;
  await app.session.signIn({ password: 'right' });
  await app.settle();
  return {
    api,
    app,
    http,
    modern: (url: string, headers = {}) =>
      firstValueFrom(http.get(url, { observe: 'response', headers })).then(status, status),
    legacy: (url: string) => app.get('$http').get(url).then(status, status),
    tokensTo: (url: string) => api.to(url).map(({ headers }: any) => headers.Authorization),
  };
}

describe('HttpClient', () => {
  it('sends the token under sendTokenTo only, and minds no 401 from elsewhere', async () => {
    const { api, app, modern, tokensTo } = await start({ sendTokenTo: ['/api/'] });
    const others = ['/api-docs', '/api/../files', '//other.test/api/a', `https://${location.host}/api/a`];
    expect(await modern('/api/a')).toBe(200);
    for (const url of others) await modern(url);
    expect(others.flatMap(tokensTo)).toEqual(others.map(() => undefined));
    expect([api.to('/api/refresh'), app.session.signedIn]).toEqual([[], true]);
  });

  it('leaves a request with its own credentials alone', async () => {
    const { api, modern, tokensTo } = await start();
    expect(await modern('/api/a', { Authorization: 'Basic own' })).toBe(401);
    expect([tokensTo('/api/a'), api.to('/api/refresh')]).toEqual([['Basic own'], []]);
  });

  it('shares one renewal with $http, and each of five requests is replayed once', async () => {
    const { api, modern, legacy, tokensTo } = await start();
    api.accepts = 'none';
    api.intercept = () => until(() => api.requests.length > 5);
    const urls = [1, 2, 3, 4, 5].map((n) => `/api/${n}`);
    const answers = await Promise.all(urls.map((url, index) => (index % 2 ? legacy : modern)(url)));
    expect(answers).toEqual([200, 200, 200, 200, 200]);
    expect(api.to('/api/refresh').length).toBe(1);
    expect(urls.map(tokensTo)).toEqual(urls.map(() => ['Bearer t1', 'Bearer t2']));
  });

  it('ends the session once when the replay is refused too', async () => {
    const { api, app, modern } = await start();
    api.intercept = ({ url }: any) => url === '/api/a' && [401];
    expect(await modern('/api/a')).toBe(401);
    expect([api.to('/api/a').length, api.to('/api/refresh').length, app.session.endReason]).toEqual([2, 1, 'rejected']);
  });

  it('gets a 503, not a 401, when the renewal fails, and keeps the session', async () => {
    const { api, app, modern } = await start();
    api.intercept = ({ url }: any) => [url === '/api/refresh' ? 404 : 401];
    expect([await modern('/api/a'), app.session.signedIn]).toEqual([503, true]);
  });

  it('leaves the 401 of a marked request to the app', async () => {
    const { api, app, http, tokensTo } = await start();
    api.intercept = () => [401];
    const context = new HttpContext().set(BP_IGNORE_401, true);
    await expectAsync(firstValueFrom(http.get('/api/a', { context }))).toBeRejected();
    expect([tokensTo('/api/a'), api.to('/api/refresh'), app.session.signedIn]).toEqual([['Bearer t1'], [], true]);
  });

  it('gives the guest no rights that arrive after a sign-out', async () => {
    const { api, app, http } = await start();
    api.intercept = () => (app.session.signOut(), [200, ['admin']]);
    app.permits.set(await firstValueFrom(http.get('/api/rights')));
    expect(app.permits.list()).toEqual([]);
  });

  it("can serve the app's own backend without renewing its own renewal", async () => {
    const refresh = (body: unknown) => firstValueFrom(site.http.post('/api/own-refresh', body));
    const site = await start({ backend: { refresh } });
    site.api.accepts = 'none';
    expect(await site.modern('/api/a')).toBe(401);
    expect([site.tokensTo('/api/own-refresh'), site.app.session.signedIn]).toEqual([[undefined], false]);
  });
});
