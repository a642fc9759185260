import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { networkFor, serve, until, useBrowser } from './verify-network-support.js';

useBrowser();

describe('the answers that both sides get', () => {
  it('keeps each side’s files apart, and fetches them once', async (t) => {
    const paths = ['/views/a.html', '/i18n/en/home.json', '/partials/home'];
    const files = (name) => Object.fromEntries(paths.map((path) => [path, () => ({ body: `<p>${name}` })]));
    const [old, next] = [await serve(t, files('old')), await serve(t, files('new'))];
    const { open } = networkFor(old.url, { after: next.url });
    const [before, after] = [await open(t), await open(t, 'after')];
    for (const path of [...paths, ...paths]) {
      assert.deepEqual([await before.ask(path), await after.ask(path)], ['200 <p>old', '200 <p>new']);
    }
    await after.page.reload();
    assert.deepEqual(next.hits, ['GET /', ...paths.map((path) => `GET ${path}`)]);
    assert.deepEqual([...before.traffic.takeRequests(), ...after.traffic.takeRequests()], []);
  });

  it('records data once for each user, whatever the origin, folder and cache buster', async (t) => {
    let count = 0;
    const routes = {
      '/api/n': () => ({ body: ++count }),
      '/v2/api/n': () => ({ body: ++count }),
      '/api/down': () => ({ drop: true }),
    };
    const [old, next] = [await serve(t, routes), await serve(t, routes)];
    const { open, network } = networkFor(old.url, { after: `${next.url}v2/` });
    const [before, after, bob] = [await open(t), await open(t, 'after'), await open(t, 'before', 'bob')];
    const now = Math.floor(network.recordedAt / 60_000) * 60_000 + 60_000;
    const answers = await Promise.all([
      before.ask(`api/n?a=1&to=${now + 1}&back=${old.url}x&_=1`),
      after.ask(`api/n?back=${next.url}v2/x&cacheBuster=2&to=${now + 2}&a=1`),
    ]);
    assert.deepEqual(answers, ['200 1', '200 1']);
    for (const { traffic } of [before, after])
      assert.deepEqual(traffic.takeRequests(), ['GET /api/n?a=1&back={app}/x&to={now}']);
    assert.deepEqual([await before.ask('api/n'), await bob.ask('api/n')], ['200 2', '200 3']);
    assert.deepEqual([await before.ask('api/down'), await after.ask('api/down')], ['failed', 'failed']);
  });

  it('answers in the order of asking', async (t) => {
    const app = await serve(t, {
      '/api/slow': () => until(() => app.count('GET /api/fast')).then(() => ({ body: 1 })),
    });
    const { page } = await networkFor(app.url).open(t);
    const order = await page.evaluate(async () => {
      const names = [];
      await Promise.all(['slow', 'fast'].map((name) => fetch(`/api/${name}`).then(() => names.push(name))));
      return names;
    });
    assert.deepEqual(order, ['slow', 'fast']);
  });

  it('ends a poll that would spin on its recorded answer, and answers every request of a burst', async (t) => {
    const app = await serve(t);
    const { page, traffic } = await networkFor(app.url).open(t);
    await page.evaluate(() =>
      Promise.all(Array.from({ length: 15 }, () => fetch('/api/row').then((row) => row.text()))),
    );
    assert.equal(traffic.takeRequests().length, 15);
    await page.evaluate(() => {
      globalThis.rounds = 0;
      void (async () => {
        for (;;) globalThis.rounds += (await (await fetch('/api/poll')).text()) ? 1 : 0;
      })();
    });
    await until(async () => (await page.evaluate('rounds')) >= 10);
    await until(async () => !(await traffic.idle()));
    assert.ok((await page.evaluate('rounds')) < 30);
    assert.deepEqual(traffic.takeRequests(), ['GET /api/poll']);
    assert.equal(app.count('GET /api/poll'), 1);
  });

  it('waits for a long poll only once', async (t) => {
    const app = await serve(t, { '/api/wait': () => undefined });
    const { open, network } = networkFor(app.url);
    for (const side of ['before', 'after']) {
      const { page, ask, traffic } = await open(t, side);
      await page.evaluate(() => void fetch('/api/wait'));
      assert.equal(await ask('/api/next'), '200 {}');
      assert.deepEqual(traffic.takeRequests(), ['GET /api/next', 'GET /api/wait']);
    }
    assert.equal(app.count('GET /api/wait'), 1);
    assert.equal(JSON.parse(network.toHar()).log.entries[1]._failure, 'hangs');
  });
});

describe('signing in', () => {
  /** Each answer replaces the session's cookie. */
  function sessionRoutes(name) {
    let serial = 0;
    const issue = () => ({ 'set-cookie': `sid=${name}-${++serial}; Path=/; HttpOnly` });
    const guarded = ({ headers }) =>
      headers.cookie === `sid=${name}-${serial}` ? { body: [name], headers: issue() } : { status: 401, body: [] };
    return {
      '/api/login': () => ({ headers: issue(), body: {} }),
      '/api/me': guarded,
      '/api/a': guarded,
      '/api/b': guarded,
    };
  }

  it('gives each side its own session, forgets a guest’s answers, and follows a rotated cookie', async (t) => {
    const [old, next] = [await serve(t, sessionRoutes('old')), await serve(t, sessionRoutes('new'))];
    const { open } = networkFor(old.url, { after: next.url });
    const sides = [await open(t), await open(t, 'after')];
    for (const { ask, traffic } of sides) {
      assert.equal(await ask('/api/me'), '401 []');
      await traffic.signingIn(async () => {
        assert.equal(await ask('/api/me'), '401 []');
        await ask('/api/login', { json: {} });
      });
      await ask('/api/login', { json: {} });
    }
    assert.deepEqual([old.count('POST /api/login'), next.count('POST /api/login')], [1, 1]);
    const saved = await sides[0].context.storageState();
    assert.deepEqual([await sides[0].ask('/api/me'), await sides[1].ask('/api/me')], ['200 ["old"]', '200 ["old"]']);
    assert.equal(await sides[1].ask('/api/a'), '200 ["new"]');
    assert.equal(await (await open(t, 'before', 'ann', saved)).ask('/api/b'), '200 ["old"]');
  });

  it('lets the app renew its token, also from a context that holds the old one', async (t) => {
    let serial = 1;
    const guarded = ({ headers }) => ({
      status: serial > 1 && headers.authorization === `Bearer access-${serial}` ? 200 : 401,
      body: [],
    });
    const app = await serve(t, {
      '/api/a': guarded,
      '/api/b': guarded,
      '/api/auth/refresh': ({ body }) =>
        JSON.parse(body).refreshToken === `refresh-${serial}`
          ? { body: { accessToken: `access-${++serial}`, refreshToken: `refresh-${serial}` } }
          : { status: 400, body: {} },
    });
    const { open } = networkFor(app.url);
    const [before, after] = [await open(t), await open(t, 'after')];
    const bearing = (number) => ({ headers: { authorization: `Bearer access-${number}` } });
    const renewal = { json: { refreshToken: 'refresh-1' } };
    assert.equal(await before.ask('/api/a', bearing(1)), '401 []');
    assert.match(await before.ask('/api/auth/refresh', renewal), /access-2/);
    assert.equal(await before.ask('/api/a', bearing(2)), '200 []');
    assert.equal(await after.ask('/api/a', bearing(1)), '200 []');
    assert.deepEqual([before.traffic.takeRequests(), after.traffic.takeRequests()], [['GET /api/a'], ['GET /api/a']]);
    assert.equal(await after.ask('/api/b', bearing(1)), '200 []');
    assert.match(await after.ask('/api/auth/refresh', renewal), /access-3/);

    for (const path of ['/api/users/7/token/refresh', '/api/auth/revoke']) {
      await after.ask(path, renewal);
      assert.equal(app.count(`POST ${path}`), 0);
    }
  });
});
