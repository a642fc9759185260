// Usage: node scripts/test.js [--specs | --node] [PATH...]
import { parseArgs } from 'node:util';
import { installMissing } from './lib/install.js';
import { Tally } from './lib/tally.js';
import { runTests } from './lib/test.js';

const { values, positionals } = parseArgs({
  options: { specs: { type: 'boolean' }, node: { type: 'boolean' } },
  allowPositionals: true,
});

const tally = new Tally();
if (await tally.prepare(installMissing)) {
  const selection = { specs: values.specs || !values.node, node: values.node || !values.specs, filters: positionals };
  await tally.prepare(() => runTests(tally, selection));
}
tally.close();
