// Migrates an app with script tags, builds it ahead of time under `strict`, and runs each screen beside its legacy view.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { binOf } from '../../scripts/lib/project.js';
import { runIn } from '../support/package.js';
import { assertCasesPass, cases, migrateCases } from './migrate-cases-app.js';
import { read } from './migrate-support.js';

describe('migrated controllers', () => {
  let folder, screens;
  before(async () => {
    ({ folder, screens } = await migrateCases());
  });

  test('are all converted, with no error silenced', () => {
    assert.deepEqual(
      screens.flatMap(({ blockers }) => blockers),
      [],
    );
    assert.equal(screens.length, Object.keys(cases).length);
    for (const { files } of screens) assert.doesNotMatch(read(folder, files[0]), /@ts-/);
  });

  test('are plain classes, with a scope only where one is needed', () => {
    const classOf = (name) => read(folder, screens.find(({ state }) => state === name).files[0]);
    assert.doesNotMatch(classOf('scopeStyle').replace(/scope-?style/gi, ''), /scope|\bvar\b|\bfunction\b/i);
    assert.match(classOf('scopeStyle'), /private readonly http = inject\(HTTP\);[^]*\n {2}next\(\) \{/);
    assert.match(classOf('orderOfSetUp'), /= input\.required<any>\(\{ alias: 'item' \}\)/);
    assert.match(classOf('watches'), /\$watch\(\s*\(\) => this\.form\?\.word,/);
    assert.match(classOf('events'), /this\.destroyRef\.onDestroy\(/);
    assert.doesNotMatch(classOf('looseTypes'), /as any\)? as any/);
    assert.match(classOf('typed'), /interface Row[^]*rows: Row\[\] = \[\];/);
  });

  test('compile, do what they did, and pass their generated specs', async () => {
    await runIn(`${folder}/angular-side`, process.execPath, [binOf('webpack-cli')]);
    await assertCasesPass(folder);
  });
});
