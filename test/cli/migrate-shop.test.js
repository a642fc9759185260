import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import { inRoot } from '../../scripts/lib/project.js';
import { migrate, read } from './migrate-support.js';
import { buildCopy, migratedShop } from './shop-copy.js';

describe('a copy of the shop, migrated with --all', () => {
  let home, shop, screens;

  before(async () => ({ home, shop, screens } = await migratedShop()));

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

  test('writes the cart with the types that its services declare', () => {
    assert.doesNotMatch(read(shop, 'app/cart/cart.screen.ts'), /\bany\b/);
    assert.doesNotMatch(read(shop, 'app/cart/cart.screen.html'), /\?\.|\?\?|\$any|bpText/);
  });

  test('builds ahead of time and passes the journeys, with no legacy view to fall back on', async () => {
    const { unused } = await migrate(home, '--all', '--finish', '--dir', 'legacy');
    const templates = unused.filter((file) => file.endsWith('.html'));
    const parts = ['app/common/stock-level.html', 'app/products/product-card.html'];
    assert.equal(templates.filter((file) => !parts.includes(file)).length, screens.length, templates.join('\n'));
    assert.deepEqual(
      [...parts, 'app/common/money.filter.js'].filter((file) => !unused.includes(file)),
      [],
    );
    for (const file of templates) rmSync(path.join(shop, file));

    await buildCopy(home);
    const journeys = ['access', 'screens'].map((name) => inRoot(`test/shop/${name}.test.js`));
    const env = { ...process.env, SHOP_DIR: shop, NODE_TEST_CONTEXT: undefined };
    const run = spawnSync(process.execPath, ['--test', '--test-reporter=tap', ...journeys], { env, encoding: 'utf8' });
    assert.match(run.stdout, /^# pass [1-9]\d+\n# fail 0$/m);
  });
});
