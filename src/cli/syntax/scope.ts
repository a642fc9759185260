import { getBindingIdentifiers } from '@babel/types';
import type { Function as FunctionNode, Identifier, Node } from '@babel/types';
import { childrenOf, parentOf } from './tree.js';

export interface Binding {
  name: string;
  /** The program, function, block, loop or catch clause that the name belongs to. */
  scope: Node;
  /** The declarator, function, class, enum, namespace or import specifier; for a parameter, its whole pattern. */
  declaration: Node;
  /** Its position, if it is a parameter of `scope`. */
  parameter?: number;
}

const functionTypes = new Set<string>([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);
const blockTypes = new Set<string>([
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'SwitchStatement',
  'CatchClause',
  'ClassExpression',
]);

export const isFunctionNode = (node: Node): node is FunctionNode => functionTypes.has(node.type);

/** `var` and function declarations rise to the nearest of these. */
export const holdsVars = (node: Node): boolean =>
  isFunctionNode(node) || node.type === 'Program' || node.type === 'TSModuleBlock';

/** Whether the code at this node runs in strict mode. */
export function isStrict(node: Node): boolean {
  for (let above: Node | undefined = node; above; above = parentOf(above)) {
    if (above.type === 'ClassBody' || (above.type === 'Program' && above.sourceType === 'module')) return true;
    if ('directives' in above && above.directives.some(({ value }) => value.value === 'use strict')) return true;
  }
  return false;
}

export function isScope(node: Node): boolean {
  // A function and its body are one scope.
  if (node.type === 'BlockStatement') return !isFunctionNode(parentOf(node) ?? node);
  return holdsVars(node) || blockTypes.has(node.type);
}

export function namesIn(pattern: Node): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type === 'TSParameterProperty') return namesIn(pattern.parameter);
  return Object.keys(getBindingIdentifiers(pattern));
}

const holdsDeclarations = (node: Node): boolean =>
  (node.type.endsWith('Statement') && node.type !== 'ExpressionStatement' && node.type !== 'ReturnStatement') ||
  node.type.endsWith('Declaration') ||
  node.type === 'SwitchCase' ||
  node.type === 'CatchClause';

function findBindings(scope: Node): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const add = (pattern: Node | null | undefined, declaration: Node, parameter?: number): void => {
    for (const name of pattern ? namesIn(pattern) : []) {
      const earlier = bindings.get(name);
      // Of two parameters with one name, the later one counts.
      const overrides =
        declaration.type === 'FunctionDeclaration' || earlier?.declaration === scope || parameter !== undefined;
      if (!earlier || overrides) bindings.set(name, { name, scope, declaration, parameter });
    }
  };
  const takesVars = holdsVars(scope);

  /** In sloppy mode a block's function is a `var` too, unless the name is taken in another way. */
  function risesFromBlock(fn: Extract<Node, { type: 'FunctionDeclaration' }>): boolean {
    const earlier = bindings.get(fn.id?.name ?? '');
    const declaration = earlier && parentOf(earlier.declaration);
    return (
      !isStrict(parentOf(fn) ?? fn) &&
      (!earlier || (declaration?.type === 'VariableDeclaration' && declaration.kind === 'var'))
    );
  }

  function visit(node: Node, isOwnBlock: boolean): void {
    if ('declare' in node && node.declare) return;
    switch (node.type) {
      case 'VariableDeclaration':
        if (node.kind === 'var' ? takesVars : isOwnBlock) for (const each of node.declarations) add(each.id, each);
        return;
      case 'FunctionDeclaration':
        if (isOwnBlock || (takesVars && risesFromBlock(node))) add(node.id, node);
        return;
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        if (isOwnBlock) add(node.id, node);
        return;
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) add(specifier.local, specifier);
        return;
    }
    const staysInBlock = isOwnBlock && !isScope(node);
    if (!staysInBlock && !takesVars) return;
    for (const child of childrenOf(node)) if (holdsDeclarations(child)) visit(child, staysInBlock);
  }

  if (scope.type === 'FunctionExpression' || scope.type === 'ClassExpression') add(scope.id, scope);
  if (scope.type === 'CatchClause' && scope.param) add(scope.param, scope.param);
  if (isFunctionNode(scope)) scope.params.forEach((pattern, index) => add(pattern, pattern, index));
  if (scope.type === 'TSModuleBlock' || scope.type === 'Program') for (const each of scope.body) visit(each, true);
  else for (const child of childrenOf(scope)) if (holdsDeclarations(child)) visit(child, true);
  return bindings;
}

const bindingsByScope = new WeakMap<Node, Map<string, Binding>>();

/** The names that a scope declares. They are worked out on demand, so a scope that nobody asks about costs nothing. */
export function bindingsIn(scope: Node): ReadonlyMap<string, Binding> {
  let bindings = bindingsByScope.get(scope);
  if (!bindings) bindingsByScope.set(scope, (bindings = findBindings(scope)));
  return bindings;
}

export function scopeAround(node: Node): Node | undefined {
  let above = parentOf(node);
  while (above && !isScope(above)) above = parentOf(above);
  return above;
}

/** What a name refers to where it is used. A global, or a name that another script declares, has no binding. */
export function bindingOf(identifier: Identifier): Binding | undefined {
  for (let scope = scopeAround(identifier); scope; scope = scopeAround(scope)) {
    const binding = bindingsIn(scope).get(identifier.name);
    if (binding) return binding;
  }
  return undefined;
}
