// The sizes and counts of docs/figures.md. Those of an Angular screen are held in test/versions.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { openStage } from '../../bench/lib/stage.js';
import { countWatchers } from '../../bench/measures/directives.js';
import { countMoves } from '../../bench/measures/navigation.js';
import { gzipBytes } from '../../bench/measures/start.js';

let stage;
before(async () => {
  stage = await openStage();
});
after(() => stage?.close());

// Just above today's sizes, so that growth is a decision. The targets are in docs/figures.md.
for (const [name, limit] of Object.entries({ borderpost: 21_200, 'borderpost-extras': 9600 })) {
  test(`${name}.min.js has at most ${limit} gzip bytes`, () => {
    const bytes = gzipBytes(`dist/${name}.min.js`);
    assert.ok(bytes <= limit, `It has ${bytes}.`);
  });
}

test('a guarded move has no more digests or transitions than a bare one', async () => {
  const bare = await countMoves(stage, 'bare', 10);
  assert.equal(bare.transitions, 10);
  assert.deepEqual(await countMoves(stage, 'kit', 10), bare);
});

test('a constant rule has no watcher', async () => {
  const bare = await countWatchers(stage, 'bare');
  assert.ok(bare >= 1000);
  for (const name of ['bp-show', 'bp-if']) assert.equal(await countWatchers(stage, name), bare, name);
});
