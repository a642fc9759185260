import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { Tally } from '../../scripts/lib/tally.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const reporter = new URL('../../scripts/lib/node-test-counts.js', import.meta.url);

async function count(t, start) {
  t.mock.method(console, 'log', () => {});
  t.mock.method(console, 'error', () => {});
  const tally = new Tally();
  await tally.runner('Runner', start);
  return [tally.passed, tally.failed];
}

const reporting = (counts, exitedWell) => (file) => {
  writeFileSync(file, JSON.stringify(counts));
  return exitedWell;
};

const nodeTest = (code) => (counts) => {
  const file = path.join(temporaryFolder(), 'sample.test.mjs');
  writeFileSync(file, `import { describe, test } from 'node:test';\n${code}`);
  const args = ['--test', `--test-reporter=${reporter}`, `--test-reporter-destination=${counts}`, file];
  return spawnSync(process.execPath, args, { env: { ...process.env, NODE_TEST_CONTEXT: undefined } }).status === 0;
};

test('a runner that crashes, or runs nothing, is one failure', async (t) => {
  assert.deepEqual(await count(t, () => false), [0, 1]);
  assert.deepEqual(await count(t, reporting({ passed: 0, failed: 0 }, true)), [0, 1]);
  assert.deepEqual(await count(t, reporting({ passed: 3, failed: 0 }, false)), [3, 1]);
});

test('tests are counted, and suites and skipped tests are not', async (t) => {
  const code = `describe('suite', () => {
    test('a', () => {});
    test('b', () => {});
    test.skip('c', () => {});
    test('d', () => { throw new Error('wrong'); });
  });`;
  assert.deepEqual(await count(t, nodeTest(code)), [2, 1]);
});

test('a test file that is empty, or throws as it loads, is a failure', async (t) => {
  assert.deepEqual(await count(t, nodeTest('')), [0, 1]);
  assert.deepEqual(await count(t, nodeTest("throw new Error('wrong');")), [0, 1]);
});
