// A filter's factory runs once for the whole app. A twin runs it again, which must not show.
import type { Function as FunctionNode, Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { closest, keyOf, unwrap, walk } from '../../syntax/tree.js';
import { isCall, isChanged, isMemberAccess, usesOf, variablesIn } from '../../syntax/variables.js';

/** An empty list or object, or something made with `new`, is there to be filled. */
function isStore({ declaration }: Binding): boolean {
  const value = declaration.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined;
  if (value?.type === 'ArrayExpression') return !value.elements.length;
  if (value?.type === 'ObjectExpression') return !value.properties.length;
  return (
    value?.type === 'NewExpression' &&
    value.callee.type === 'Identifier' &&
    /^(Weak)?(Map|Set)$/.test(value.callee.name)
  );
}

/** The first variable that outlives one use of the filter, and that a use may change. */
export function stateOfFilter(factory: FunctionNode, helpers: readonly Node[]): Binding | undefined {
  const ownerOf = (node: Node): Node | undefined => closest(node, isFunctionNode);
  const isInFilter = (node: Node): boolean => {
    const owner = ownerOf(node);
    return (
      !!owner &&
      owner !== factory &&
      [factory, ...helpers].some((root) => closest(node, (one): one is Node => one === root))
    );
  };
  return [...variablesIn([factory, ...helpers]).keys()].find((binding) => {
    if (!binding || isInFilter(binding.declaration) || binding.parameter !== undefined) return false;
    if (binding.scope !== factory && helpers.includes(binding.scope)) return false;
    const uses = usesOf(binding);
    const isFilledAtOnce = uses.some((use) => !isInFilter(use) && isChanged(use));
    return uses.some((use) => isInFilter(use) && (isChanged(use) || (isStore(binding) && !isFilledAtOnce)));
  });
}

/** The first request, timer or listener that the factory itself starts. */
export function effectOfFilter(app: App, factory: FunctionNode): Node | undefined {
  let found: Node | undefined;
  walk(factory, (node) => {
    if (isCall(node)) {
      const { callee } = node;
      const service = app.serviceOf(isMemberAccess(callee) ? callee.object : callee) ?? '';
      const isAwaited = /^(then|\$on|\$watch|on|subscribe|query)$/.test(keyOf(callee) ?? '');
      if (isAwaited || /^\$(http|interval|timeout|cacheFactory)$/.test(service)) found ??= node;
    }
    return node === factory || !isFunctionNode(node);
  });
  return found;
}
