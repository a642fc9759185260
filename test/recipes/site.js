import { after, before } from 'node:test';
import { inRoot } from '../../scripts/lib/project.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { serveFolder } from '../support/serve.js';

const KIT = [
  'node_modules/angular/angular.min.js',
  'node_modules/@uirouter/angularjs/release/angular-ui-router.min.js',
  'dist/borderpost.min.js',
];

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

/** Runs in the page, and makes the module `app` that a recipe adds to. */
function createApp(requires, states) {
  window.app = angular.module('app', ['borderpost', ...requires]).config([
    '$locationProvider',
    '$stateProvider',
    ($locationProvider, $stateProvider) => {
      $locationProvider.html5Mode(true);
      for (const [name, state] of Object.entries(states)) $stateProvider.state(name, state);
    },
  ]);
  window.get = (name) => angular.element(document.body).injector().get(name);
}

/** Serves an app made of the built bundle, `states`, the script that `prepare` gives, and one recipe. */
export async function serveRecipe(t, recipe, { libraries = [], requires = [], states, prepare, addRoutes }) {
  const tag = (file) => `<script src="/${file}"></script>`;
  const index = () => `<!doctype html><base href="/">${[...KIT, ...libraries].map(tag).join('')}
    <script>(${createApp})(...${JSON.stringify([requires, states])}); ${prepare?.() ?? ''}</script>
    ${tag(`test/recipes/fixtures/${recipe}.js`)}<body ng-app="app" ng-strict-di><main ui-view></main></body>`;
  const server = await serveFolder(inRoot(), (app) => {
    addRoutes?.(app);
    app.get(/^[^.]*$/, (_request, response) => response.send(index()));
  });
  const { context, page, problems, requests, close } = await openPage(browser);
  t.after(() => close().finally(server.close));
  return { url: server.url, context, page, problems, requests };
}

export const sees = (page, text) => page.getByText(text, { exact: true }).waitFor();
