import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, test } from 'node:test';
import { loadConfig } from '../../dist/esm/cli/config/load-config.js';
import { verifySettingsOf } from '../../dist/esm/cli/config/verify-settings.js';
import { aspects } from '../../dist/esm/cli/config/verify-types.js';
import { readJson } from '../../scripts/lib/project.js';
import { writeApp } from './support.js';

const name = 'borderpost.config.json';
const configOf = (verify) => JSON.stringify({ version: 1, verify }, null, 2);
const settingsIn = (folder, flags, env = {}) => verifySettingsOf(loadConfig(folder), flags, env);
const settingsOf = (verify, flags, env) => settingsIn(writeApp({ [name]: configOf(verify) }), flags, env);
const signIn = (...steps) => ({ users: { ann: { signIn: steps } } });
const journey = (more) => ({ name: 'buy', steps: [{ open: '/' }], ...more });

describe('the configuration', () => {
  test('has a default for everything', () => {
    assert.deepEqual(settingsIn(writeApp({})), {
      users: { guest: {} },
      params: {},
      journeys: [],
      seed: 1,
      budget: { steps: 12, seconds: 20 },
      origins: [],
      allowWrites: [],
      exclude: { states: [], controls: [], urls: [], regions: [] },
      compare: aspects,
      viewport: { width: 1280, height: 800 },
    });
  });

  test('has its schema in the package', () => {
    assert.ok(readJson('package.json').files.includes('config.schema.json'));
  });

  test('puts flags over the file, and the file over the defaults', () => {
    const settings = settingsOf({ seed: 7, budget: { steps: 0 } }, { seed: 0, pixels: false });
    assert.deepEqual([settings.seed, settings.budget], [0, { steps: 0, seconds: 20 }]);
    assert.deepEqual(settings.compare, aspects.slice(0, -1));
  });

  test('is looked for up to the package root, and no further', () => {
    const root = writeApp({
      'package.json': '{}',
      [name]: configOf({ seed: 2 }),
      'app/src/a.js': '',
      'other/package.json': '{}',
      'other.json': configOf({ seed: 3 }),
    });
    assert.equal(settingsIn(path.join(root, 'app/src')).seed, 2);
    assert.equal(settingsIn(path.join(root, 'other')).seed, 1);
    assert.equal(loadConfig(root, path.join(root, 'other.json')).values.verify.seed, 3);
    assert.throws(() => loadConfig(root, path.join(root, 'none.json')), /none\.json: it does not exist/);
  });

  test('may have a byte-order mark, CRLF and UTF-16', () => {
    const text = `\ufeff${configOf({ seed: 5 }).replaceAll('\n', '\r\n')}`;
    for (const encoding of ['utf8', 'utf16le']) {
      assert.equal(settingsIn(writeApp({ [name]: Buffer.from(text, encoding) })).seed, 5);
    }
  });

  test('fills in variables once, and leaves an escaped one', () => {
    const { users } = settingsOf(signIn({ type: '#p', text: '${A}-$${A}' }), {}, { A: '$&${B}' });
    assert.equal(users.ann.signIn[0].text, '$&${B}-${A}');
  });

  test("finds a browser state beside the file, and lets the flag replace the first user's sign-in", () => {
    const users = { ann: { signIn: [{ type: '#p', text: '${UNSET}' }] }, bob: { browserState: 'bob.json' } };
    const state = '{ "cookies": [], "origins": [] }';
    const folder = writeApp({ [name]: configOf({ users }), 'bob.json': state, 'ann.json': state, 'bad.json': 'token' });
    assert.deepEqual(settingsIn(folder, { browserState: path.join(folder, 'ann.json') }).users, {
      ann: { browserState: path.join(folder, 'ann.json') },
      bob: { browserState: path.join(folder, 'bob.json') },
    });
    assert.throws(
      () => settingsIn(folder, { browserState: path.join(folder, 'bad.json') }),
      /bad\.json: it is not JSON/,
    );
  });

  for (const [what, text, message] of [
    ['an empty file', '', /:1: it is not JSON/],
    ['a last comma', '{\n"version": 1,\n}', /:3: it is not JSON .*no comma/],
    ['a list', '[]', /the file is a list\. Make it an object/],
    ['a repeated key', '{ "version": 1, "verify": { "seed": 1,\n"seed": 2 } }', /:2: the key "seed" is there twice/],
    ['no version', '{}', /Add "version": 1/],
    ['a later version', '{ "version": 2, "eject": {} }', /version is 2, .* up to 1\. Update Borderpost/],
    ['an unknown key', configOf({ sed: 1 }), /:4: verify\.sed is not a known key\. .*seed/],
    ['a key that every object has', configOf({ constructor: 1 }), /verify\.constructor is not a known key/],
    ['a wrong type', configOf({ budget: { steps: '3' } }), /:5: verify\.budget\.steps is a text\. Make it a whole/],
    ['null', configOf({ exclude: null }), /verify\.exclude is null/],
    ['a number out of range', configOf({ budget: { seconds: 0 } }), /verify\.budget\.seconds must be .*greater than 0/],
    ['an unknown aspect', configOf({ compare: ['colour'] }), /compare\[0\] is "colour"\. Use one of address/],
    ['nothing to compare', configOf({ compare: [] }), /verify\.compare is empty/],
    ['a bad param', configOf({ params: { 'a.b': { id: [] } } }), /params\["a\.b"\]\.id is a list/],
    ['a misspelt step', configOf(signIn({ clik: 'a' })), /signIn\[0\]\.clik is not a known key/],
    ['two actions in a step', configOf(signIn({ click: 'a', press: 'b' })), /signIn\[0\] is not exactly one/],
    ['half a step', configOf(signIn({ type: 'a' })), /signIn\[0\] has no "text"/],
    ['an unset variable', configOf(signIn({ type: 'a', text: '${PASS}' })), /signIn\[0\]\.text uses .* Set PASS/],
    ['an origin with a path', configOf({ origins: ['https://a.test/api'] }), /origins\[0\] is not an origin/],
    ['an origin with a star', configOf({ origins: ['https://*.a.test'] }), /origins\[0\] is not an origin/],
    ['an unknown user', configOf({ journeys: [journey({ user: 'ann' })] }), /user is not in .* guest/],
    ['a repeated journey', configOf({ journeys: [journey(), journey()] }), /journeys\[1\]\.name is that of/],
    ['a journey with no start', configOf({ journeys: [journey({ steps: [{ back: true }] })] }), /opens no address/],
  ]) {
    test(`refuses ${what}, and names the file`, () => {
      const read = () => settingsIn(writeApp({ [name]: text }));
      assert.throws(read, { name: 'UserError', message });
      assert.throws(read, /borderpost\.config\.json:\d+: /);
    });
  }
});
