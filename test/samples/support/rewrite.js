// Usage: npm run samples
import { rmSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { writeApp } from '../../cli/support.js';
import { migrateSamples } from './migrate.js';
import { inSamples, samples, textsIn } from './samples.js';

const { migrated } = await migrateSamples(samples);
const stale = migrated.filter(({ name, output }) => !isDeepStrictEqual(output, textsIn(inSamples(name, 'output'))));
for (const { name, output } of stale) {
  rmSync(inSamples(name, 'output'), { recursive: true, force: true });
  writeApp(output, inSamples(name, 'output'));
  console.log(`Rewrote ${name}`);
}
console.log(`${stale.length} of ${samples.length} outputs changed.`);
