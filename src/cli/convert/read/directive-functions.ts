// The functions of a directive that AngularJS calls, and where each takes the scope, the element and the attributes.
import type { Node } from '@babel/types';
import type { App, Directive } from '../../model/app.js';
import { bindCallOn, returnsIn } from '../../syntax/functions.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { keyOf, unwrap, walk } from '../../syntax/tree.js';
import { isCall, isMemberAccess } from '../../syntax/variables.js';

export interface DirectiveFunction {
  fn: Node;
  /** What each parameter gets, under the name by which a controller would inject it. */
  parameters: readonly (string | undefined)[];
}

export const ofLink = ['$scope', '$element', '$attrs', undefined, '$transclude'];
export const ofCompile = ['$element', '$attrs', '$transclude'];

/** The one function that a service's code stores under the name, as for `link: Editing.link`. */
function serviceMethodAt(app: App, access: Node): Node | undefined {
  const service = isMemberAccess(access) ? app.serviceOf(access.object) : undefined;
  const [registration, ...others] = service ? app.registrations.filter(({ name }) => name === service) : [];
  if (!registration?.injectable || others.length) return undefined;
  const stored: Node[] = [];
  walk(registration.injectable.node, (node) => {
    if (keyOf(node.type === 'AssignmentExpression' ? node.left : node) !== keyOf(access) || isMemberAccess(node))
      return;
    stored.push(node.type === 'AssignmentExpression' ? node.right : node.type === 'ObjectProperty' ? node.value : node);
  });
  const [only, second] = stored;
  return only && !second ? (isFunctionNode(only) ? only : app.functionOf(only)) : undefined;
}

export function functionAt(app: App, written: Node): Node | undefined {
  const node = unwrap(written);
  if (isFunctionNode(node)) return node;
  const bound = isCall(node) && isMemberAccess(node.callee) ? node.callee.object : undefined;
  return bound && bindCallOn(bound) ? functionAt(app, bound) : (app.functionOf(node) ?? serviceMethodAt(app, node));
}

/** A link is a function or `{ pre, post }`. One that cannot be found is `undefined`. */
export function linksAt(app: App, written: Node): { fn: Node | undefined; isPre: boolean }[] {
  const node = unwrap(written);
  if (node.type !== 'ObjectExpression') return [{ fn: functionAt(app, node), isPre: false }];
  return node.properties
    .filter((property) => /^(pre|post)$/.test(keyOf(property) ?? 'pre'))
    .map((property) => ({
      fn: functionAt(app, 'value' in property ? property.value : property),
      isPre: keyOf(property) === 'pre',
    }))
    .sort((a, b) => Number(b.isPre) - Number(a.isPre));
}

export function resultsOf(fn: Node): Node[] {
  if (!isFunctionNode(fn)) return [fn];
  return fn.body.type === 'BlockStatement' ? returnsIn(fn.body).flatMap(({ argument }) => argument ?? []) : [fn.body];
}

/** `undefined` if one of them cannot be found. */
export function functionsOf(app: App, { keys, kind, controller, partial }: Directive): DirectiveFunction[] | undefined {
  const found: { fn: Node | undefined; parameters: DirectiveFunction['parameters'] }[] = [];
  const [link, compile] = [keys.get('link')?.node, keys.get('compile')?.node];
  const compiler = compile && functionAt(app, compile);
  if (compile) found.push({ fn: compiler, parameters: ofCompile });
  // AngularJS ignores `link` beside `compile`.
  for (const written of compiler ? resultsOf(compiler) : link ? [link] : [])
    for (const { fn } of linksAt(app, written)) found.push({ fn, parameters: ofLink });
  for (const key of kind === 'directive' ? ['template', 'templateUrl'] : []) {
    const { node, value } = keys.get(key) ?? {};
    const fn = node && typeof value !== 'string' ? functionAt(app, node) : undefined;
    if (fn) found.push({ fn, parameters: ofCompile });
  }
  if (controller) {
    const { receiver, node, injections = [] } = controller.injectable ?? {};
    found.push({ fn: receiver ?? node, parameters: injections.map(({ name }) => name) });
  }
  return partial || found.some(({ fn }) => !fn) ? undefined : (found as DirectiveFunction[]);
}
