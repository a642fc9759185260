import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { urlMatcher } from '../../dist/esm/cli/verify/network/url-patterns.js';
import { networkFor, redirect, serve, until, useBrowser } from './verify-network-support.js';

useBrowser();

const writesTo = (server) => server.hits.filter((hit) => !hit.startsWith('GET '));

describe('what the network of verify keeps from servers', () => {
  it('answers writes itself, and lists them with their bodies', async (t) => {
    const app = await serve(t);
    const { page, ask, traffic } = await networkFor(app.url).open(t);
    assert.equal(await ask('/api/orders', { json: { b: 1, a: 2 } }), '200 {"b":1,"a":2,"id":999999}');
    await ask('/api/orders/1', { method: 'DELETE' });
    await ask('/api/orders/2?_method=DELETE');
    await ask('/logout');
    await page.evaluate(async () => {
      const form = new FormData();
      form.append('title', 'Plan');
      form.append('file', new Blob(['abc']), 'a.txt');
      await fetch('/api/files', { method: 'POST', body: form });
      await fetch('/api/me', { method: 'PUT', body: new URLSearchParams({ z: '1', password: 'open sesame' }) });
    });
    assert.deepEqual(traffic.takeRequests(), [
      'DELETE /api/orders/1',
      'GET /api/orders/2?_method=DELETE',
      'GET /logout',
      'POST /api/files file=a.txt (3 bytes, ba7816bf8f01)&title=Plan',
      'POST /api/orders {"a":2,"b":1}',
      'PUT /api/me password=REDACTED&z=1',
    ]);
    assert.deepEqual(app.hits, ['GET /']);
  });

  it('stops writes from forms, beacons, popups, frames, workers and a closing page', async (t) => {
    const app = await serve(t);
    const { open, withheld } = networkFor(app.url);
    const { page } = await open(t);
    await page.evaluate(() => {
      const post = (path) => `fetch('${location.origin}/${path}', { method: 'POST', keepalive: true })`;
      const script = (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
      document.body.innerHTML = `<form method=post action=/form></form><form method=post action=/popup target=_blank></form>
        <iframe srcdoc="<script>${post('frame')}</script>"></iframe>`;
      navigator.sendBeacon('/beacon', 'x');
      globalThis.workers = [new Worker(script(post('worker'))), new SharedWorker(script(post('shared')))];
      globalThis.addEventListener('pagehide', () => navigator.sendBeacon('/leaving', 'x'));
      document.forms[1].submit();
    });
    await until(() => withheld().length === 5);
    await page.evaluate(() => document.forms[0].submit());
    await until(() => withheld().length === 6);
    assert.equal(page.url(), app.url);
    await page.goto(`${app.url}next/`);
    await until(() => withheld().length === 7);
    const paths = ['beacon', 'form', 'frame', 'leaving', 'popup', 'shared', 'worker'];
    assert.deepEqual(
      withheld(),
      paths.map((path) => `write: POST /${path}`),
    );
    assert.deepEqual(writesTo(app), []);
  });

  it('opens no socket and no event stream, and does not wait for them', async (t) => {
    const app = await serve(t);
    const { open, withheld } = networkFor(app.url);
    const { page, traffic } = await open(t);
    const seen = await page.evaluate(() => {
      const url = `ws://${location.host}/live`;
      globalThis.events = new EventSource('/events');
      const code = `try { new WebSocket('${url}').onerror = () => postMessage('refused') } catch { postMessage('refused') }`;
      return Promise.all([
        new Promise((resolve) => (new WebSocket(url).onopen = () => resolve('open'))),
        new Promise(
          (resolve) => (new Worker(URL.createObjectURL(new Blob([code]))).onmessage = ({ data }) => resolve(data)),
        ),
      ]);
    });
    await traffic.idle();
    assert.deepEqual(seen, ['open', 'refused']);
    assert.deepEqual(app.hits, ['GET /']);
    assert.deepEqual(withheld(), ['write: WebSocket /live']);
  });

  it('reads only from listed origins, and checks each hop of a redirect', async (t) => {
    const [other, listed] = [await serve(t), await serve(t)];
    const app = await serve(t, {
      '/api/hop': redirect(302, '/api/away'),
      '/api/away': redirect(302, `${other.url}data`),
      '/api/listed': redirect(302, `${listed.url}data`),
      '/api/hidden': redirect(302, '/api/private/1'),
      '/api/_search': redirect(307, '/api/erase'),
      '/api/circle': redirect(302, '/api/circle'),
      '/moved': redirect(301, '/again'),
      '/again': redirect(302, '/home/'),
      '/leave': redirect(302, other.url),
    });
    const settings = { origins: [listed.origin], allowWrites: ['POST /api/_search'], excluded: ['/api/private/**'] };
    const { open, withheld } = networkFor(app.url, settings);
    const { page, ask, traffic } = await open(t);
    assert.equal(await ask('/api/private/2'), 'failed');
    assert.deepEqual(traffic.takeRequests(), []);
    for (const url of [`${other.url}direct`, '/api/hop', '/api/hidden', '/api/circle'])
      assert.equal(await ask(url), 'failed');
    assert.equal(await ask('/api/listed'), '200 {}');
    await ask('/api/_search', { json: { q: 1 } });
    await page.goto(`${app.url}moved#/list`);
    await page.waitForURL(`${app.url}home/#/list`);
    await page.goto(`${app.url}leave`);

    assert.deepEqual(other.hits, []);
    assert.deepEqual(writesTo(app), ['POST /api/_search']);
    assert.ok(!app.hits.some((hit) => hit.includes('private')));
    assert.deepEqual(withheld().sort(), [
      'excluded: GET /api/private/1',
      'excluded: GET /api/private/2',
      `other-origin: GET ${other.url}`,
      `other-origin: GET ${other.url}data`,
      `other-origin: GET ${other.url}direct`,
      'write: POST /api/erase',
    ]);
  });

  it('sends an allowed write once for each body', async (t) => {
    const app = await serve(t, { '/api/_search': ({ body }) => ({ body: [JSON.parse(body).q] }) });
    const { open } = networkFor(app.url, { allowWrites: ['POST /api/_search'] });
    const [before, after] = [await open(t), await open(t, 'after')];
    assert.equal(await before.ask('/api/_search', { json: { q: 'a', size: 5 } }), '200 ["a"]');
    assert.equal(await after.ask('/api/_search', { json: { size: 5, q: 'a' } }), '200 ["a"]');
    assert.equal(await after.ask('/api/_search', { json: { q: 'b' } }), '200 ["b"]');
    await after.ask('/api/_search', { method: 'DELETE' });
    assert.deepEqual(writesTo(app), ['POST /api/_search', 'POST /api/_search']);
  });
});

describe('URL patterns', () => {
  for (const [pattern, url, method, expected] of [
    ['/api/search/**', '/api/search', 'POST', true],
    ['/api/search/**', '/shop/api/search/a/b?q=1', 'GET', true],
    ['/api/search/**', '/api/search/../erase', 'POST', false],
    ['/api/**/_search', '/api/erase?next=/_search', 'POST', false],
    ['POST /api/_search', '/api/_search/', 'post', true],
    ['POST /api/_search', '/api/_search', 'DELETE', false],
    ['/api/query?name=list*', '/api/query?name=listCases', 'POST', true],
    ['/admin/**', '/shop/#!/admin/users', undefined, true],
    ['/admin/**', '/%61dmin/users', undefined, true],
    ['https://api.test/**', 'https://api.test/a', undefined, true],
    ['https://api.test/**', 'https://api.test.other.test/a', undefined, false],
  ]) {
    it(`${pattern} ${expected ? 'matches' : 'does not match'} ${method ?? 'GET'} ${url}`, () => {
      assert.equal(urlMatcher([pattern], 'http://app.test/shop/index.html')(url, method), expected);
    });
  }
});
