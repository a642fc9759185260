import { useStateTesting } from '../index.js';
import { startApp } from '../site.fixture.js';

const entry = (line, text, { status = 200, _user = 'ada', body, mimeType = 'application/json' } = {}) => ({
  _user,
  request: {
    method: line.split(' ')[0],
    url: `https://api.test${line.split(' ')[1]}`,
    postData: body && { text: body },
  },
  response: { status, headers: [{ name: 'X-Total', value: '7' }], content: { mimeType, text } },
});

const entries = [
  entry('GET /me', 'grace', { _user: 'grace' }),
  entry('GET /me', 'nobody', { status: 401 }),
  entry('GET /me', 'ada'),
  entry('GET /list?page=2&size=5&cacheBuster=1500000000000', 'second'),
  entry('GET /list?t=a', 'of a'),
  entry('POST /search', 'found', { body: '{"a":1,"b":2}' }),
  entry('GET /view.html', 'stale', { mimeType: 'text/html' }),
];

describe('a recording', () => {
  useStateTesting();
  const start = (more) => startApp({}, { recording: { log: { entries } }, network: 'none', ...more });
  async function ask(app, url, data) {
    let answer;
    const keep = (response) => (answer = response);
    await app.settle(() =>
      app
        .get('$http')({ method: data ? 'POST' : 'GET', url, data, transformResponse: [] })
        .then(keep, keep),
    );
    return answer;
  }

  it('answers whatever the origin, the cache buster and the order of the query or body', async () => {
    const app = await start();
    const { data, headers } = await ask(app, '/list?size=5&_=1&page=2&ts=1700000000000');
    expect([data, headers('x-total')]).toEqual(['second', '7']);
    expect((await ask(app, '/search', { b: 2, a: 1 })).data).toBe('found');
  });

  it('does not answer another query or body, or with a template', async () => {
    const app = await start();
    for (const [url, body] of [['/list?page=3&size=5'], ['/list?t=b'], ['/search', { a: 2 }], ['/view.html']]) {
      expect((await ask(app, url, body)).status)
        .withContext(url)
        .toBeLessThan(1);
    }
  });

  it("gives one user's answers, and yields to a stub", async () => {
    expect((await ask(await start(), '/me')).data).toBe('ada');
    const other = await start({ recordedUser: 'grace' });
    expect((await ask(other, '/me')).data).toBe('grace');
    expect((await ask(other, '/list?t=a')).status).toBeLessThan(1);
    expect((await ask(await start({ http: { '/me': 'stub' } }), '/me')).data).toBe('stub');
  });

  it('says what is wrong with it', async () => {
    await expectAsync(start({ recording: {} })).toBeRejectedWithError(/no HAR file/);
    await expectAsync(start({ recording: '/base/none.har' })).toBeRejectedWithError(/pattern: 'none.har'/);
    await expectAsync(start({ recordedUser: 'bob' })).toBeRejectedWithError(/no user 'bob'. Use grace, ada/);
  });
});
