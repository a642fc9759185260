// Every check, then all that `npm test` runs. Each of the three checks counts as one result in the closing line.
import { buildKit } from './lib/build.js';
import { installMissing } from './lib/install.js';
import { binOf, runNode } from './lib/project.js';
import { Tally } from './lib/tally.js';
import { runTests } from './lib/test.js';
import { checkTypes } from './lib/typecheck.js';

const tally = new Tally();
if (await tally.prepare(installMissing)) {
  await tally.prepare(async () => {
    const isBuilt = await tally.prepare(buildKit);
    async function check() {
      await tally.check('Lint', () => runNode([binOf('eslint'), '--max-warnings', '0', '.']));
      await tally.check('Format', () => runNode([binOf('prettier'), '--check', '.']));
      if (isBuilt) await tally.check('Types', checkTypes);
    }
    // The checks and the specs each keep one core busy.
    await Promise.all([check(), runTests(tally, { node: false })]);
    await runTests(tally, { specs: false });
  });
}
tally.close();
