import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import { binOf, inRoot } from '../../scripts/lib/project.js';
import { runIn } from '../support/package.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { linkPackages, migrate, read } from './migrate-support.js';

describe('a copy of the shop, migrated with --all', () => {
  const home = temporaryFolder();
  const shop = path.join(home, 'legacy');
  let screens;

  before(async () => {
    cpSync(inRoot('legacy'), shop, {
      recursive: true,
      filter: (file) => !/[\\/]legacy[\\/](dist|\.cache)$/.test(file),
    });
    writeFileSync(path.join(home, 'package.json'), '{ "type": "module" }\n');
    linkPackages(home);
    ({ screens } = await migrate(home, '--all', '--dir', 'legacy'));
  });

  test('has no blocked screen', () => {
    assert.ok(screens.length >= 14);
    assert.deepEqual(
      screens.flatMap(({ blockers }) => blockers),
      [],
    );
  });

  test('has the screen that the manual shows', () => {
    const manual = readFileSync(inRoot('docs/migrating-a-screen.md'), 'utf8');
    const shown = [...manual.matchAll(/<!-- generated: (\S+) -->\s+```\w+\n([^]*?)```/g)];
    assert.ok(shown.length >= 2);
    const bare = (text) => text.replace(/\s+/g, '');
    for (const [, file, code] of shown) assert.ok(bare(read(home, file)).includes(bare(code)), read(home, file));
  });

  test('builds ahead of time and passes the journeys, with no legacy view to fall back on', async () => {
    const { unused } = await migrate(home, '--all', '--finish', '--dir', 'legacy');
    const templates = unused.filter((file) => file.endsWith('.html'));
    assert.equal(templates.length, screens.length);
    for (const file of templates) rmSync(path.join(shop, file));

    await runIn(home, process.execPath, [binOf('webpack-cli'), '--config', 'legacy/webpack.config.js']);
    const journeys = ['access', 'screens'].map((name) => inRoot(`test/shop/${name}.test.js`));
    const env = { ...process.env, SHOP_DIR: shop, NODE_TEST_CONTEXT: undefined };
    const run = spawnSync(process.execPath, ['--test', '--test-reporter=tap', ...journeys], { env, encoding: 'utf8' });
    assert.match(run.stdout, /^# pass [1-9]\d+\n# fail 0$/m);
  });
});
