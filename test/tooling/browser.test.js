import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { findChromium, findHeadlessShell } from '../../src/karma/find-chromium.js';
import { isRemote, launchBrowser, openPage } from '../support/browser.js';
import { serveFolder } from '../support/serve.js';
import { temporaryFolder } from '../support/temporary-folder.js';

function program(folder, name) {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, '', { mode: 0o755 });
  return file;
}

test('the finder takes CHROME_BIN first, then PATH, then the usual places', () => {
  const folder = temporaryFolder();
  const [chosen, onPath, usual] = ['mine', 'google-chrome', 'Google/Chrome/Application/chrome.exe'].map((name) =>
    program(folder, name),
  );
  assert.equal(findChromium({ CHROME_BIN: chosen, PATH: folder }, 'linux'), chosen);
  assert.equal(findChromium({ PATH: folder }, 'linux'), onPath);
  assert.equal(findChromium({ PROGRAMFILES: folder }, 'win32'), usual);
  assert.equal(findChromium({}, 'win32'), undefined);
});

test('the headless shell is found on PATH, unless CHROME_BIN chooses', () => {
  const folder = temporaryFolder();
  assert.equal(findHeadlessShell({ PATH: folder }, 'linux'), undefined);
  const shell = program(folder, 'chromium-headless-shell');
  assert.equal(findHeadlessShell({ PATH: folder }, 'linux'), shell);
  assert.equal(findHeadlessShell({ PATH: folder, CHROME_BIN: 'mine' }, 'linux'), undefined);
});

test('a CHROME_BIN that is no program is an error, and no other browser is used', () => {
  assert.throws(
    () => findChromium({ ...process.env, CHROME_BIN: temporaryFolder() }),
    /CHROME_BIN is .* not a program/,
  );
});

test("a page's warnings, errors and requests are collected", async (t) => {
  const folder = temporaryFolder();
  const script = "console.log('fine'); console.warn('careful'); console.error('wrong'); throw new Error('thrown');";
  writeFileSync(path.join(folder, 'index.html'), '<script src="noisy.js"></script>');
  writeFileSync(path.join(folder, 'noisy.js'), script);
  const server = await serveFolder(folder);
  t.after(() => server.close());
  const browser = await launchBrowser();
  t.after(() => browser.close());

  const { page, problems, requests } = await openPage(browser);
  await page.goto(server.url);

  assert.deepEqual(
    problems.map((problem) => problem.split('\n')[0]),
    ['console.warning: careful', 'console.error: wrong', 'uncaught: Error: thrown'],
  );
  assert.deepEqual(requests, [`${server.url}/`, `${server.url}/noisy.js`]);
});

test('every address but loopback is one to block', () => {
  const remote = ['https://example.com/', 'http://localhost.example.com/', 'wss://example.com/', 'http://192.0.2.1/'];
  const local = ['http://127.0.0.1:1/', 'ws://localhost/', 'http://[::1]/', 'data:text/plain,a'];
  assert.deepEqual(
    [...remote, ...local].filter((url) => isRemote(new URL(url))),
    remote,
  );
});
