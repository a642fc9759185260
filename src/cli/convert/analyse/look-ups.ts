// `$injector.get('name')` is how AngularJS code puts an injection off, to break a circle.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { accessOn, isCall, isMemberAccess, isTypeNode, isVariable, placed, writerOf } from '../../syntax/variables.js';

function nameAskedOf(injector: Node): string | undefined {
  const access = accessOn(injector);
  const [outer, call] = access && keyOf(access) === 'get' ? placed(access) : [];
  const name = call && isCall(call) && call.callee === outer ? call.arguments[0] : undefined;
  return name?.type === 'StringLiteral' ? name.value : undefined;
}

/** It is declared here, or kept in a variable or on `this`, where its uses are still seen. */
function isOnlyKept(injector: Node): boolean {
  const [outer, parent] = placed(injector);
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'Identifier';
  if (parent.type !== 'AssignmentExpression') return isFunctionNode(writerOf(injector) ?? injector);
  return parent.left === outer || (isMemberAccess(parent.left) && parent.left.object.type === 'ThisExpression');
}

/** The names that the code asks `$injector` for. It gives none if the code does anything else with that. */
export function lookUpsIn(app: App, code: Node[]): string[] {
  const names = new Set<string>();
  let isOpen = false;
  for (const root of code) {
    walk(root, (node) => {
      // A base class may use it too.
      isOpen ||= 'superClass' in node && !!node.superClass;
      if (isTypeNode(node)) return false;
      if ((!isVariable(node) && !isMemberAccess(node)) || app.serviceOf(node) !== '$injector') return;
      const name = nameAskedOf(node);
      if (name === undefined) isOpen ||= !isOnlyKept(node);
      else names.add(name);
    });
  }
  return isOpen ? [] : [...names];
}
