import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { contentsOf, migrate, read, writeSite } from './migrate-support.js';
import { borderpost } from './support.js';

const code = `.controller('ShellCtrl', function ($scope) { $scope.title = 'Library'; })
  .config(function ($stateProvider) { $stateProvider.state('home', { template: '<p>{{ title }}</p>' }); });`;

const pageWith = (attributes, header = '<h1>{{ title }}</h1>') => `<!doctype html>
<html ng-app="site">
  <body${attributes}>
    <header>${header}</header>
    <main ui-view></main>
    <script src="app.js"></script>
  </body>
</html>
`;

const siteWith = (...page) => writeSite(code, { 'app/index.html': pageWith(...page) });
const convert = (folder) => migrate(folder, '--dir', 'app', '--page');
const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

describe('migrate --page', { concurrency: 2 }, () => {
  test('converts the body with its controller, keeps the legacy markup, and says that Angular loads at the start', async () => {
    const folder = siteWith(' class="wide" ng-controller="ShellCtrl"');
    const [{ result, files, warnings }] = (await convert(folder)).screens;
    assert.equal(result, 'converted');
    assert.deepEqual(files, ['angular-side/page.screen.ts', 'angular-side/page.screen.html']);
    assert.deepEqual(codesOf(warnings), ['page-loads-angular']);
    assert.match(read(folder, files[0]), /share: \['title'\]/);
    assert.match(read(folder, 'angular-side/index.ts'), /^export const page = pageToken\(PageScreen\);$/m);
    assert.equal(
      read(folder, 'app/index.html'),
      pageWith(' class="wide"')
        .replace('<header>', '<bp-page><div ng-controller="ShellCtrl" style="display: contents">\n    $&')
        .replace('</main>', '$&\n    </div></bp-page>'),
    );

    const before = contentsOf(folder);
    assert.equal((await convert(folder)).screens[0].unchanged, true);
    assert.deepEqual(contentsOf(folder), before);
  });

  test("leaves the controller to AngularJS if the body's own attributes may use it", async () => {
    const folder = siteWith(' ng-controller="ShellCtrl" ng-class="title"');
    const [{ warnings }] = (await convert(folder)).screens;
    assert.deepEqual(codesOf(warnings), ['page-loads-angular', 'page-controller-stays']);
    assert.match(read(folder, 'app/index.html'), /<body ng-controller="ShellCtrl" ng-class="title">\s+<bp-page>\n/);
  });

  test('writes nothing for a page that loads a script in the middle of its markup', async () => {
    const folder = siteWith('', '<script src="badge.js"></script>');
    const before = contentsOf(folder);
    const { code, screens } = await convert(folder);
    assert.deepEqual([code, codesOf(screens[0].blockers), screens[0].blockers[0].line], [1, ['page-loads-inside'], 4]);
    assert.deepEqual(contentsOf(folder), before);
  });

  test('is not mixed with states', async () => {
    const { code, stderr } = await borderpost(['migrate', 'home', '--dir', 'app', '--page'], { cwd: siteWith('') });
    assert.equal(code, 2);
    assert.match(stderr, /--page is given beside a state/);
  });
});
