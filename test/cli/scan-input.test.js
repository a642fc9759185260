import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { withProgress } from '../../dist/esm/cli/progress.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { toJson } from '../../dist/esm/cli/commands/scan/to-json.js';
import { decodeText, encodeText } from '../../dist/esm/cli/workspace/text-file.js';
import { inRoot } from '../../scripts/lib/project.js';
import { config, gapsOf, outline, plain, scan } from './scan-support.js';
import { borderpost, writeApp } from './support.js';

const routes = config(`$stateProvider\n.state('café', { url: '/café', templateUrl: 'my views/a.html' });`);
const page = `<div ng-if="a">\n<a ui-sref="café">{{ b | date }}</a>\n<ui-view name="side"></ui-view></div>`;
const scanned = (script, html) => plain(toJson(scan({ 'my app/routes.js': script, 'my views/a.html': html })));

describe('scan gives the same result for', () => {
  const clean = scanned(routes, page);
  const saved = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16LE with no mark': (text) => Buffer.from(text, 'utf16le'),
    'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
    'a stray byte in UTF-8': (text) => Buffer.concat([Buffer.from(`${text} //`), Buffer.of(0xff)]),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
  };
  const spelled = {
    'upper-case HTML': page.replace(/(?<=<\/?)[\w-]+|[\w-]+(?==)/g, (name) => name.toUpperCase()),
    'data- spellings': page.replace(/\b(ng|ui)-/g, 'data-$1-'),
    'x- and colon spellings': page.replace('ng-if', 'x-ng-if').replace('ui-sref', 'ui:sref'),
  };

  it('spaces in paths', () => {
    assert.deepEqual(clean.states[0].links, [
      { kind: 'ui-sref', target: 'café', params: [], file: 'my views/a.html', line: 2 },
    ]);
  });
  for (const [name, save] of Object.entries(saved))
    it(name, () => assert.deepEqual(scanned(save(routes), save(page)), clean));
  for (const [name, html] of Object.entries(spelled)) it(name, () => assert.deepEqual(scanned(routes, html), clean));
});

describe('scan names a file, and goes on, if it', () => {
  const good = config(`$stateProvider.state('a', {});`);
  const bad = {
    'does not parse': ['bad.js', 'var a;\nfunction (', 2, /does not parse/],
    'is too large': ['bad.js', ' '.repeat(2 ** 21 + 1), 1, /limit of 2 MiB/],
    'is not text': ['bad.js', Buffer.from([0, 0, 1, 2]), 1, /not text/],
    'nests code too deep': ['bad.js', `x = ${'['.repeat(500)}${']'.repeat(500)}`, 1, /limit of 400 levels/],
    'nests code deeper than the parser can': ['bad.js', '['.repeat(200_000), 1, /limit of 400 levels/],
    'nests elements too deep': ['bad.html', '<div>'.repeat(200_000), 1, /limit of 400 levels/],
  };
  for (const [name, [file, content, line, reason]] of Object.entries(bad)) {
    it(name, () => {
      const app = scan({ 'good.js': good, [file]: content });
      assert.deepEqual([outline(app), gapsOf(app)], [['a'], [`file ${file}:${line}`]]);
      assert.match(app.unresolved[0].message, reason);
    });
  }

  it('is a link that leads nowhere, among links that loop', () => {
    const folder = writeApp({ 'app/good.js': good });
    for (const [target, link] of [
      ['..', 'app/up'],
      ['app', 'again'],
      ['self.js', 'self.js'],
    ])
      symlinkSync(target, path.join(folder, link));
    const app = scanApp(folder);
    assert.deepEqual([app.states.map(({ file }) => file), gapsOf(app)], [['app/good.js'], ['file self.js:1']]);
  });
});

it('a file is written back as the bytes that it was read from', () => {
  const piece = fc.oneof(
    fc.constantFrom('é', '💩', '€', '\n', '\r\n', 'a').map((text) => [...Buffer.from(text)]),
    fc.uint8Array({ min: 0x80, maxLength: 2 }).map((bytes) => [...bytes]),
  );
  const property = fc.property(fc.constantFrom('//', '\ufeff//'), fc.array(piece), (start, pieces) => {
    const bytes = Buffer.from([...Buffer.from(start), ...pieces.flat()]);
    const { text, format } = decodeText(bytes);
    assert.deepEqual(encodeText(text, format), bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('an endless expression and a bottomless inline template are named, and the rest of the app is read', () => {
  const app = scan({
    'a.js': config(`$stateProvider.state('a', { template: '${'<b>'.repeat(500)}' });`),
    'b.html': `{{ a${' | b'.repeat(50_000)} }}\n{{ a | date }}`,
  });
  assert.deepEqual([gapsOf(app), app.templates[1].filters[0].name], [['template a.js:2', 'template b.html:1'], 'date']);
});

it('a chain of a thousand states is not too deep', () => {
  const chain = Array.from({ length: 1000 }, (_, index) => `.state('s${index}', {})`).join('\n');
  assert.equal(scan(config(`$stateProvider${chain};`)).states.length, 1000);
});

describe('borderpost scan', { concurrency: 2 }, () => {
  it("prints the shop as JSON, with the kit's states and keys", async () => {
    const { code, stdout, stderr } = await borderpost(['scan', inRoot('legacy'), '--json']);
    const { version, states, unresolved } = JSON.parse(stdout);
    // The shop's menus compute their links.
    assert.deepEqual([code, stderr, version, unresolved.filter(({ kind }) => kind !== 'link')], [0, '', 1, []]);
    const state = (name) => states.find((each) => each.name === name);
    const { url, parent, abstract, file, access, default: child } = state('app.private.orders');
    assert.deepEqual(
      [url, parent, abstract, file, access, child],
      ['/orders', 'app.private', true, 'app/orders/orders.states.js', { permit: 'view:orders' }, '.list'],
    );
    assert.deepEqual(state('app.private').access, { permit: { signedIn: true } });
    assert.equal(state('app.private.admin.**').lazy.at(-1).target, 'app/admin/admin.module.js');
    assert.equal(state('app.private.orders.list').lazy[0].key, 'screen');
  });

  it("prints the app's text so that it cannot steer the terminal or forge a line", async () => {
    const folder = writeApp({
      'a.js': config(String.raw`$stateProvider.state('a\u001b[2J\nb', { url: '/a', template: '{{ x | date }}' });`),
    });
    const { code, stdout } = await borderpost(['scan', '--verbose'], { cwd: folder });
    const lines = [
      String.raw`a\u001b[2J\u000ab  /a  a.js:2`,
      '  view       template at a.js:2',
      '  filters    date',
      '',
    ];
    assert.deepEqual(
      [code, stdout.split('\n')],
      [0, [...lines, '1 state in 1 script and 1 template; 0 unresolved, 0 skipped.', '']],
    );
  });

  const failures = {
    'an app on ngRoute': [
      () => [writeApp({ 'a.js': config(`$routeProvider.when('/a', {});`, '$routeProvider') })],
      /ngRoute \(a\.js:2\)/,
    ],
    'a folder with no states': [() => [writeApp({ 'a.js': '' })], /no states are declared in its 1 script/],
    'a folder that is not there': [() => [path.join(writeApp({}), 'gone')], /no such folder/],
    'an unknown option': [() => ['--jsn'], /Did you mean --json/],
  };
  for (const [name, [args, message]] of Object.entries(failures)) {
    it(`exits with 2 and says why for ${name}`, async () => {
      const { code, stdout, stderr } = await borderpost(['scan', ...args()]);
      assert.deepEqual([code, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }

  it('shows progress only on a terminal, and clears it', (t) => {
    const { TERM } = process.env;
    process.env.TERM = 'xterm';
    t.after(() => (process.env.TERM = TERM ?? ''));
    const drawnOn = (isTTY) => {
      const written = [];
      withProgress((onProgress) => scan({ 'a.js': '' }, { onProgress }), {
        isTTY,
        write: (text) => written.push(text),
      });
      return written;
    };
    const drawn = drawnOn(true);
    assert.deepEqual([drawn[0], drawn.at(-1), drawnOn(false)], ['\r\u001b[KReading files 1/1', '\r\u001b[K', []]);
  });
});
