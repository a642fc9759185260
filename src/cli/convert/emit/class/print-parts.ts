// Prints a node from its children, whatever becomes of those.
import type { Function as FunctionNode, Node } from '@babel/types';
import { scriptOf } from '../../../syntax/script.js';
import { childrenOf } from '../../../syntax/tree.js';
import { applyEdits } from '../../../workspace/edits.js';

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
function printSignature(fn: FunctionNode, print: Print, parameters = fn.params.map(print)): string {
  const printed = (node: Node | null | undefined): string => (node ? print(node) : '');
  return `${printed(fn.typeParameters)}(${parameters.join(', ')})${printed(fn.returnType)}`;
}

export const printArrow = (fn: FunctionNode, print: Print): string =>
  `${fn.async ? 'async ' : ''}${printSignature(fn, print)} => ${fn.body.type === 'BlockStatement' ? print(fn.body) : `(${print(fn.body)})`}`;

export const printFunction = (fn: FunctionNode, print: Print, name = ''): string =>
  `${fn.async ? 'async ' : ''}function${fn.generator ? '*' : ''} ${name}${printSignature(fn, print)} ${print(fn.body)}`;
