// TypeScript's types have names of their own, which `bindingOf` does not know.
import type { Identifier, Node } from '@babel/types';
import { isFunctionNode, scopeAround } from './scope.js';
import { childrenOf, walk } from './tree.js';

export function typeNamesIn(code: Node): Identifier[] {
  const names: Identifier[] = [];
  walk(code, (node) => {
    let name: Node | undefined =
      node.type === 'TSTypeReference'
        ? node.typeName
        : node.type === 'TSExpressionWithTypeArguments'
          ? node.expression
          : undefined;
    while (name?.type === 'TSQualifiedName') name = name.left;
    if (name?.type === 'Identifier') names.push(name);
  });
  return names;
}

export function typeDeclaredAround(name: Identifier): Node | undefined {
  for (let scope = scopeAround(name); scope; scope = scopeAround(scope)) {
    const statements = childrenOf(isFunctionNode(scope) ? scope.body : scope).map(
      (node) => ('declaration' in node && node.declaration) || node,
    );
    const found = statements.find(
      (node) =>
        /^TS(Interface|TypeAlias)Declaration$/.test(node.type) &&
        'id' in node &&
        (node.id as Identifier).name === name.name,
    );
    if (found) return found;
  }
  return undefined;
}
