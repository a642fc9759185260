import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { contentsOf, migrate, read, writeSite } from './migrate-support.js';
import { borderpost, writeApp } from './support.js';

const states = `.config(function ($stateProvider) {
  $stateProvider.state('one', { template: '<p>One</p>' }).state('two', { template: '<p>Two</p>' });
});\n`;
const har = '{ "log": { "entries": [] } }';
const fixture = 'angular-side/screens.fixture.spec.js';
const run = (folder, ...args) => borderpost(['migrate', ...args], { cwd: folder });

describe('generated specs', () => {
  test('share a fixture, which takes a recording until a maintainer edits it', async () => {
    const folder = writeSite(states, { 'data/a.har': har, 'data/b c.har': har });
    const { stdout } = await run(folder, 'one', '--recording', 'data/a.har');
    assert.match(
      read(folder, fixture),
      /window\.borderpostFixture = \{\s+modules: \['site'\][^]*'\/base\/data\/a\.har'/,
    );
    assert.match(
      stdout,
      /fixture\.spec\.js',\n {2}'angular-side\/\*\*\/\*\.screen\.spec\.js',\n.*'data\/a\.har', included/,
    );

    await migrate(folder, '--recording', 'data/b c.har');
    assert.match(read(folder, fixture), /recording: '\/base\/data\/b%20c\.har'/);

    const edited = read(folder, fixture).replace('user: undefined', "user: 'admin'");
    writeApp({ [fixture]: edited }, folder);
    const { warnings } = await migrate(folder, 'two', '--recording', 'data/a.har');
    assert.equal(read(folder, fixture), edited);
    assert.match(warnings.join(), /has been edited.*recording: '\/base\/data\/a\.har'/);
  });

  test('import the fixture in an app of modules', async () => {
    const source = `import angular from 'angular';\nangular.module('site', ['ui.router'])${states}`;
    const folder = writeSite('', { 'app/app.js': source });
    await migrate(folder, 'one');
    assert.match(read(folder, fixture), /import '\.\.\/app\/app\.js';\s+export const fixture = /);
    assert.match(
      read(folder, 'angular-side/one.screen.spec.js'),
      /\{ fixture \} from '\.\/screens\.fixture\.spec\.js'/,
    );
  });

  test('are not written with a recording that is none', async () => {
    const folder = writeSite(states, { 'cut.har': '{ "log"', 'other.har': 'null' });
    const before = contentsOf(folder);
    for (const [file, cause] of [
      ['no.har', /no such file/],
      ['cut.har', /JSON/],
      ['other.har', /no HAR file/],
    ]) {
      const { code, stderr } = await run(folder, 'one', '--recording', file);
      assert.equal(code, 2);
      assert.match(stderr, cause);
    }
    assert.deepEqual(contentsOf(folder), before);
  });

  test('lose their parity check on --finish, also if they hold their own options', async () => {
    const folder = writeSite(states);
    await migrate(folder, 'one');
    const start = `describe('one', () => {
  const { checkParity, stateHarness, useStateTesting } = window.borderpostTesting;
  it('opens', () => {});`;
    const check = `

  it('shows and does what its legacy view does', async () => {
    // Each step runs on both, as in (app) => app.click('Save').
    const steps = [];
    expect(await checkParity({ ...options, state, params, steps })).toHaveNoFindings();
  });`;
    writeApp({ 'angular-side/one.screen.spec.js': `${start}${check}\n});\n` }, folder);
    await migrate(folder, 'one', '--finish');
    assert.equal(read(folder, 'angular-side/one.screen.spec.js'), `${start.replace('checkParity, ', '')}\n});\n`);
  });
});
