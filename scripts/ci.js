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
    await tally.check('Lint', () => runNode([binOf('eslint'), '--max-warnings', '0', '.']));
    await tally.check('Format', () => runNode([binOf('prettier'), '--check', '.']));
    if (await tally.prepare(buildKit)) await tally.check('Types', checkTypes);
    await runTests(tally);
  });
}
tally.close();
