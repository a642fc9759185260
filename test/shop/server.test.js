import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { startScript, startShop } from './shop.js';

const withPort = (PORT) => ({ env: { ...process.env, PORT } });

test("a screen's address gets the index page, and a missing asset or route gets 404", async (t) => {
  const shop = await startShop();
  t.after(shop.close);
  for (const path of ['/', '/orders/1001', '/admin/users', '/products?q=a.b']) {
    assert.match(await (await fetch(shop.url + path)).text(), /<base href="\/"/, path);
  }
  for (const path of ['/js/gone.js', '/app/gone.html', '/assets/gone', '/favicon.ico', '/api/gone']) {
    assert.equal((await fetch(shop.url + path)).status, 404, path);
  }
});

test('the start script prints a loopback address that answers', async (t) => {
  const server = spawn(process.execPath, [startScript], withPort('0'));
  t.after(() => server.kill());
  const [output] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
  const url = /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0];
  assert.ok(url, String(output));
  assert.equal((await fetch(`${url}/api/products`)).status, 200);
});

test('the start script explains a port that is malformed or taken', async (t) => {
  const shop = await startShop();
  t.after(shop.close);
  const start = (port) => promisify(execFile)(process.execPath, [startScript], withPort(port));
  await assert.rejects(start('eighty'), { code: 1, stderr: /PORT is "eighty"/ });
  await assert.rejects(start(new URL(shop.url).port), { code: 1, stderr: /is in use\. Set PORT/ });
});
