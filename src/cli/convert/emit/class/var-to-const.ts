// Prints code as it was written, but for the nodes that a rewriter changes and for `var` and `function`.
import type { Function as FunctionNode, Node, VariableDeclaration } from '@babel/types';
import { bindingOf, isFunctionNode, namesIn } from '../../../syntax/scope.js';
import type { Binding } from '../../../syntax/scope.js';
import { scriptOf } from '../../../syntax/script.js';
import { childrenOf, closest, keyOf, parentOf, walk } from '../../../syntax/tree.js';
import { quoted } from '../../names.js';
import { canBeArrow } from '../../../syntax/functions.js';
import { contains, isConstant, isVariable, usesOf, writerOf } from '../../../syntax/variables.js';

export type Print = (node: Node) => string;

/** The node's source between two offsets, with each child printed in its place. */
export function printParts(node: Node, print: Print, from = node.start ?? 0, to = node.end ?? 0): string {
  const { text } = scriptOf(node);
  let code = '';
  let at = from;
  for (const child of childrenOf(node).sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    if ((child.start ?? 0) < at || (child.end ?? 0) > to) continue;
    code += text.slice(at, child.start ?? 0) + print(child);
    at = child.end ?? 0;
  }
  return code + text.slice(at, to);
}

/** From a function's type parameters to its return type. */
export function printSignature(fn: FunctionNode, print: Print, parameters = fn.params.map(print)): string {
  const printed = (node: Node | null | undefined): string => (node ? print(node) : '');
  return `${printed(fn.typeParameters)}(${parameters.join(', ')})${printed(fn.returnType)}`;
}

export const printArrow = (fn: FunctionNode, print: Print): string =>
  `${fn.async ? 'async ' : ''}${printSignature(fn, print)} => ${fn.body.type === 'BlockStatement' ? print(fn.body) : `(${print(fn.body)})`}`;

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

/** The names that AngularJS would inject by, which the Angular side's minifier takes away. */
function implicitInjections(node: Node): string[] {
  const property = parentOf(node) as Node;
  const holder = parentOf(parentOf(property) ?? property);
  if (property.type !== 'ObjectProperty' || property.value !== node) return [];
  if (keyOf(property) !== 'controller' && !(holder && keyOf(holder) === 'resolve')) return [];
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  if (binding && usesOf(binding).some((use) => keyOf(parentOf(use) as Node) === '$inject')) return [];
  const declared = binding?.declaration ?? node;
  const fn = declared.type === 'VariableDeclarator' ? declared.init : declared;
  return fn && isFunctionNode(fn) ? fn.params.flatMap(namesIn) : [];
}

/** A printer that asks `rewrite` first about each node. */
export function printerWith(rewrite: (node: Node, print: Print) => string | undefined): Print {
  function printPlain(node: Node): string {
    if (node.type === 'FunctionExpression' && canBeArrow(node)) {
      const isBare = /^(ObjectProperty|VariableDeclarator|ArrayExpression|ReturnStatement)$/.test(
        parentOf(node)?.type ?? '',
      );
      return isBare ? printArrow(node, print) : `(${printArrow(node, print)})`;
    }
    if (node.type === 'VariableDeclaration')
      return keywordOf(node) + printParts(node, print, (node.start ?? 0) + node.kind.length);
    if (node.type === 'Directive') return '';
    if (node.type === 'ObjectProperty' && node.shorthand) {
      const value = print(node.value);
      return value.split(/\s*=/)[0] === keyOf(node) ? value : `${keyOf(node)}: ${value}`;
    }
    // A module is in strict mode, which has no `010`.
    if (node.type === 'NumericLiteral' && /^0\d/.test(printParts(node, print))) return String(node.value);
    return printParts(node, print);
  }

  function print(node: Node): string {
    const code = rewrite(node, print) ?? printPlain(node);
    const injections = implicitInjections(node);
    return injections.length ? `[${injections.map(quoted).join(', ')}, ${code}]` : code;
  }
  return print;
}
