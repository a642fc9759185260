/**
 * Runs in the page. Starts an app, runs a script or compiles a template in it, and gives the errors. A script may use
 * any provider or service by its name, `$scope`, and `app` for its module. The app's own services are stand-ins.
 */
export function runSample({ language, code }) {
  const errors = [];
  const record = (error) => errors.push(String(error?.message ?? error));
  let providers;
  angular
    .module('sample', ['oc.lazyLoad', 'borderpost.extras'])
    .value('$exceptionHandler', record)
    .value('AuthService', {})
    .value('$httpBackend', () => undefined)
    .decorator('$log', ['$delegate', ($log) => ({ ...$log, error: record })])
    .config(['$injector', (injector) => (providers = injector)]);
  const injector = angular.bootstrap(document.createElement('div'), ['sample'], { strictDi: true });
  const $scope = injector.get('$rootScope');

  // A module's blocks run at once, on the app that has started.
  const app = { config: (block) => (providers.invoke(block), app), run: (block) => (injector.invoke(block), app) };
  for (const kind of ['directive', 'component'])
    app[kind] = (...args) => (providers.get('$compileProvider')[kind](...args), app);
  const given = { app, $scope, angular: { ...angular, module: () => app }, borderpost: 'borderpost' };
  const sourceOf = (name) => (name.endsWith('Provider') ? providers : injector);
  const names = new Proxy(given, {
    has: (_, name) => name in given || sourceOf(name).has(name),
    get: (_, name) => (typeof name === 'string' ? (given[name] ?? sourceOf(name).get(name)) : undefined),
  });
  try {
    if (language === 'html') injector.get('$compile')(`<div>${code}</div>`)($scope);
    else new Function('names', `with (names) { ${code.replace(/^import .*/gm, '')}\n}`)(names);
    $scope.$digest();
  } catch (error) {
    record(error);
  }
  $scope.$destroy();
  return errors;
}
