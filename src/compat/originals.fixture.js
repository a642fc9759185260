import '@uirouter/angularjs';
import angular from 'angular';
// The name before `!=!` has webpack read each file as text.
import permission from 'permission.html!=!angular-permission/dist/angular-permission.js';
import permissionUi from 'permission-ui.html!=!angular-permission/dist/angular-permission-ui.js';
import routerDefault from 'default.html!=!angular-ui-router-default/angular-ui-router-default.js';
import './index.js';

const replaced = ['permission', 'permission.ui', 'ui.router.default'];
const original = (name) => (replaced.includes(name) ? `original ${name}` : name);

// Under names of their own, so that they stand beside ours in one page.
const renaming = { ...angular, module: (name, requires) => angular.module(original(name), requires?.map(original)) };
for (const source of [permission, permissionUi, routerDefault]) new Function('window', source)({ angular: renaming });

/** Boots an app with no address bar, whose every promise is `$q`'s, so that one digest finishes a move. */
function boot(modules, declare) {
  const element = angular.element('<div></div>');
  const configure = ($provide, $stateProvider, $urlRouterProvider) => {
    $provide.value('$rootElement', element);
    $provide.value('$log', { warn() {}, error() {} });
    $urlRouterProvider.deferIntercept();
    declare($stateProvider);
  };
  const injector = angular.injector(
    ['ng', 'ui.router', ...modules, ['$provide', '$stateProvider', '$urlRouterProvider', configure]],
    true,
  );
  injector.get('$state').defaultErrorHandler(() => {});
  return injector;
}

/** Runs `play` on an app with the originals and on one with ours, and gives what each saw. */
export function playBoth(modules, declare, play) {
  return [modules.map(original), modules].map((names) => {
    const injector = boot(names, declare);
    try {
      return play(injector);
    } finally {
      injector.get('$rootScope').$destroy();
    }
  });
}
