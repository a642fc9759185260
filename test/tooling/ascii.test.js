import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { escapeToAscii } from '../../dist/esm/webpack/ascii.js';
import { bundle } from '../support/bundle.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const source = String.raw`const größe = 'é😀'; report(JSON.stringify([größe, '\é', '\\é', /^[é]😀$/u.test(größe)]));`;

for (const mode of ['production', 'development']) {
  test(`a ${mode} script with Angular code is ASCII and means the same, and any other is left alone`, async () => {
    const folder = temporaryFolder();
    for (const name of ['screen', 'legacy']) writeFileSync(path.join(folder, `${name}.js`), source);
    await bundle(folder, {
      mode,
      devtool: false,
      entry: { screen: './screen.js', legacy: './legacy.js' },
      output: { filename: '[name].js' },
      plugins: [(compiler) => escapeToAscii(compiler, (module) => module.identifier().endsWith('screen.js'))],
    });
    const reportUnderLatin1 = (name) => {
      let reported;
      runInNewContext(readFileSync(path.join(folder, 'dist', name), 'latin1'), { report: (text) => (reported = text) });
      return JSON.parse(reported);
    };
    assert.deepEqual(reportUnderLatin1('screen.js'), ['é😀', 'é', '\\é', true]);
    assert.match(readFileSync(path.join(folder, 'dist/legacy.js'), 'utf8'), /é/);
  });
}
