// Chooses `const` or `let` for a `var`, where that changes nothing.
import type { Node, VariableDeclaration } from '@babel/types';
import { bindingOf, isFunctionNode, namesIn } from '../../../syntax/scope.js';
import type { Binding } from '../../../syntax/scope.js';
import { childrenOf, closest, parentOf, walk } from '../../../syntax/tree.js';
import { contains, isConstant, isVariable, usesOf, writerOf } from '../../../syntax/variables.js';

function bindingsOf(pattern: Node): Binding[] {
  const found: Binding[] = [];
  const names = namesIn(pattern);
  walk(
    pattern,
    (node) => void (isVariable(node) && names.includes(node.name) && found.push(bindingOf(node) as Binding)),
  );
  return found.filter(Boolean);
}

const isLoop = (node: Node): boolean => /^(For|While|DoWhile)/.test(node.type);

/** Whether a `var` means the same when it belongs to its block. */
function fitsBlock(binding: Binding, declaration: VariableDeclaration): boolean {
  const block = parentOf(declaration) as Node;
  const declarator = binding.declaration;
  if (declarator.type !== 'VariableDeclarator' || !/^(BlockStatement|Program|For\w*Statement)$/.test(block.type))
    return false;
  const loop = closest(declaration, (node): node is Node => isLoop(node) || isFunctionNode(node));
  const repeats = !!loop && isLoop(loop);
  if (repeats && !declarator.init && !/^For(In|Of)/.test(block.type)) return false;
  return usesOf(binding).every((use) => {
    if (contains(declarator.id, use)) return true;
    const home = closest(use, isFunctionNode);
    const isInClosure = home !== closest(declaration, isFunctionNode);
    const isHoisted = !!closest(
      use,
      (node): node is Node => node.type === 'FunctionDeclaration' && contains(block, node),
    );
    const isLater =
      (use.start ?? 0) >= (declarator.end ?? 0) ||
      (isInClosure && contains(declarator, use) && isFunctionNode(declarator.init ?? declarator));
    const isRedeclared = writerOf(use)?.type === 'VariableDeclarator';
    return (
      contains(block, use) &&
      isLater &&
      !isRedeclared &&
      !(isInClosure && repeats) &&
      !(isHoisted && runsCodeBefore(declaration))
    );
  });
}

/** A hoisted function might be called before the declaration is reached. */
function runsCodeBefore(declaration: Node): boolean {
  let runs = false;
  for (const statement of childrenOf(parentOf(declaration) as Node).filter(
    ({ start }) => (start ?? 0) <= (declaration.start ?? 0),
  )) {
    walk(statement, (node) => {
      runs ||= node.type.endsWith('CallExpression');
      return !isFunctionNode(node);
    });
  }
  return runs;
}

/** `const` or `let` wherever they mean the same as the `var`. */
export function keywordOf(declaration: VariableDeclaration, declarators = declaration.declarations): string {
  if (declaration.kind !== 'var') return declaration.kind;
  const bindings = declarators.flatMap(({ id }) => bindingsOf(id));
  if (!bindings.every((binding) => fitsBlock(binding, declaration))) return 'var';
  const hasValues = /^For(In|Of)/.test(parentOf(declaration)?.type ?? '') || declarators.every(({ init }) => init);
  return hasValues && bindings.every(isConstant) ? 'const' : 'let';
}
