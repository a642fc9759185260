import { until } from '../angularjs/app.fixture.js';
import { createApi, jwt, openTab } from './session.fixture.js';
import { createSession } from './session.js';

const DAY = 86_400;

describe('expiry', () => {
  const now = 1_800_000_000;
  let session;
  beforeEach(() =>
    jasmine
      .clock()
      .install()
      .mockDate(new Date(now * 1000)),
  );
  afterEach(() => (session.dispose(), jasmine.clock().uninstall()));

  function start(answer) {
    session = createSession({ storage: 'memory' }, { changed() {} });
    session.account.start(answer);
    return session.account;
  }

  for (const [what, answer, seconds] of [
    ['exp alone', { token: jwt({ exp: now + 60 }) }, 60],
    ['a clock that is a day fast', { token: jwt({ iat: now - DAY, exp: now - DAY + 60 }) }, 60],
    ['a clock that is a day slow', { token: jwt({ iat: now + DAY, exp: now + DAY + 60 }) }, 60],
    ['a lifetime that no timer can hold', { token: jwt({ iat: now, exp: now + 30 * DAY }) }, 30 * DAY],
    ['a fraction of a second', { token: jwt({ iat: now, exp: now + 0.5 }) }, 0.5],
    ['an expiresIn that ends before exp', { token: jwt({ iat: now, exp: now + DAY }), expiresIn: 60 }, 60],
    ['an opaque token with expiresIn', { token: 'opaque', expiresIn: 60 }, 60],
  ]) {
    it(`comes on time with ${what}`, () => {
      const account = start(answer);
      jasmine.clock().tick(seconds * 1000 - 1);
      expect(account.signedIn).toBe(true);
      jasmine.clock().tick(1);
      expect([account.signedIn, account.token, account.endReason]).toEqual([false, undefined, 'expired']);
    });
  }

  it('is noticed when the clock has jumped past the timer', () => {
    const account = start({ token: jwt({ exp: now + 60 }) });
    jasmine.clock().mockDate(new Date((now + 61) * 1000));
    expect([account.signedIn, session.ticketFor('/api')]).toEqual([false, undefined]);
  });

  for (const exp of [0, -1, 'soon', {}]) {
    it(`has passed for an exp of ${JSON.stringify(exp)}`, () => {
      expect(start({ token: jwt({ exp }) }).signedIn).toBe(false);
    });
  }

  for (const token of [jwt({}), 'opaque', 'a.b.c', 'a.%%%.c', jwt(null), jwt('text')]) {
    it(`is left to the server for the token ${token}`, () => {
      const account = start({ token });
      jasmine.clock().tick(365 * DAY * 1000);
      expect([account.signedIn, account.claims ?? {}]).toEqual([true, {}]);
    });
  }

  it('is read from a token with URL-safe characters and accents', () => {
    const claims = { name: 'Zoë 山田 ???>>>~~~', exp: now + 60 };
    expect(jwt(claims)).toMatch(/[-_].*[-_]/);
    expect(start({ token: jwt(claims) }).claims).toEqual(claims);
  });
});

describe('an expired token', () => {
  it('is renewed before the first request, with no sign-in page', async () => {
    const api = createApi();
    const record = { version: 1, id: 'expired', serial: 0, expiresAt: 1, ...api.issue() };
    localStorage.setItem('borderpost.session', JSON.stringify(record));
    const app = await openTab(api, {}, { url: '/admin' });
    expect([await app.request('/api/a'), app.history()]).toEqual([200, ['/admin']]);
    expect(api.requests.map(({ url }) => url)).toEqual(['/api/refresh', '/api/a']);
  });

  it('takes an idle user off the private page, with a reason and a way back', async () => {
    const app = await openTab(createApi(), { refreshUrl: undefined });
    app.session.start({ token: 'opaque', expiresIn: 60 });
    await app.go('app.private.account');
    app.session.start({ token: 'opaque', expiresIn: 0.02 });
    await until(() => app.at() === 'app.public.signIn');
    expect([app.session.endReason, app.session.returnTo]).toEqual(['expired', 'app.private.account']);
  });

  it('is not renewed for ever when each new one looks expired too', async () => {
    const api = createApi();
    api.intercept = ({ url }) => (url === '/api/refresh' ? [200, { token: jwt({ exp: 1 }) }] : [200]);
    const app = await openTab(api);
    app.session.start({ token: jwt({ exp: 1 }), refreshToken: 'r' });
    await app.request('/api/a');
    await app.request('/api/a');
    expect([api.to('/api/refresh').length, app.session.signedIn]).toEqual([1, true]);
  });
});
