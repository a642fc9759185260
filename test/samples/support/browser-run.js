// Walks migrated samples beside their originals, in one run of Karma.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { binOf, inRoot, listFiles } from '../../../scripts/lib/project.js';
import { writeApp } from '../../cli/support.js';
import { runIn } from '../../support/package.js';
import { inSamples, isPicked, readWalk, releasedNames, textsIn, under } from './samples.js';
import { movesServices, originalOf, specCountOf } from './services.js';

/** As plain scripts, TypeScript files find each other's exports on the window. */
const asScript = (code) => ts.transpile(code.replace(/^(import .*|export )/gm, ''), { target: 'ES2020' });

const selectorsIn = (files) => Object.values(files).flatMap((text) => /^ {2}selector: '(.*)',$/m.exec(text)?.[1] ?? []);

const releasedWalks = () =>
  releasedNames.filter(isPicked).map((name) => ({
    ...readWalk(inSamples('released/app', name, 'walk.json')),
    name,
    selectors: selectorsIn(textsIn(inSamples('released/angular-side', name))),
  }));

/** What selects a sample's twins, or feeds their bindings, in lower case. Angular keeps no such attribute on the element. */
function twinAttributesOf(folder, sample) {
  const record = path.join(folder, 'angular-side/parts.json');
  const { parts = [] } = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')) : {};
  return parts
    .filter(({ place }) => place.file.startsWith(`${sample}/`) || place.file === 'common.js')
    .flatMap(({ name, twin }) => [
      name,
      twin.attribute?.replaceAll('-', '') ?? name,
      ...twin.bindings.flatMap((binding) => [binding.attribute, binding.name]),
    ])
    .map((name) => name.toLowerCase());
}

function walksOf(folder, migrated) {
  const converted = migrated.filter(({ screens }) => screens.some(({ result }) => result !== 'blocked'));
  for (const { name, walk, screens } of converted) {
    const isWarnedOf = screens.some(({ warnings }) => warnings.length);
    assert.ok(!walk.differs || isWarnedOf, `'${name}' may differ from its original only if migrate warns of that.`);
  }
  return converted.map(({ name, walk, output, isFree }) => ({
    ...walk,
    name,
    selectors: selectorsIn(output),
    twinAttributes: twinAttributesOf(folder, name),
    isFree: isFree && !walk.legacySetUp,
  }));
}

function writeScripts(folder, walks, withServices) {
  const typed = Object.entries(textsIn(path.join(folder, 'app'))).filter(([file]) => file.endsWith('.ts'));
  const snapshot = listFiles('src/cli').find((file) => file.endsWith('/snapshot.fixture.ts'));
  const files = {
    ...under('released', textsIn(inSamples('released/app'))),
    'test/originals.js': withServices.map((sample) => originalOf(sample, asScript)).join('\n'),
    'test/typed.js': typed.map(([, code]) => asScript(code)).join('\n'),
    'test/snapshot.js': `(() => { ${asScript(readFileSync(inRoot(snapshot), 'utf8'))} window.snapshot = snapshot; })();`,
    'test/walks.js': `window.walks = ${JSON.stringify(walks)};`,
    'test/with-specs.json': JSON.stringify(walks.filter(({ specs }) => specs).map(({ name }) => name)),
    'app/angular-dist/free.html':
      '<!doctype html><meta charset="utf-8"><base href="/angular-dist/"><script src="angular-side.js"></script><script src="/base/test/snapshot.js"></script>',
    'test/free-walk.js': readFileSync(inSamples('support/free-walk.js')),
    'test/bootstrap-walk.js': readFileSync(inSamples('support/bootstrap-walk.js')),
    'test/walk.js': readFileSync(inSamples('support/walk.js')),
  };
  writeApp(files, folder);
}

/** The Angular side has to be built first, into `app/angular-dist`. */
export async function assertSamplesBehave({ folder, migrated }) {
  const walks = [...walksOf(folder, migrated), ...releasedWalks()];
  const withServices = migrated.filter(({ walk }) => movesServices(walk));
  writeScripts(folder, walks, withServices);
  const printed = await runIn(folder, process.execPath, [binOf('karma'), 'start', 'karma.conf.cjs']);

  const pending = walks.flatMap((walk) => Object.entries(walk.pending ?? {}));
  for (const [state, reason] of pending) {
    const lines = printed.split('\n').filter((line) => line.includes('Pending: ') && line.includes(`'${state}'`));
    assert.ok(
      lines.some((line) => line.includes(reason)),
      `No spec of '${state}' is pending because ${reason}:\n${printed}`,
    );
  }
  // Each screen has two generated specs. With no text to compare, one is pending, and with no way in, both are.
  const generated = 2 * walks.filter(({ specs }) => specs).flatMap(({ selectors }) => selectors).length;
  const skipped = pending.reduce((sum, [, reason]) => sum + (reason.includes('no text') ? 1 : 2), 0);
  // A sample's own specs run before and after its services have moved.
  const own = withServices.reduce((sum, sample) => sum + 2 * specCountOf(sample), 0);
  const total = walks.length + generated + own;
  assert.match(printed, new RegExp(`Executed ${total - skipped} of ${total}\\b.*SUCCESS`), printed);
}
