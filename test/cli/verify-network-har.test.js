import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { writeApp } from './support.js';
import { networkFor, serve, useBrowser } from './verify-network-support.js';

useBrowser();

const base64url = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const claims = base64url({ sub: 'ann', roles: ['admin'] });
const jwt = `${base64url({ alg: 'HS256' })}.${claims}.c2lnbmF0dXJlLW9mLXRoZS10ZXN0`;
const fileOf = (text) => path.join(writeApp({ 'api.har': text }), 'api.har');

async function record(t, password) {
  const api = await serve(t, {
    '/api/login': () => ({
      headers: { 'set-cookie': 'sid=cookie4f9a8b7c; Path=/' },
      body: { id_token: jwt, refresh_token: 'r3fresh', nested: JSON.stringify({ apiKey: 'k3y-inside' }) },
    }),
    '/api/me': ({ headers }) => (headers.authorization ? { body: { role: 'admin' } } : { status: 401, body: {} }),
    '/api/users/ann@example.com': () => ({ body: { nextPageToken: 'p2' } }),
    '/api/echo': () => ({
      body: ['cookie4f9a8b7c', 'csrf77aa99', btoa(password), `/in?as=${encodeURIComponent(password)}`],
    }),
  });
  const settings = { origins: [api.origin], typedSecrets: ['ann@example.com', password] };
  const walk = async ({ traffic, ask }) => {
    const answers = [];
    const signedIn = { headers: { authorization: `Bearer ${jwt}`, 'x-xsrf-token': 'csrf77aa99' } };
    await traffic.signingIn(async () => {
      answers.push(await ask(`${api.url}api/me`));
      answers.push(await ask(`${api.url}api/login`, { json: { email: 'ann@example.com', word: password } }));
      answers.push(await ask(`${api.url}api/me`, signedIn));
    });
    answers.push(await ask(`${api.url}api/users/ann@example.com?access_token=in-query`, signedIn));
    await ask(`${api.url}api/echo`, signedIn);
    return { answers, lines: traffic.takeRequests() };
  };
  const { network, open } = networkFor((await serve(t)).url, settings);
  return { api, network, settings, walk, ...(await walk(await open(t))) };
}

describe('the recording of verify', () => {
  it('holds no secret in any form', async (t) => {
    const password = 'p@ss wörd&"1';
    const { network, lines } = await record(t, password);
    const har = network.toHar();
    const secrets = [
      'p@ss',
      'p%40ss',
      'cookie4f9a8b7c',
      'csrf77aa99',
      'r3fresh',
      'k3y-inside',
      'in-query',
      jwt.split('.')[2],
    ];
    for (const secret of secrets) assert.ok(!`${har}${lines}`.includes(secret), secret);
    assert.equal(
      network.redact(`Typed ${password}, ${Buffer.from(password).toString('base64url')}, ${jwt}`),
      'Typed REDACTED, REDACTED, REDACTED',
    );
    const { log } = JSON.parse(har);
    assert.deepEqual([log.version, log._borderpost.version], ['1.2', 1]);
    assert.deepEqual([...new Set(log.entries.map((entry) => entry._user))], ['ann']);
  });

  it('replays a sign-in and its data with no API, though the password is also a role', async (t) => {
    const { api, network, settings, walk, lines } = await record(t, 'admin');
    const har = network.toHar();
    const login = JSON.parse(har).log.entries.find(({ request }) => request.method === 'POST');
    assert.equal(login.request.postData.text, '{"email":"ann@example.com","word":"REDACTED"}');
    api.hits.length = 0;

    const replay = networkFor((await serve(t)).url, { ...settings, replay: fileOf(har) });
    assert.equal(replay.network.recordedAt, network.recordedAt);
    for (const side of ['before', 'after']) {
      const visit = await replay.open(t, side);
      const replayed = await walk(visit);
      const [guest, tokens, me, user] = replayed.answers;
      assert.deepEqual([guest, me, user], ['401 {}', '200 {"role":"admin"}', '200 {"nextPageToken":"p2"}']);
      assert.equal(
        JSON.parse(tokens.slice(4)).id_token,
        `${base64url({ alg: 'none', typ: 'JWT' })}.${claims}.unsigned`,
      );
      assert.deepEqual(replayed.lines, lines);
      assert.match(await visit.ask(`${api.url}api/new`), /^404 /);
    }
    assert.deepEqual(api.hits, []);
    assert.deepEqual(replay.withheld(), [`not-recorded: GET ${api.url}api/new`]);
  });

  it('replays a sign-in by form, and lands on the replaying side', async (t) => {
    const form =
      '<form method=post action=/session><input type=password name=pw value=letmein><button>Go</button></form>';
    const headers = { location: '/home/', 'set-cookie': 'sid=s1; Path=/' };
    const routes = { '/': () => ({ body: form }), '/session': () => ({ status: 303, headers }) };
    async function signIn(settings) {
      const app = await serve(t, routes);
      const { network, open } = networkFor(app.url, settings);
      const { page, traffic, context } = await open(t);
      await traffic.signingIn(() => Promise.all([page.waitForURL(`${app.url}home/`), page.click('button')]));
      const [cookie] = await context.cookies();
      return { har: network.toHar(), seen: [app.count('POST /session'), cookie.value] };
    }
    const { har, seen } = await signIn();
    assert.deepEqual(seen, [1, 's1']);
    assert.doesNotMatch(har, /letmein|=s1/);
    assert.deepEqual((await signIn({ replay: fileOf(har) })).seen, [0, 'REDACTED']);
  });

  it('says what is wrong with a file that it cannot replay', () => {
    const url = 'http://app.test/';
    const { log } = JSON.parse(networkFor(url).network.toHar());
    const changed = (keys) => fileOf(JSON.stringify({ log: { ...log, ...keys } }));
    for (const [replay, message] of [
      [`${fileOf('')}.missing`, /cannot be read \(ENOENT\)/],
      [fileOf('{"log":'), /not valid JSON/],
      [fileOf('[]'), /not a HAR file/],
      [changed({ _borderpost: undefined }), /Borderpost did not record it/],
      [changed({ _borderpost: { version: 2 } }), /version 2.*Update Borderpost/],
      [changed({ _borderpost: { version: 1 } }), /key is damaged/],
      [changed({ entries: [null] }), /entry 1 is damaged/],
    ]) {
      assert.throws(() => networkFor(url, { replay }), { name: 'UserError', message });
    }
  });
});
