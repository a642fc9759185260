import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { borderpost, writeApp } from './support.js';

const states = `function states($stateProvider) {
  $stateProvider.state('desk', { url: '/desk', template: '<h1>Desk</h1><a ui-sref="book">Book</a>' });
  $stateProvider.state('book', { url: '/book', template: '<h1>The legacy book</h1>' });
}
states.$inject = ['$stateProvider'];
`;

export const manifestOf = (dependencies, devDependencies, more) =>
  `${JSON.stringify({ private: true, ...more, dependencies, devDependencies }, null, 2)}\n`;

export const libraries = { angular: '^1.8.3', '@uirouter/angularjs': '^1.1.2' };
export const webpackTools = { webpack: '^5.104.0', 'webpack-cli': '^6.0.1' };

export const pageWith = (scripts) => `<!doctype html>
<html>
  <body ng-app="library" ng-strict-di>
    <ui-view></ui-view>
${scripts.map((line) => `    ${line.startsWith('<') ? line : `<script src="${line}"></script>`}\n`).join('')}  </body>
</html>
`;

export const scriptTagApp = {
  'bower.json': manifestOf({ angular: '1.5.11', 'angular-ui-router': '1.0.30' }),
  'www/index.html': pageWith(['lib/angular.min.js', 'lib/angular-ui-router.min.js', 'js/app.js']),
  'www/js/app.js': `angular.module('library', ['ui.router']).config(states);\n\n${states}`,
};

export const webpackApp = {
  'package.json': manifestOf(libraries, webpackTools, { scripts: { build: 'webpack' } }),
  'webpack.config.js': "module.exports = { mode: 'development', devtool: false, entry: './src/app.js' };\n",
  'index.html': pageWith(['dist/main.js']),
  'src/app.js': `import angular from 'angular';
import uiRouter from '@uirouter/angularjs';

angular.module('library', [uiRouter]).config(states);

${states}`,
};

/** The text of each file under a folder, byte for byte. */
export const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name))
      .map((file) => [path.relative(folder, file).replaceAll(path.sep, '/'), readFileSync(file, 'latin1')]),
  );

/** Runs `init` in a new folder with these files. Whatever the outcome, no file may have lost a byte. */
export async function init(files, ...args) {
  const folder = writeApp(files);
  const before = filesIn(folder);
  const result = await borderpost(['init', ...args], { cwd: folder });
  const after = filesIn(folder);
  for (const [file, text] of Object.entries(before)) {
    let kept = 0;
    for (const byte of after[file]) if (byte === text[kept]) kept++;
    assert.equal(kept, text.length, `${file} lost text`);
  }
  const changed = Object.keys(after).filter((file) => after[file] !== before[file]);
  return { ...result, folder, files: after, changed: changed.sort() };
}
