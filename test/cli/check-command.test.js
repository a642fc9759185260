import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { codes } from '../../dist/esm/cli/diagnostics/check-codes.js';
import { inRoot } from '../../scripts/lib/project.js';
import { appWith, run, states } from './check-support.js';
import { borderpost, writeApp } from './support.js';

const listener = (event) => `$rootScope.$on('${event}', angular.noop);`;
const listening = (...events) => ({ 'my app/a (1).js': run(['$rootScope'], events.map(listener).join('\n')) });
const check = (cwd, ...args) => borderpost(['check', ...args], { cwd });

describe('borderpost check', { concurrency: 2 }, () => {
  it('finds nothing in the shop', async () => {
    const { code, stdout } = await check(inRoot('.'), 'legacy');
    assert.match(stdout, /^No findings in \d+ states\.$/m);
    assert.equal(code, 0);
  });

  it('prints each place, gives a shared remedy once, names a broken file, and exits with 1', async () => {
    const app = appWith({ ...listening('$stateChangeSuccess', '$stateChangeError'), 'broken.js': '\nfunction (' });
    const { code, stdout } = await check(app);
    assert.equal(code, 1);
    assert.match(
      stdout,
      /\n\nerror state-event: .*\n {2}my app.a \(1\)\.js:2 .*onSuccess\.\n {2}my app.a \(1\)\.js:3 .*\n {2}Remedy: /,
    );
    assert.match(stdout, /^error unread-file: .*\n {2}broken\.js:2 /);
    assert.match(stdout, /^3 errors in 1 state\.$/m);
  });

  it('exits with 0 on notes and on ignored codes', async () => {
    const app = appWith({
      ...listening('$stateChangeSuccess'),
      'module.js': `angular.module('app', ['ui.router.state.events']).run(function ($http) {});`,
    });
    const { code, stdout } = await check(app, '--json', '--ignore', 'implicit-injection');
    const { findings, router } = JSON.parse(stdout);
    assert.deepEqual([code, router, findings.map(({ severity }) => severity)], [0, '1.x', ['note']]);
  });

  it('exits with 2 on a failed run', async () => {
    const empty = writeApp({ 'a.js': 'var a;' });
    for (const [args, reason] of [
      [['--json'], /no states/],
      [['--ignore', 'typo'], /The codes are/],
      [['--update-baseline'], /--baseline FILE/],
    ]) {
      const { code, stdout, stderr } = await check(empty, ...args);
      assert.deepEqual([code, stdout], [2, '']);
      assert.match(stderr, reason);
    }
  });

  it("keeps a state's name from steering the terminal or forging a line", async () => {
    const { stdout } = await check(appWith({ 'a.js': states(String.raw`.state('x.\u001b[2J\nNo findings', {})`) }));
    assert.ok(stdout.includes(String.raw`x.\u001b[2J\u000aNo findings`), stdout);
  });

  it('writes SARIF with paths from the working folder', async () => {
    const app = appWith(listening('$stateChangeSuccess', '$stateChangeSuccess'));
    const { code, stdout } = await check(path.dirname(app), path.basename(app), '--sarif');
    const { version, runs } = JSON.parse(stdout);
    const [first, second] = runs[0].results;
    assert.deepEqual([code, version, first.level], [1, '2.1.0', 'error']);
    assert.equal(runs[0].tool.driver.rules[first.ruleIndex].id, first.ruleId);
    assert.deepEqual(first.locations[0].physicalLocation, {
      artifactLocation: { uri: `${path.basename(app)}/my%20app/a%20%281%29.js`, uriBaseId: 'SRCROOT' },
      region: { startLine: 2 },
    });
    assert.notDeepEqual(first.partialFingerprints, second.partialFingerprints);
  });

  it('fails on new findings only, wherever the old ones move', async () => {
    const app = appWith(listening('$stateChangeSuccess', '$stateChangeError'));
    assert.equal((await check(app, '--baseline', 'ci/known.json', '--update-baseline')).code, 0);

    writeApp(listening('other', 'other', '$stateChangeSuccess'), app);
    const moved = await check(app, '--baseline', 'ci/known.json');
    assert.equal(moved.code, 0);
    assert.match(moved.stdout, /accepts 1 finding\. It still lists 1 /);

    writeApp(listening('$stateChangeSuccess', '$stateChangeSuccess', '$stateNotFound'), app);
    const added = await check(app, '--baseline', 'ci/known.json', '--json');
    assert.deepEqual([added.code, JSON.parse(added.stdout).findings.map(({ line }) => line)], [1, [3, 4]]);
  });

  it('reads a baseline of format 1, and neither reads nor overwrites any other file', async () => {
    const entry = { code: 'state-event', file: 'my app/a (1).js', subject: '$stateChangeSuccess', count: 1 };
    const later = JSON.stringify({ formatVersion: 2 });
    const app = appWith({
      ...listening('$stateChangeSuccess'),
      'one.json': `\ufeff${JSON.stringify({ formatVersion: 1, findings: [entry] })}`,
      'later.json': later,
    });
    assert.equal((await check(app, '--baseline', 'one.json')).code, 0);
    for (const [args, reason] of [
      [['later.json', '--update-baseline'], /format 2.*Update Borderpost/],
      [['package.json', '--update-baseline'], /not a baseline/],
      [['absent.json'], /--update-baseline/],
    ]) {
      const { code, stderr } = await check(app, '--baseline', ...args);
      assert.equal(code, 2);
      assert.match(stderr, reason);
    }
    assert.equal(readFileSync(path.join(app, 'later.json'), 'utf8'), later);
  });

  it('has each of its codes in the manual', () => {
    const documented = [
      ...readFileSync(inRoot('docs/check.md'), 'utf8').matchAll(/^\| `([a-z-]+)` +\| (?:error|warning|note) /gm),
    ];
    assert.deepEqual(documented.map(([, code]) => code).sort(), [...codes].sort());
  });
});

describe('a file that check cannot read', () => {
  it('is a finding, be it a script or a manifest, unless that is accepted', async () => {
    const app = appWith({ 'broken.js': '\nfunction (', 'bower.json': '{ "name": "a", }' });
    const { code, stdout } = await borderpost(['check', app, '--json']);
    const places = JSON.parse(stdout).findings.map((one) => `${one.code} ${one.file}:${one.line}`);
    assert.deepEqual([code, places], [1, ['unread-file bower.json:1', 'unread-file broken.js:2']]);
    const accepted = await borderpost(['check', app, '--ignore', 'unread-file']);
    assert.deepEqual([accepted.code, /broken\.js:2 /.test(accepted.stdout)], [0, true]);
  });
});
