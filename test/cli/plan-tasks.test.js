import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { checkedPlanOf } from '../../dist/esm/cli/commands/notes.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { commandLine } from '../../dist/esm/cli/plan/tasks/task.js';
import { readJson } from '../../scripts/lib/project.js';
import { appWith, manifest, states } from './check-support.js';
import { migrate, read, writeSite } from './migrate-support.js';
import { borderpost, writeApp } from './support.js';

const roadOf = (folder) => checkedPlanOf(scanApp(path.join(folder, 'app'))).road;
const listed = ({ tasks }) => tasks.map(({ code, name }) => `${code} ${name}`);

describe("a plan's tasks", () => {
  it('tell what AngularJS still runs of screens that are on Angular, until that has gone', async () => {
    const shown = '<h1>Items</h1>\n<pager></pager>\n<p>All</p>\n<pager></pager>\n';
    const folder = writeSite(
      `.component('pager', {\n template: '<nav>1 2 3</nav>' })\n.config(function ($stateProvider) {
        $stateProvider.state('shelf', { templateUrl: 'shelf.html' }).state('crate', { templateUrl: 'crate.html' }); });`,
      { 'app/shelf.html': shown, 'app/crate.html': shown },
    );
    assert.deepEqual([roadOf(folder).share.percent, roadOf(folder).next], [0, ['migrate', 'crate']]);

    await migrate(folder, '--dir', 'app', '--all', '--no-parts');
    await migrate(folder, '--dir', 'app', '--all', '--finish');
    const { stdout } = await borderpost(['plan', 'app', '--json'], { cwd: folder });
    const { progress, next, tasks } = JSON.parse(stdout);
    assert.deepEqual([progress.percent, progress.islands], [0, 4]);
    assert.equal(next, 'borderpost migrate --part pager --dir app');
    assert.deepEqual(listed({ tasks }), ['convert-part pager', 'convert-start-up the states']);
    assert.deepEqual(tasks[0].frees, { lines: 2, ties: 4, screens: ['crate', 'shelf'] });
    assert.match(read(folder, 'migration-notes/README.md'), /2 of 2 screens on Angular, 2 of them with ties/);

    await migrate(folder, '--dir', 'app', '--part', 'pager');
    const road = roadOf(folder);
    assert.deepEqual([road.share.tied, road.next[0], listed(road)], [0, 'eject', ['convert-start-up the states']]);
    assert.ok(road.share.percent > 80 && road.share.percent < 100, JSON.stringify(road.share));

    const file = 'angular-side/shelf.screen.ts';
    writeFileSync(path.join(folder, file), `${read(folder, file)}\nangular.injector(['ng']);\n`);
    assert.equal(listed(roadOf(folder))[0], 'tie-global angular.injector');
  });

  it('hold every kind, with the services that the start needs last', () => {
    const folder = writeSite(`;angular.module('more', ['toastr', 'ngCookies'])
      .factory('token', function () { return {}; })
      .factory('guard', function (token) { return {}; })
      .factory('books', function () { return {}; })
      .filter('idle', function () { return String; })
      .run(function (token) {})
      .config(function ($stateProvider) { $stateProvider.state('a', { template: '<p>A</p>', controller: function (books, guard, $mdDialog) {
        this.ask = () => $mdDialog.show({ template: '<p>Sure?</p>', controller: 'Ask' }); } }); });`);
    const road = roadOf(folder);
    assert.deepEqual(listed(road), [
      'migrate-screen a',
      'move-service books',
      'tie-service $mdDialog',
      'convert-dialog Ask',
      'tie-library toastr',
      'move-service token',
      'move-service guard',
      'convert-start-up the states',
      'convert-start-up run block',
    ]);
    const early = road.tasks.filter(({ loadsAngularFirst }) => loadsAngularFirst);
    assert.deepEqual(listed({ tasks: early }), ['move-service token', 'move-service guard']);
  });

  it('come with the ties that eject lists', async () => {
    const folder = writeApp({
      ...manifest('1.1.2'),
      'index.html': `<html ng-app="app"><body><div ui-view></div><script src="a.js"></script></body></html>`,
      'a.js': `angular.module('app', ['ui.router', 'toastr']);\n${states(`.state('a', { template: '<h1>A</h1>' })`)}`,
    });
    const run = async (...args) => JSON.parse((await borderpost([...args, '--json'], { cwd: folder })).stdout);
    const [plan, eject] = await Promise.all([run('plan', '--dry-run'), run('eject', '--out', 'out')]);
    assert.deepEqual([plan.ties, plan.warnings], [eject.ties, []]);
    assert.deepEqual(listed({ tasks: plan.ties }), ['tie-library toastr']);
    assert.ok(!readdirSync(folder).includes('migration-notes'));
  });

  it('start with init, and give commands that a shell takes as they are', () => {
    assert.deepEqual(checkedPlanOf(scanApp(appWith({}))).road.next, ['init']);
    assert.equal(commandLine(['init'], 'my app'), "borderpost init 'my app'");
    assert.equal(commandLine(['migrate', '--service', '$api'], '.'), "borderpost migrate --service '$api'");
  });
});

describe('notes that the first release wrote', () => {
  it('open with all that a maintainer wrote in them', async () => {
    const notes = readJson('test/cli/released-notes.json');
    notes['README.md'] = `Owner: Kim\n\n${notes['README.md'].replace('## Areas', 'Ask first.\n\n$&')}\nBy May.\n`;
    notes['screens/app.public.cart.md'] += '\nMind the VAT.\n';
    notes['screens/app.public.about.md'] += '\nDropped on purpose.\n';
    const folder = writeApp({
      ...manifest('1.0.30'),
      'legacy/module.js': `angular.module('app', ['ui.router']);`,
      'legacy/a.js': states(`.state('app.public.cart', { template: '<p>Cart</p>' })`),
      ...Object.fromEntries(Object.entries(notes).map(([file, text]) => [`migration-notes/${file}`, text])),
    });
    assert.equal((await borderpost(['plan'], { cwd: folder })).code, 0);
    const note = (file) => read(folder, `migration-notes/${file}`);
    assert.match(
      note('README.md'),
      /^Owner: Kim\n[^]*keeps AngularJS alive[^]*borderpost:end[^]*By May\.[^]*Ask first\./,
    );
    assert.match(note('screens/app.public.cart.md'), /borderpost:end.*\n\n## Notes\n\nMind the VAT\.\n$/);
    assert.match(note('screens/app.public.about.md'), /No longer a screen[^]*Dropped on purpose\./);
    assert.match(note('map.html'), /What keeps AngularJS alive/);
    assert.equal(readdirSync(path.join(folder, 'migration-notes/screens')).length, 2);
  });
});
