import path from 'node:path';
import { test } from 'node:test';
import { binOf } from '../../scripts/lib/project.js';
import { runIn } from '../support/package.js';
import { assertSamplesBehave } from './support/browser-run.js';
import { migrateSamples } from './support/migrate.js';
import { samples } from './support/samples.js';

test("today's screens and the released commit's compile strictly, and do what their originals do", async () => {
  const site = await migrateSamples(samples);
  await runIn(path.join(site.folder, 'angular-side'), process.execPath, [binOf('webpack-cli')]);
  await assertSamplesBehave(site);
});
