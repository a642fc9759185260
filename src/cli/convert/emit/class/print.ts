// Prints code as it was written, but for the nodes that a rewriter changes and for `var` and `function`.
import type { Function as FunctionNode, Node } from '@babel/types';
import { canBeArrow } from '../../../syntax/functions.js';
import { bindingOf, isFunctionNode, namesIn } from '../../../syntax/scope.js';
import { scriptOf } from '../../../syntax/script.js';
import { childrenOf, keyOf, parentOf } from '../../../syntax/tree.js';
import { usesOf } from '../../../syntax/variables.js';
import { applyEdits } from '../../../workspace/edits.js';
import { quoted } from '../../names.js';
import { keywordOf } from './var-to-const.js';

export type Print = (node: Node) => string;

/** The node's source between two offsets, with each child printed in its place. */
export function printParts(node: Node, print: Print, from = node.start ?? 0, to = node.end ?? 0): string {
  const { text } = scriptOf(node);
  const edits = childrenOf(node).flatMap((child) => {
    const [start, end] = [child.start ?? 0, child.end ?? 0];
    if (start < from || end > to) return [];
    const code = print(child);
    return code === text.slice(start, end) ? [] : { start: start - from, end: end - from, text: code };
  });
  return edits.length ? applyEdits(text.slice(from, to), edits) : text.slice(from, to);
}

/** From a function's type parameters to its return type. */
export function printSignature(fn: FunctionNode, print: Print, parameters = fn.params.map(print)): string {
  const printed = (node: Node | null | undefined): string => (node ? print(node) : '');
  return `${printed(fn.typeParameters)}(${parameters.join(', ')})${printed(fn.returnType)}`;
}

export const printArrow = (fn: FunctionNode, print: Print): string =>
  `${fn.async ? 'async ' : ''}${printSignature(fn, print)} => ${fn.body.type === 'BlockStatement' ? print(fn.body) : `(${print(fn.body)})`}`;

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
      const variable = node.value.type === 'AssignmentPattern' ? node.value.left : node.value;
      return print(variable) === keyOf(node) ? print(node.value) : `${keyOf(node)}: ${print(node.value)}`;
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
