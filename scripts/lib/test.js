import { buildKit, buildShop } from './build.js';
import { binOf, runNode, ScriptError } from './project.js';
import { findNodeTests, findSpecs, findZoneSpecs } from './test-files.js';

async function provideBrowser() {
  // Imported late: on a fresh clone, its dependencies have only just been installed.
  const { ensureChromium } = await import('../../test/support/browser.js');
  try {
    process.env.CHROME_BIN = ensureChromium();
  } catch (error) {
    throw new ScriptError(error.message);
  }
}

async function runSpecs(tally, filters) {
  const karma = (flags) => (counts) =>
    runNode([binOf('karma'), 'start', `--counts=${counts}`, `--only=${filters.join(',')}`, ...flags]);
  await tally.runner('Specs', karma([]));
  if (findZoneSpecs(filters).length) await tally.runner('Angular specs, with zone.js', karma(['--zone']));
}

async function runNodeTests(tally, filters) {
  const files = findNodeTests(filters);
  if (!files.length) return tally.fail('Found no *.test.js file to run.');
  const built = await tally.prepare(async () => {
    await buildKit();
    if (!filters.length || files.some((file) => /^(test\/shop|legacy)\//.test(file))) await buildShop();
    // Imported late, as above.
    if (!filters.length) await (await import('../../test/support/package.js')).packKit();
  });
  if (!built) return;
  await tally.runner('Node tests', (counts) =>
    runNode([
      '--test',
      // The files share dist/ and the packed kit, so they run side by side only once both are made.
      `--test-concurrency=${filters.length ? 1 : 2}`,
      '--test-timeout=900000',
      ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
      `--test-reporter=${new URL('node-test-counts.js', import.meta.url)}`,
      `--test-reporter-destination=${counts}`,
      ...files,
    ]),
  );
}

/** Runs the Karma specs and the Node tests. With filters, a runner that has no matching file is left out. */
export async function runTests(tally, { specs = true, node = true, filters = [] } = {}) {
  for (const filter of filters) {
    const matches = [...(specs ? findSpecs([filter]) : []), ...(node ? findNodeTests([filter]) : [])];
    if (!matches.length) return tally.fail(`No test file starts with "${filter}". Give a path such as src/router.`);
  }
  if (!(await tally.prepare(provideBrowser))) return;
  if (specs && (!filters.length || findSpecs(filters).length)) await runSpecs(tally, filters);
  if (node && (!filters.length || findNodeTests(filters).length)) await runNodeTests(tally, filters);
}
