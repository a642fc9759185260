import { HttpResponse, provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import type { IHttpPromise } from 'angular';
import fc from 'fast-check';
import { of } from 'rxjs';
import { BP_HTTP, bpSessionInterceptor, provideBorderpost } from '../../index.js';
import { asVersion, legacySide, onBoth, ownSides, sentOf } from '../sides.fixture.js';
import type { Settings, Side } from '../sides.fixture.js';

const pick = (...values: unknown[]) => fc.constantFrom(...values);
const words = pick('a', 'b c', 'é/ü', 'x&y=z', '@:$,;+', '%20', '[k]', '', '#?', '$$own');
const value = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(words, pick(0, 1.5, true, false, null, undefined, new Date(864e5))),
    tie('list'),
    tie('table'),
  ),
  list: fc.array(tie('any'), { maxLength: 3 }),
  table: fc.dictionary(words as fc.Arbitrary<string>, tie('any'), { maxKeys: 3, noNullPrototype: true }),
}));

function form(): FormData {
  const data = new FormData();
  data.append('title', 'Émma');
  return data;
}

const kinds = ['object', 'list', 'protected', 'broken', 'undeclared', 'braces', 'text', 'empty'];
const same = (data: unknown) => data;
const request = fc.record(
  {
    method: pick('GET', 'get', 'POST', 'post', 'PUT', 'PATCH', 'DELETE', 'HEAD'),
    url: fc
      .tuple(pick(200, 200, 201, 204, 400, 404, 500), pick(...kinds), pick('', '?own=1', '/a b'))
      .map(([status, kind, end]) => `/echo/${status}/${kind}${end}`),
    params: value.table,
    paramSerializer: pick('$httpParamSerializer', '$httpParamSerializerJQLike', () => 'fixed=1'),
    data: fc.oneof(
      value.any,
      pick(
        form(),
        new Blob(['b'], { type: 'image/png' }),
        new Blob(['c']),
        new Uint8Array([1, 200]),
        new URLSearchParams('a=b c'),
      ),
    ),
    headers: fc.dictionary(
      pick('Content-Type', 'content-type', 'Accept', 'X-Shelf', 'x-shelf') as fc.Arbitrary<string>,
      pick(
        'text/x-own',
        undefined,
        3,
        () => null,
        ({ method }: any) => `for/${method}`,
      ),
      { maxKeys: 2, noNullPrototype: true },
    ),
    transformRequest: pick(same, [], null, [
      (data: unknown, headers: any) => `${typeof data} ${headers('accept')}`,
      escape,
    ]),
    transformResponse: pick(
      same,
      [],
      [(data: unknown, headers: any, status: number) => [data, headers('X-TWICE'), status]],
    ),
    responseType: pick('', 'text', 'json', 'arraybuffer'),
    withCredentials: fc.boolean(),
  },
  { requiredKeys: ['url'] },
);

function describeOutcome(result: any): unknown {
  if (result instanceof Error) return 'an error';
  const { data, status, statusText, xhrStatus, headers, config } = result;
  const { date: _date, 'x-sent': _sent, ...received } = headers();
  const asked = [config.method, config.url, config.headers, config.withCredentials];
  return { data, status, statusText, xhrStatus, received, asked, sent: sentOf(result) };
}

const outcomeOf = (promise: any): Promise<any> =>
  Promise.resolve(promise).then(
    (response) => ({ fulfilled: describeOutcome(response) }),
    (failure) => ({ rejected: describeOutcome(failure) }),
  );

const send = (side: Side, config: unknown) => outcomeOf(side.apply(() => side.get('$http')(config)));

describe('$http with no AngularJS', () => {
  const start = ownSides();
  const both = async (settings?: Settings) => [legacySide(settings), await start(settings)];
  const setCookie = (text: string) => (document.cookie = `${text};path=/`);
  afterEach(() => ['XSRF-TOKEN', 'guard'].forEach((name) => setCookie(`${name}=;max-age=0`)));

  it('sends the bytes that the real one sends, and gives the same answers and failures', async () => {
    const sides = await both();
    setCookie('XSRF-TOKEN=a%20b');
    const outcomes = [];
    for (const config of fc.sample(request, { seed: 1, numRuns: 150 }))
      outcomes.push(await onBoth(sides, (side) => send(side, config), config));
    expect(outcomes.filter(({ fulfilled }) => fulfilled?.sent.body).length).toBeGreaterThan(20);
    expect(outcomes.filter(({ rejected }) => rejected?.sent).length).toBeGreaterThan(20);
    expect(outcomes).toContain({ rejected: 'an error' });
    expect(sides[1]!.errors).toEqual([]);
  });

  it('writes params as the real serializers do', async () => {
    const sides = await both();
    for (const params of fc.sample(value.table, { seed: 2, numRuns: 500 }))
      await onBoth(
        sides,
        ({ get }) => [get('$httpParamSerializer')(params), get('$httpParamSerializerJQLike')(params)],
        params,
      );
  });

  it("sends the same on Angular's fetch backend", async () => {
    const sides = [legacySide(), await start({}, provideHttpClient(withFetch()))];
    for (const config of fc.sample(request, { seed: 3, numRuns: 40 })) {
      await onBoth(
        sides,
        async (side) => {
          const { fulfilled, rejected } = await send(side, config);
          return [!!fulfilled, (fulfilled ?? rejected).sent];
        },
        config,
      );
    }
  });

  it('takes defaults from its settings, and later from the running app', async () => {
    const sides = await both({
      $http({ defaults }) {
        defaults.headers.common['X-Requested-With'] = 'XMLHttpRequest';
        defaults.headers.get = { 'Cache-Control': 'no-cache' };
        defaults.transformResponse.push((data: unknown) => ({ wrapped: data }));
        Object.assign(defaults, { xsrfCookieName: 'guard', xsrfHeaderName: 'X-Guard', withCredentials: true });
        defaults.paramSerializer = '$httpParamSerializerJQLike';
      },
    });
    setCookie('guard=sesame');
    const { fulfilled } = await onBoth(sides, ({ get, apply }) => {
      get('$http').defaults.headers.common.Authorization = 'Basic abc';
      return outcomeOf(apply(() => get('$http').get('/echo/200/list', { params: { a: [1] } })));
    });
    expect(fulfilled.sent.url).toBe('/echo/200/list?a%5B%5D=1');
    expect(fulfilled.sent.headers).toEqual(
      jasmine.objectContaining({ 'x-guard': 'sesame', authorization: 'Basic abc' }),
    );
  });

  it('gives the XSRF token to no other origin, unless that is trusted', async () => {
    const { get } = await start(
      { $http: (provider) => provider.xsrfTrustedOrigins.push('https://friend.test') },
      provideHttpClient(
        withInterceptors([({ headers }) => of(new HttpResponse({ body: `${headers.get('X-XSRF-TOKEN')}` }))]),
      ),
    );
    setCookie('XSRF-TOKEN=sesame');
    const urls = [
      '/a',
      'https://friend.test/a',
      'https://other.test/a',
      '//other.test/a',
      'https://friend.test:8443/a',
    ];
    const answers = await Promise.all(urls.map((url) => get('$http').post(url, {})));
    expect(answers.map(({ data }) => data)).toEqual(['sesame', 'sesame', 'null', 'null', 'null']);
  });

  it('passes interceptors in their order, whichever of them fails or recovers', async () => {
    const hook = pick('none', 'pass', 'pass', 'wait', 'refuse', 'throw');
    const plans = fc.array(fc.record({ request: hook, requestError: hook, response: hook, responseError: hook }), {
      minLength: 1,
      maxLength: 3,
    });
    for (const [plan, status] of fc.sample(fc.tuple(plans, pick(200, 500)), { seed: 4, numRuns: 40 })) {
      let side: Side;
      const interceptorOf = (hooks: object, place: number) => () =>
        Object.fromEntries(
          Object.entries(hooks)
            .filter(([, does]) => does !== 'none')
            .map(([name, does]) => [
              name,
              (given: any) => {
                side.errors.push(`${place} ${name} ${given.status}`);
                if (given.url) given.headers['X-Passed'] = `${given.headers['X-Passed'] ?? ''}${place}`;
                if (does === 'throw') throw given;
                return does === 'wait'
                  ? side.get('$timeout')(() => given)
                  : does === 'refuse'
                    ? side.get('$q').reject(given)
                    : given;
              },
            ]),
        );
      const sides = await both({ $http: ({ interceptors }) => interceptors.push(...plan.map(interceptorOf)) });
      await onBoth(
        sides,
        async (one) => {
          side = one;
          const end = (how: string) => (given: any) => [
            how,
            given.status,
            given.status && sentOf(given).headers['x-passed'],
          ];
          return [
            await one.apply(() => one.get('$http').get(`/echo/${status}/text`).then(end('well'), end('badly'))),
            one.errors,
          ];
        },
        plan,
      );
    }
  });

  it('takes an interceptor that is a service, and that itself injects $http', async () => {
    @Injectable({ providedIn: 'root' })
    class Retry {
      private readonly http = inject(BP_HTTP);
      responseError = ({ config }: any) => this.http({ ...config, url: '/echo/200/text' });
    }
    const { get } = await start({ $http: ({ interceptors }) => interceptors.push(Retry) });
    expect((await get('$http').get('/echo/500/empty')).data).toBe('Plain words');
  });

  it('caches a GET that succeeds, shares one that is under way, and serves what an app has put there', async () => {
    const result = await onBoth(await both(), async ({ get, apply }) => {
      const cache = get('$cacheFactory')('own');
      cache.put('/put', '{"a":1}');
      cache.put('/whole', [404, 'gone', { 'x-own': 'yes' }, 'Not Found', 'complete']);
      const ask = (url: string, options: object) =>
        apply(() =>
          get('$http')({ url, ...options })
            .catch(same)
            .then(({ data }: any) => data),
        );
      const [url, failing] = ['/echo/200/serial', '/echo/500/serial'];
      const together = [ask(url, { cache: true }), ask(url, { cache: true })];
      const pending = get('$http').pendingRequests.length;
      const serials = await Promise.all(together);
      for (const options of [
        { cache: true },
        {},
        { cache },
        { cache },
        { cache, params: { a: 1 } },
        { cache, method: 'POST' },
      ])
        serials.push(await ask(url, options));
      get('$cacheFactory').get('$http').removeAll();
      serials.push(await ask(url, { cache: true }), await ask(failing, { cache }), await ask(failing, { cache }));
      const given = [await ask('/put', { cache }), await ask('/whole', { cache })];
      return [serials.map((serial) => serial - serials[0]), given, pending, get('$http').pendingRequests, cache.info()];
    });
    expect(result.slice(0, 3)).toEqual([[0, 0, 0, 1, 2, 2, 3, 4, 5, 6, 7], [{ a: 1 }, 'gone'], 2]);
  });

  it('fails as the real one when it is cancelled, runs out of time or is cut off', async () => {
    const endings = await onBoth(await both(), async (side) => [
      await send(side, { url: '/echo/200/silence', timeout: 5 }),
      await send(side, { url: '/echo/200/silence', timeout: side.get('$timeout')(5) }),
      await send(side, { url: '/echo/200/silence', timeout: side.get('$q').when() }),
      await send(side, { url: '/echo/200/cut', method: 'POST' }),
    ]);
    expect(endings.map(({ rejected }: any) => rejected.xhrStatus)).toEqual(['timeout', 'timeout', 'abort', 'error']);
  });

  it('tells of progress', async () => {
    const loaded = await onBoth(await both(), async (side) => {
      const last = { up: 0, down: 0 };
      const handlers = (key: 'up' | 'down') => ({ progress: (event: ProgressEvent) => (last[key] = event.loaded) });
      await send(side, {
        method: 'PUT',
        url: '/echo/200/text',
        data: 'abc',
        eventHandlers: handlers('down'),
        uploadEventHandlers: handlers('up'),
      });
      return last;
    });
    expect(loaded).toEqual({ up: 3, down: 11 });
  });

  it('has success and error for an app from 1.5', () =>
    asVersion(5, async () => {
      const { get, errors } = await start();
      const heard = (url: string) =>
        new Promise((resolve) =>
          get('$http')
            .get(url)
            .success((data: unknown) => resolve(data))
            .error((_data: unknown, status: number) => resolve(status)),
        );
      expect([await heard('/echo/200/text'), await heard('/echo/404/text'), errors]).toEqual(['Plain words', 404, []]);
    }));

  it("fits the types that an app has declared with AngularJS's typings", async () => {
    const answer: IHttpPromise<string> = (await start()).injector.get(BP_HTTP).get('/echo/200/text');
    expect((await answer).data).toBe('Plain words');
  });

  it('says what is wrong with a request or a setting', async () => {
    const $http = (await start()).get('$http');
    expect(() => $http('/echo/200/text')).toThrowError(/its url is undefined/);
    expect(() => $http.get('/a', { paramSerializer: 'mine' })).toThrowError(/'mine'.*Give the function/);
    const named = await start({ $http: ({ interceptors }) => interceptors.push('auth') });
    expect(() => named.get('$http').get('/a')).toThrowError(/interceptor 'auth'.*Give its class/);
  });

  describe('and the session', () => {
    async function signedIn() {
      const passes: string[] = [];
      const renewals: unknown[] = [];
      const refresh = () =>
        side
          .get('$http')
          .post('/echo/200/empty')
          .then((response: any) => (renewals.push(sentOf(response).headers.authorization), { token: 'new' }));
      const side = await start(
        {
          $http: ({ interceptors }) =>
            interceptors.push(() => ({ request: (config: any) => (passes.push(config.url), config) })),
        },
        provideBorderpost({ session: { storage: 'memory', backend: { refresh } } as any }),
        provideHttpClient(
          withInterceptors([
            bpSessionInterceptor,
            // The server takes only the new token.
            (sent, next) =>
              next(sent.headers.get('Authorization') === 'Bearer new' ? sent.clone({ url: '/echo/200/text' }) : sent),
          ]),
        ),
      );
      side.get('bpSession').start({ token: 'old', refreshToken: 'r', user: { id: 1 } });
      return { $http: side.get('$http'), session: side.get('bpSession'), passes, renewals };
    }

    it("renews the token through $http, and replays without passing the app's interceptors again", async () => {
      const { $http, passes, renewals } = await signedIn();
      expect(sentOf(await $http.get('/echo/401/text')).headers.authorization).toBe('Bearer new');
      expect([passes, renewals]).toEqual([['/echo/401/text', '/echo/200/empty'], [undefined]]);
    });

    it("minds bpIgnore401, and sends no retry with the next person's token", async () => {
      const { $http, session, renewals } = await signedIn();
      const failure = await $http.get('/echo/401/text', { bpIgnore401: true }).catch(same);
      expect([sentOf(failure).headers.authorization, renewals]).toEqual(['Bearer old', []]);
      await session.signOut();
      session.start({ token: 'other', user: { id: 2 } });
      expect(sentOf(await $http(failure.config).catch(same)).headers.authorization).toBeUndefined();
    });
  });
});
