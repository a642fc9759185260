import assert from 'node:assert/strict';
import { createTwoFilesPatch } from 'diff';

/** Fails with a unified diff unless the two sets of files are the same. */
export function assertSameFiles(actual, expected, advice) {
  const patches = Object.keys({ ...expected, ...actual })
    .filter((file) => actual[file] !== expected[file])
    .map((file) => {
      const [before, after] = [expected, actual].map((files) => (file in files ? file : '/dev/null'));
      return createTwoFilesPatch(before, after, expected[file] ?? '', actual[file] ?? '');
    });
  if (patches.length) assert.fail(`${advice}\n${patches.join('')}`);
}
