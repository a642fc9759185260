import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { checkedPlanOf } from '../../dist/esm/cli/commands/notes.js';
import { refreshNotes } from '../../dist/esm/cli/commands/refresh-notes.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { inRoot } from '../../scripts/lib/project.js';
import { appWith, manifest, states } from './check-support.js';
import { borderpost, writeApp } from './support.js';

const plan = (cwd, ...args) => borderpost(['plan', ...args], { cwd });
const noteOf = (folder, file) => readFileSync(path.join(folder, 'migration-notes', file), 'utf8');
const stateOf = (files, name) => checkedPlanOf(scanApp(appWith(files))).states.find((state) => state.name === name);
const screenWithIsland = (key) => `import { islands } from './a.islands';
@Component({ template: '<i [bpIsland]="islands.${key}"></i>' }) export class A { islands = islands; }`;

describe('borderpost plan', { concurrency: 2 }, () => {
  it("has the shop's notes current", async () => {
    const { code, stdout, stderr } = await plan(inRoot('.'), '--check');
    assert.equal(code, 0, `${stdout}${stderr}Run: npm run notes`);
  });

  it('writes notes that hold wherever the project is, finds them stale, and refreshes them', async () => {
    const first = writeApp({
      ...manifest('0.3.1'),
      'my app/module.js': `angular.module('app', ['ui.router']);`,
      'my app/a.js': states(`.state('a', { url: '/a', template: '<p>A</p>', data: { roles: ['admin'] } })`),
      'my app/old.js': states(`.state('old', { template: '<p>Old</p>' })`),
    });
    const { code, stdout } = await plan(first, 'my app', '--exclude', 'old.js');
    assert.equal(code, 0);
    assert.match(
      stdout,
      /^0% of the app's code needs no AngularJS[^]*0 of 1 screen on Angular[^]*ui-router 0\.3\.1[^]*1\. a {2}Converts whole/,
    );
    assert.match(noteOf(first, 'screens/a.md'), /\(\.\.\/\.\.\/my%20app\/a\.js#L2\)[^]*`data\.roles: \['admin'\]`/);

    const moved = writeApp({});
    cpSync(first, moved, { recursive: true });
    assert.equal((await plan(moved, '--check')).code, 0);

    writeApp({ 'my app/b.js': states(`.state('b', { template: '<p>B</p>' })`) }, moved);
    const screens = () => readdirSync(path.join(moved, 'migration-notes/screens'));
    const stale = await plan(moved, '--check');
    assert.deepEqual([stale.code, screens()], [1, ['a.md']]);
    assert.match(stale.stdout, /screens.b\.md/);

    assert.equal(refreshNotes(path.join(moved, 'my app')), path.join(moved, 'migration-notes'));
    assert.deepEqual(screens(), ['a.md', 'b.md']);
  });

  it('only warns when a refresh meets notes of a later release', (t) => {
    const stderr = t.mock.method(process.stderr, 'write', () => true);
    assert.equal(refreshNotes(appWith({ 'migration-notes/source.json': '{ "formatVersion": 2 }' })), undefined);
    assert.match(stderr.mock.calls[0].arguments[0], /not refreshed.*format 2/);
  });

  it('makes no notes for a folder without states, and refreshes none that are about another app', async () => {
    const empty = writeApp({ 'a.js': 'var a;' });
    const { code, stderr } = await plan(empty);
    assert.match(stderr, /no states/);
    assert.deepEqual([code, existsSync(path.join(empty, 'migration-notes'))], [2, false]);
    assert.equal(refreshNotes(appWith({})), undefined);
  });
});

describe("a screen's facts", () => {
  it('take their status, islands and blockers from the converter', () => {
    const chain = `.state('frame', { template: '<ui-view></ui-view>' })
      .state('mixed', { templateUrl: 'mixed.html' })
      .state('chosen', { templateProvider: () => window.page })
      .state('both', { template: '<p>Old</p>', screen: 'Both' })
      .state('new', { screen: 'New' })
      .state('half', { views: { '': { screen: 'Half' }, side: { template: '<p>Side</p>' } } })`;
    const html = `<h1>Mixed</h1><p>Text</p>\n<uib-rating max="5"></uib-rating>\n<uib-pager></uib-pager>`;
    const planned = checkedPlanOf(scanApp(appWith({ 'a.js': states(chain), 'mixed.html': html }))).states;
    const screens = Object.fromEntries(planned.map(({ name, screen }) => [name, screen]));
    assert.deepEqual(
      planned.map(({ name, screen }) => `${name} ${screen?.status}`),
      [
        'both switched',
        'chosen blocked',
        'frame undefined',
        'half ready',
        'home ready',
        'mixed islands',
        'new migrated',
      ],
    );
    const places = (remarks) => remarks.map(({ file, line }) => `${file}:${line}`);
    assert.deepEqual(places(screens.mixed.islands), ['mixed.html:2', 'mixed.html:3']);
    assert.deepEqual(places(screens.chosen.blockers), ['a.js:4']);
  });

  it('are the same whatever the encoding and the line ends of the source', () => {
    const files = {
      'a.js': states(`.state('café', { templateUrl: 'a.html',\ncontroller: function ($http) {\nthis.a = 1; } })`),
      'a.html': '<h1>Café</h1>\n<p>Text</p>\n<uib-rating max="5"></uib-rating>\n',
    };
    const planAs = (encode) =>
      checkedPlanOf(
        scanApp(appWith(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, encode(text)])))),
      );
    const clean = planAs((text) => text);
    assert.equal(clean.states[0].screen.islands[0].line, 3);
    assert.deepEqual(
      planAs((text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')),
      clean,
    );
    assert.deepEqual(
      planAs((text) => Buffer.from(text, 'latin1')),
      clean,
    );
  });

  it('list the islands that an Angular screen still has', () => {
    const files = {
      'a.js': states(`.state('a', { screen: () => import('./a.screen') })`),
      'a.screen.ts': screenWithIsland('stars'),
      'a.islands.ts': 'export const islands = {\n  stars: `<uib-rating></uib-rating>`,\n};',
    };
    assert.deepEqual(stateOf(files, 'a').screen.islands, [
      {
        file: 'a.screen.ts',
        line: 2,
        text: "The island for stars is compiled by AngularJS. Follow the island's own remedy, or write its markup in Angular.",
      },
    ]);
  });

  it('find a screen by its exported name, outside the scanned folder', () => {
    const project = writeApp({
      ...manifest('1.0.30'),
      'www/module.js': `angular.module('app', ['ui.router']);`,
      'www/a.js': states(`.state('a', { screen: 'A' })`),
      'angular-side/index.ts': `export default angularSide({});\nexport { A } from './a.screen';`,
      'angular-side/a.screen.ts': screenWithIsland('map'),
      'angular-side/a.islands.ts': 'export const islands = { map: `<div map></div>` };',
    });
    const { uses, islands } = checkedPlanOf(scanApp(path.join(project, 'www'))).states[0].screen;
    assert.deepEqual([uses[0].name, islands[0].file], ['../angular-side/a.screen.ts', '../angular-side/a.screen.ts']);
  });

  it("give the whole URL, every permit above, the nearest data rule and a placeholder's rule", () => {
    const chain = `.state('p.**', { url: '/p', permit: 'view' })
      .state('p', { url: '/p?q', data: { roles: ['a'] } })
      .state('p.c', { url: '/:id', permit: 'edit', data: { roles: ['b'] }, template: '<a ui-sref="^">Up</a>' })`;
    const { url, access, linksTo } = stateOf({ 'a.js': states(chain) }, 'p.c');
    assert.deepEqual([url, linksTo], ['/p/:id?q', ['p']]);
    assert.deepEqual(
      access.map(({ state, key, rule }) => `${state} ${key} ${rule}`),
      ["p permit 'view'", "p.c permit 'edit'", "p.c data.roles ['b']"],
    );
  });
});
