import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { placeOf } from '../../syntax/script.js';
import { parentOf } from '../../syntax/tree.js';
import type { Report } from '../../diagnostics/finding.js';
import { isBelow, requirerOf, routerOf } from '../router-version.js';

const oldPackage = 'angular-ui-router';
const newPackage = '@uirouter/angularjs';

export function* oldLibraries(app: App): Generator<Report> {
  const angular = app.libraries.get('angular');
  if (angular && isBelow(angular.version, '1.5')) {
    const message = `The app is on AngularJS ${angular.version}, and Borderpost needs 1.5 to 1.8.`;
    yield { code: 'old-angularjs', at: angular, state: '', message };
  }
  const router = app.libraries.get('ui-router');
  const ionic = requirerOf(app, /^ionic$/);
  const at = router ?? ionic;
  if (at && routerOf(app) === '0.x') {
    const version = router?.version ?? '0.2, which Ionic 1 brings';
    const remedy =
      "Ionic 1's navigation is built on the events of 0.x. Load ionic.js and ionic-angular.js in place of the bundle, with @uirouter/angularjs 1.x and its release/stateEvents.js, and test the navigation and the view cache closely.";
    const message = `The app is on ui-router ${version}, and Borderpost needs 1.x.`;
    yield { code: 'old-router', at, state: '', message, ...(ionic && { remedy }) };
  }
  const extras = requirerOf(app, /^ct\.ui\.router\.extras|^ui-router-extras/);
  if (extras) {
    const message = `The module '${extras.name}' requires ui-router-extras, which patches the insides of 0.x.`;
    yield { code: 'router-extras', at: extras, message };
  }
}

/** Whether the result of `require()` stands in a list, as it does among the dependencies of a module. */
function isUsedWhole(call: Node): boolean {
  return parentOf(call)?.type === 'ArrayExpression';
}

export function* routerImports(app: App): Generator<Report> {
  const isOld = routerOf(app) !== '1.x';
  const renamed = `'${oldPackage}' is called '${newPackage}' on 1.x.`;
  for (const { ast, calls } of app.scripts) {
    for (const node of ast.program.body) {
      if (isOld && node.type === 'ImportDeclaration' && node.source.value === oldPackage) {
        yield { code: 'router-import', at: placeOf(node), message: renamed };
      }
    }
    for (const call of calls) {
      const [request] = call.arguments;
      if (call.callee.type !== 'Identifier' || call.callee.name !== 'require') continue;
      if (request?.type !== 'StringLiteral' || ![oldPackage, newPackage].includes(request.value)) continue;
      const faults = [
        ...(isOld && request.value === oldPackage ? [renamed] : []),
        ...(isUsedWhole(call) ? ["On 1.x, require() gives an object, and the module's name is its 'default'."] : []),
      ];
      if (faults.length) yield { code: 'router-import', at: placeOf(call), message: faults.join(' ') };
    }
  }
}
