import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import { tiesOfApp } from '../../dist/esm/cli/convert/app-ties.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { plainApp, tiedApp } from './eject-apps.js';
import { read, contentsOf } from './migrate-support.js';
import { borderpost, writeApp } from './support.js';

async function eject(dir, ...flags) {
  const out = path.join(temporaryFolder(), 'next');
  const { code, stdout, stderr } = await borderpost(['eject', '--dir', dir, '--out', out, '--json', ...flags]);
  assert.ok(code < 2, stderr);
  return { ...JSON.parse(stdout), code, out };
}

describe('an app with script tags, which has had no init', () => {
  const dir = writeApp(plainApp);
  const source = contentsOf(dir);
  let run;
  before(async () => (run = await eject(dir)));

  test('is written as a workspace, and its source is left alone', () => {
    assert.deepEqual([run.code, run.ties, run.written], [0, [], true]);
    assert.deepEqual(contentsOf(dir), source);
    const { dependencies, devDependencies } = JSON.parse(read(run.out, 'package.json'));
    const names = Object.keys({ ...dependencies, ...devDependencies });
    assert.deepEqual(
      names.filter((name) => /^(angular|oclazyload|@angular\/upgrade|@uirouter\/angularjs)$/.test(name)),
      [],
    );
  });

  test('keeps the styles and scripts that are not for AngularJS, in their order', () => {
    const urls = [...read(run.out, 'src/index.html').matchAll(/(?:src|href)="([^"]+)"/g)].map(([, url]) => url);
    assert.deepEqual(urls, ['css/site.css', 'js/shout.js']);
    const served = run.files.filter((file) => file.startsWith('public/'));
    assert.deepEqual(served, ['public/css/site.css', 'public/data/books.json', 'public/js/shout.js']);
  });
});

describe('an app with ties', () => {
  const dir = writeApp(tiedApp);
  const expected = [
    'tie-animation .fade app.js:9',
    'tie-library chart.js app.js:1',
    'tie-page ng-class index.html:2',
    'tie-provider $compileProvider.aHrefSanitizationWhitelist app.js:5',
    'tie-script window.started = true; app.js:10',
    'tie-service $compile app.js:6',
    'tie-state home app.js:7',
  ];
  const listed = (ties) => ties.map(({ code, name, file, line }) => `${code} ${name} ${file}:${line}`);

  test('gets nothing written, and each tie with its line in the source', async () => {
    const { code, ties, out } = await eject(dir);
    assert.deepEqual([code, existsSync(out)], [1, false]);
    assert.deepEqual(listed(ties), expected);
    assert.ok(ties.every(({ remedy }) => remedy));
  });

  test('has the same ties without being converted', () => assert.deepEqual(listed(tiesOfApp(scanApp(dir))), expected));
});

test('a dry run lists the files, and writes none', async () => {
  const { code, files, out } = await eject(writeApp(plainApp), '--dry-run');
  assert.deepEqual([code, files.includes('angular.json'), existsSync(out)], [0, true, false]);
});

test('a folder that holds files, or a file, is refused', async () => {
  const [dir, out] = [writeApp(plainApp), writeApp({ '.notes': 'mine' })];
  for (const [target, cause] of [
    [out, /it holds files/],
    [path.join(out, '.notes'), /it is not a folder/],
  ]) {
    const { code, stderr } = await borderpost(['eject', '--dir', dir, '--out', target]);
    assert.equal(code, 2);
    assert.match(stderr, cause);
  }
  assert.deepEqual([readdirSync(out), read(out, '.notes')], [['.notes'], 'mine']);
});
