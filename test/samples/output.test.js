import { before, describe, test } from 'node:test';
import { assertSameFiles } from './support/diff.js';
import { migrateSamples } from './support/migrate.js';
import { inSamples, samples, textsIn } from './support/samples.js';

describe('migrate writes the output of the sample', () => {
  let migrated;
  before(async () => ({ migrated } = await migrateSamples(samples)));

  samples.forEach(({ name }, index) => {
    test(name, () => {
      const advice = "The output has changed. If that is meant, run 'npm run samples'.";
      assertSameFiles(migrated[index].output, textsIn(inSamples(name, 'output')), advice);
    });
  });
});
