import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { inSamples, textsIn, under } from '../samples/support/samples.js';
import { angularSide, contentsOf, linkPackages, migrate, read } from './migrate-support.js';
import { borderpost, writeApp } from './support.js';

const input = textsIn(inSamples('mapped-ui-select/input'));
const config = input['borderpost.config.json'];
const template = 'angular-side/mapped-ui-select/mapped-ui-select.screen.html';

function siteWith(files) {
  const folder = writeApp({ ...angularSide, ...under('app/mapped-ui-select', input), ...files });
  linkPackages(folder);
  return folder;
}

describe('a mapping', { concurrency: 2 }, () => {
  test('replaces the islands of an earlier run', async () => {
    const folder = siteWith();
    await migrate(folder, '--all', '--dir', 'app');
    assert.match(read(folder, template), /bpIsland/);
    writeApp({ 'borderpost.config.json': config }, folder);
    await migrate(folder, '--part', 'ui-select', '--dir', 'app');
    assert.doesNotMatch(read(folder, template), /bpIsland/);
    assert.match(read(folder, template), /<ng-select[^]*bindValue="id"/);
  });

  test("is the manual's own example", () => {
    assert.ok(read(root, 'docs/libraries.md').includes(config));
  });

  const key = 'mappings.directives["ui-select"]';
  const faults = [
    ['"model"', '"modell"', `${key}.modell is not a known key`],
    ['"element": "ng-select",', '', `${key} has no "element" or "attribute"`],
    ['@ng-select/ng-select', './select.ts', `${key}.from is ./select.ts, and there is no such file`],
    ['NgSelectComponent', 'NgSelekt', `${key}.export is NgSelekt, which @ng-select/ng-select does not export`],
    [
      '"searchable"',
      '"serchable"',
      `${key}.inputs["search-enabled"] names serchable, which NgSelectComponent does not`,
    ],
  ];
  for (const [right, wrong, message] of faults) {
    test(`is refused where ${message}`, async () => {
      const folder = siteWith({ 'borderpost.config.json': config.replace(right, wrong) });
      const before = contentsOf(`${folder}/app`);
      const { code, stderr } = await borderpost(['migrate', '--all', '--dir', 'app'], { cwd: folder });
      assert.equal(code, 2);
      assert.ok(stderr.includes(message), stderr);
      assert.deepEqual(contentsOf(`${folder}/app`), before);
    });
  }
});
