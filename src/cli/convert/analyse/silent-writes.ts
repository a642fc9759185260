// A plain script ignores a write to a frozen object or to a getter, where a module throws.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { bindingOf, isStrict } from '../../syntax/scope.js';
import { childrenOf, keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { dottedNameOf, isAssigned, isCall, isMemberAccess, placed, writerOf } from '../../syntax/variables.js';
import { literalTextOf } from '../read/directive-element.js';

/** A variable by its binding, and a service or a property by its name. */
function holderAt(app: App, expression: Node): unknown {
  const node = unwrap(expression);
  return node.type === 'Identifier' ? (app.serviceOf(node) ?? bindingOf(node) ?? node.name) : keyOf(node);
}

/** What is given the value of the expression. */
function holdersOf(app: App, value: Node): unknown[] {
  const [, parent] = placed(value);
  if (parent.type === 'VariableDeclarator') return [holderAt(app, parent.id)];
  if (parent.type === 'AssignmentExpression') return [holderAt(app, parent.left)];
  if (parent.type === 'ObjectProperty') return [keyOf(parent)];
  if (isCall(parent)) return [literalTextOf(parent.arguments[0])];
  const isResultOf = ({ injectable }: App['registrations'][number]): boolean =>
    injectable?.node === (parent.type === 'ReturnStatement' ? parentOf(parentOf(parent) as Node) : parent);
  return app.registrations.filter(isResultOf).map(({ name }) => name);
}

function isReadOnly(descriptor: Node | undefined): boolean {
  if (descriptor?.type !== 'ObjectExpression') return false;
  const allowsWrites = (one: Node): boolean =>
    keyOf(one) === 'set' ||
    (keyOf(one) === 'writable' && !('value' in one && (one.value as { value?: unknown }).value === false));
  return !descriptor.properties.some(allowsWrites);
}

const isAccessor = (node: Node, kind: string): boolean => 'kind' in node && node.kind === kind;

const lockedIn = perApp((app) => {
  const holders = new Set<unknown>();
  const keys = new Set<string | undefined>();
  for (const call of app.scripts.flatMap(({ calls }) => calls)) {
    const method = keyOf(call.callee) ?? '';
    const [object, second, third] = call.arguments;
    if (/^(freeze|seal|preventExtensions)$/.test(method) && object && dottedNameOf(call.callee) === `Object.${method}`)
      for (const holder of [holderAt(app, object), ...holdersOf(app, call)]) holders.add(holder);
    else if (method === 'defineProperty' && isReadOnly(third)) keys.add(literalTextOf(second));
    else if (method === 'defineProperties' && second?.type === 'ObjectExpression')
      for (const one of second.properties) if ('value' in one && isReadOnly(one.value)) keys.add(keyOf(one));
  }
  // The test of the text only saves walking most scripts.
  for (const { ast } of app.scripts.filter(({ text }) => /\bget\s/.test(text))) {
    walk(ast.program, (node) => {
      if (!isAccessor(node, 'get')) return;
      const isSetter = (other: Node): boolean => isAccessor(other, 'set') && keyOf(other) === keyOf(node);
      if (!childrenOf(parentOf(node) as Node).some(isSetter)) keys.add(keyOf(node));
    });
  }
  holders.delete(undefined);
  keys.delete(undefined);
  return { holders, keys };
});

/** The members that sloppy code assigns to or deletes, where the app freezes such an object or has such a getter. */
export function findSilentWrites(app: App, code: readonly Node[]): Node[] {
  const { holders, keys } = lockedIn(app);
  const found: Node[] = [];

  function isLocked(expression: Node, seen = new Set<Node>()): boolean {
    const node = unwrap(expression);
    if (holders.has(holderAt(app, node))) return true;
    const declaration = node.type === 'Identifier' ? bindingOf(node)?.declaration : undefined;
    const value = declaration?.type === 'VariableDeclarator' && !seen.has(declaration) && declaration.init;
    return !!value && isLocked(value, seen.add(declaration));
  }

  for (const root of holders.size || keys.size ? code : []) {
    walk(root, (node) => {
      if (!isMemberAccess(node) || !isAssigned(node) || isStrict(node)) return;
      if (keys.has(keyOf(node)) || isLocked(node.object)) found.push(node);
    });
  }
  return found;
}

/** The assignment or `delete` around a target, if `Reflect` can stand in for it. */
export function plainWriteOf(target: Node): Node | undefined {
  const write = writerOf(target);
  if (write !== parentOf(target)) return undefined;
  const isStatement =
    write?.type === 'AssignmentExpression' && write.operator === '=' && parentOf(write)?.type === 'ExpressionStatement';
  return isStatement || write?.type === 'UnaryExpression' ? write : undefined;
}
