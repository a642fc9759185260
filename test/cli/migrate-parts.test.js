import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { contentsOf, migrate, read, writeSite } from './migrate-support.js';
import { borderpost } from './support.js';

const statesShowing = (templates) =>
  `.config(function ($stateProvider) { $stateProvider${Object.entries(templates)
    .map(([name, template]) => `.state('${name}', { template: '<p>${name}</p>${template}' })`)
    .join('')}; });`;

const badge = `.component('badge', { bindings: { count: '<' }, template: '<b>{{ $ctrl.count }}</b>' })`;
const shelf = `.component('shelf', { template: '<div><badge count="1"></badge></div>' })`;
const run = (folder, ...args) => migrate(folder, '--dir', 'app', ...args);
const verdictsOf = (list) => Object.fromEntries(list.map(({ state, name, result }) => [state ?? name, result]));

test('a twin is written once, kept as it was edited, and written anew once it is deleted', async () => {
  const uses = { one: '<shelf></shelf>', two: '<shelf></shelf>', three: '<badge count="3"></badge>' };
  const folder = writeSite(badge + shelf + statesShowing(uses));
  const first = await run(folder, 'one');
  assert.deepEqual(verdictsOf(first.parts), { badge: 'converted', shelf: 'converted' });
  assert.deepEqual(first.screens[0].elements, { angular: 5, all: 5 });

  const [file] = first.parts[0].files;
  writeFileSync(path.join(folder, file), `// Edited\n${read(folder, file)}`);
  const second = await run(folder, 'two');
  assert.deepEqual(
    second.parts.map(({ unchanged }) => unchanged),
    [true, true],
  );
  assert.deepEqual(second.screens[0].elements, first.screens[0].elements);
  assert.match(read(folder, file), /^\/\/ Edited/);

  for (const one of first.parts[0].files) rmSync(path.join(folder, one));
  const third = await run(folder, 'three');
  assert.deepEqual(third.parts[0].files, first.parts[0].files);
  assert.equal(JSON.parse(read(folder, 'angular-side/parts.json')).parts.length, 2);
});

test('--no-parts leaves a part as an island', async () => {
  const { screens, parts } = await run(
    writeSite(badge + statesShowing({ one: '<badge></badge>' })),
    'one',
    '--no-parts',
  );
  assert.deepEqual([screens[0].islands.map(({ code }) => code), parts], [['own-directive'], []]);
});

test('a twin that would not compile is an island in its users, at any depth, and leaves no file', async () => {
  const broken = `.component('badge', { template: '<b></b>', controller: function () { this.icon = require('./gone.js'); } })`;
  const folder = writeSite(broken + shelf + statesShowing({ one: '<shelf></shelf>' }));
  const { code, screens, parts } = await run(folder, 'one');
  assert.deepEqual(verdictsOf([...screens, ...parts]), { one: 'islands', badge: 'blocked', shelf: 'islands' });
  assert.deepEqual([code, screens[0].elements], [0, { angular: 3, all: 4 }]);
  assert.deepEqual(
    Object.keys(contentsOf(folder)).filter((file) => file.includes('badge')),
    [],
  );
});

test('a part that keeps state gets a twin only when nothing goes on using the legacy one', async () => {
  const ticket = `.directive('ticket', function () {
    var last = 0;
    return { scope: {}, template: '{{ number }}', controller: function ($scope) { $scope.number = ++last; } };
  })`;
  const folder = writeSite(ticket + statesShowing({ one: '<ticket></ticket>', two: '<ticket></ticket>' }));
  const [{ blockers }] = (await run(folder, 'one', '--dry-run')).parts;
  assert.equal(blockers[0].code, 'part-keeps-state');
  assert.match(blockers[0].message, /'last'.*the state 'two'/);
  assert.deepEqual(verdictsOf((await run(folder, '--all', '--dry-run')).parts), { ticket: 'converted' });
});

test('a record of parts that cannot be read stops the run, and nothing is written', async () => {
  const records = { '<<<<<<<': /as JSON/, '{ "version": 2 }': /Upgrade/, '{ "version": 1, "parts": [{}] }': /no list/ };
  for (const [text, message] of Object.entries(records)) {
    const folder = writeSite(badge + statesShowing({ one: '<badge></badge>' }), { 'angular-side/parts.json': text });
    const before = contentsOf(folder);
    const { code, stderr } = await borderpost(['migrate', 'one', '--dir', 'app'], { cwd: folder });
    assert.equal(code, 2);
    assert.match(stderr, message);
    assert.deepEqual(contentsOf(folder), before);
  }
});
