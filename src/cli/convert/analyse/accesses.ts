// Lists what the controller's code does with itself and with its scope.
import type { Node } from '@babel/types';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import { keyOf, unwrap, walk } from '../../syntax/tree.js';
import { isIdentifierName } from '../../syntax/names.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { ClassSource } from '../read/view.js';
import { bindCallOn, thisOwnerOf } from '../../syntax/functions.js';
import type { Owner, Owners } from './owners.js';

import type { ControllerShape } from '../read/controller-shape.js';
import { accessOn, isAssigned, isCall, isDeleted, isMemberAccess, isTypeNode, placed } from '../../syntax/variables.js';
import type { Template } from '../../model/app.js';
import { namesAssignedBy } from '../read/markup.js';

export interface Access {
  node: Node;
  on: Owner;
  name: string;
}

export interface Accesses {
  named: Access[];
  /** Each string that `$watch` gets and that is a plain path, with the keys that follow the member's name. */
  watchedPaths: Map<Node, string[]>;
  /** Each `$scope.$on('$destroy', …)` whose listener ignores the event. */
  destroyListeners: Set<Node>;
  /** Code that cannot be followed gets hold of it, and may use any name on it. */
  escapes: Record<Owner, boolean>;
  /** It deletes a name of the scope that the source does not spell out. */
  deletesUnknownName: boolean;
  blockers: Diagnostic[];
}

const watchers = new Set(['$watch', '$watchCollection', '$watchGroup']);
const readsWhole = /^(post|put|patch|save|update|toJson|stringify|copy|keys|values|entries)$/;
const evaluators = new Set(['$apply', '$applyAsync', '$evalAsync']);

function ignoresArguments(expression: Node | undefined, from = 0): boolean {
  const node = expression && unwrap(expression);
  if (!node) return true;
  if (isFunctionNode(node)) return node.params.length <= from;
  if (isCall(node) && isMemberAccess(node.callee) && bindCallOn(node.callee.object)) {
    return ignoresArguments(node.callee.object, from);
  }
  const declaration = node.type === 'Identifier' ? bindingOf(node)?.declaration : undefined;
  const value = declaration?.type === 'VariableDeclarator' ? declaration.init : node;
  // What `$on` and `$watch` give is a function that takes nothing.
  if (value && isCall(value) && /^\$(on|watch\w*)$/.test(keyOf(value.callee) ?? '')) return true;
  return declaration?.type === 'FunctionDeclaration' && ignoresArguments(declaration, from);
}

export function findAccesses(
  shape: ControllerShape,
  owners: Owners,
  { component, part, template, requiredAs }: ClassSource,
): Accesses {
  const found: Accesses = {
    named: [],
    watchedPaths: new Map(),
    destroyListeners: new Set(),
    escapes: { controller: !!requiredAs, scope: false },
    deletesUnknownName: false,
    blockers: [],
  };

  function readWatched(node: Node): void {
    if (owners.declarations.has(node)) return;
    const path = node.type === 'StringLiteral' ? node.value.trim().split('.') : [];
    const on = owners.heldIn('scope', path[0] ?? '') ?? 'scope';
    const [name, ...keys] = on === 'controller' ? path.slice(1) : path;
    if (name && name !== 'this' && path.every(isIdentifierName) && !owners.heldIn(on, name)) {
      found.named.push({ node, on, name });
      found.watchedPaths.set(node, keys);
    } else if (!ignoresArguments(node)) found.escapes.scope = true;
  }

  const mayUseScope = (task: Node | undefined): boolean =>
    !!task && !owners.declarations.has(task) && !ignoresArguments(task);

  /** The scope around a routed component is its view's, as it is around a screen's own. */
  function readsViewScope(parent: Node): boolean {
    const next = accessOn(parent);
    return !part && !!next && !isAssigned(next) && !(keyOf(next) ?? '$').startsWith('$');
  }

  /** Says whether the class will need the scope for it. */
  function readScopeApi(access: Node, name: string): boolean {
    const [outer, call] = placed(access);
    const [first, second] = isCall(call) && call.callee === outer ? call.arguments : [];
    if (name === '$on' && first?.type === 'StringLiteral' && first.value === '$destroy' && ignoresArguments(second)) {
      found.destroyListeners.add(call);
      return false;
    }
    if (watchers.has(name) && first) {
      for (const watched of first.type === 'ArrayExpression' ? first.elements : [first])
        if (watched) readWatched(watched);
      if (second && isFunctionNode(second) && second.params.length > 2) found.escapes.scope = true;
    } else if (name === '$new' || name === '$eval' || (evaluators.has(name) && mayUseScope(first))) {
      found.escapes.scope = true;
    } else if (/^\$\$(child|next|prev)/.test(name) || (name === '$parent' && component && !readsViewScope(access))) {
      found.blockers.push(diagnose('scope-reached-by-code', access, name));
    }
    return true;
  }

  function visit(node: Node): boolean | void {
    if (isTypeNode(node) || owners.declarations.has(node)) return false;
    const owner = unwrap(node) === node ? owners.ownerOf(node) : undefined;
    // A function with a `this` of its own may yet be called on the controller.
    if (!owner) return void (node.type === 'ThisExpression' && (found.escapes.controller = true));
    const access = accessOn(node);
    const name = access && keyOf(access);
    // `hasOwnProperty` and its like look at the whole object.
    if (access && name && isIdentifierName(name) && (!(name in Object.prototype) || isAssigned(access))) {
      if (owner === 'controller' || !name.startsWith('$') || readScopeApi(access, name)) {
        found.named.push({ node: access, on: owner, name });
      }
    } else if (!isBindingReceiver(node)) {
      found.escapes[owner] = true;
      found.deletesUnknownName ||= owner === 'scope' && !!access && isDeleted(access);
      const [, call] = placed(node);
      if (owner === 'controller' && isCall(call) && readsWhole.test(keyOf(call.callee) ?? '')) {
        found.blockers.push(diagnose('controller-used-as-data', node));
      }
    }
    return false;
  }

  function isBindingReceiver(node: Node): boolean {
    const [, call] = placed(node);
    const bound = isCall(call) && isMemberAccess(call.callee) ? call.callee.object : undefined;
    return (
      !!bound &&
      bindCallOn(bound)?.receiver === node &&
      owners.ownerOf(node) === 'controller' &&
      (isFunctionNode(bound) || (isMemberAccess(bound) && !!owners.ownerOf(bound.object)))
    );
  }

  for (const code of [...shape.steps, ...shape.definitions.flatMap(({ fn }) => fn ?? [])]) {
    const returned = code.type === 'ReturnStatement' && code.argument && owners.ownerOf(code.argument);
    if (returned !== 'controller') walk(code, visit);
  }
  found.blockers.push(...usesOfInnerScopes(owners, found.named, template));
  return found;
}

/** A function's `this` is the scope that the template calls it on, and that of an `ng-repeat` row has names of its own. */
function usesOfInnerScopes(owners: Owners, named: Access[], template: Template): Diagnostic[] {
  let setByTemplate: Set<string> | undefined;
  const isSameInside = (name: string): boolean => {
    setByTemplate ??= namesAssignedBy(template);
    const writes = named.filter((one) => one.on === 'scope' && one.name === name && isAssigned(one.node));
    return writes.length > 0 && !setByTemplate.has(name);
  };
  const found: Diagnostic[] = [];
  for (const fn of owners.scopeFunctions) {
    walk(fn, (node) => {
      if (node.type !== 'ThisExpression' || thisOwnerOf(node) !== fn) return;
      const [, parent] = placed(node);
      const access = accessOn(node);
      const pattern =
        parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern' ? parent.id : undefined;
      const names = access ? [keyOf(access)] : (pattern?.properties.map(keyOf) ?? [undefined]);
      const isReceiver = isCall(parent) && keyOf(parent.callee) === 'bind' && parent.arguments[0] === node;
      if (isReceiver || (!(access && isAssigned(access)) && names.every((name) => name && isSameInside(name)))) return;
      found.push(diagnose('scope-as-this', node));
    });
  }
  return found;
}
