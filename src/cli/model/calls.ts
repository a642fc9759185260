import type { Node } from '@babel/types';
import type { App, State } from './app.js';
import type { Call } from '../syntax/script.js';
import { keyOf, unwrap, walk } from '../syntax/tree.js';

export const isCall = (node: Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression';

export const methodOf = (call: Call): string | undefined => keyOf(unwrap(call.callee));

/** The `a` of `a.b`. */
export function objectOf(node: Node): Node | undefined {
  const bare = unwrap(node);
  return bare.type === 'MemberExpression' || bare.type === 'OptionalMemberExpression' ? unwrap(bare.object) : undefined;
}

export const callsTo = (app: App, ...methods: string[]): Call[] =>
  app.scripts.flatMap(({ calls }) => calls.filter((call) => methods.includes(methodOf(call) ?? '')));

/** Also by its name, for a service that is handed on, such as `$rootScope.$state` or a helper's parameter. */
export function isService(app: App, node: Node | undefined, service: string): boolean {
  if (!node) return false;
  return (app.serviceOf(node) ?? (node.type === 'Identifier' ? node.name : keyOf(node))) === service;
}

/** The nodes at and below `root` that pass the test, leaving out the parts below it that `skip` picks. */
export function nodesIn<T extends Node>(
  root: Node,
  test: (node: Node) => node is T,
  skip?: (node: Node) => boolean,
): T[] {
  const found: T[] = [];
  walk(root, (node) => {
    if (node !== root && skip?.(node)) return false;
    if (test(node)) found.push(node);
    return true;
  });
  return found;
}

export function hookOf(app: App, state: State, key: 'onEnter' | 'onExit'): Node | undefined {
  const property = state.keys.get(key);
  return property && app.functionOf(property.node);
}

/** The functions that ui-router itself injects for a state, and so gives that move's `$stateParams`. */
export const routedFunctionsOf = (app: App, state: State): Node[] =>
  [
    ...state.resolves.map(({ injectable }) => injectable?.node),
    ...state.views.map(({ controller }) => controller?.injectable?.node),
    hookOf(app, state, 'onEnter'),
    hookOf(app, state, 'onExit'),
  ].filter((node) => node !== undefined);
