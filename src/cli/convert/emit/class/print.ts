// Prints code as it was written, but for what a rewriter changes and for what a module in another folder needs.
import type { Node } from '@babel/types';
import { textOf } from '../../../syntax/script.js';
import { keyOf, parentOf } from '../../../syntax/tree.js';
import { becomesArrow } from '../../analyse/adaptations.js';
import type { Adaptations } from '../../analyse/adaptations.js';
import type { Annotation } from '../../analyse/implicit-injections.js';
import { plainWriteOf } from '../../analyse/silent-writes.js';
import { quoted } from '../../../syntax/names.js';
import { printArrow, printFunction, printParts } from './print-parts.js';
import type { Print } from './print-parts.js';
import { printSilentWrite, printStrictly } from './strict-mode.js';
import { keywordOf } from './var-to-const.js';
import { thisOwnerOf } from '../../../syntax/functions.js';

export interface PrintOptions {
  adaptations: Adaptations;
  /** The path that a string has to hold in the new file, if it is a path, or the code that stands for a `require()` or names a dialog's twin. */
  requestAt(node: Node, print: Print): string | undefined;
  /** It is asked first about each node. */
  rewrite?(node: Node): string | undefined;
}

function annotated(code: string, { names, form }: Annotation): string {
  const list = names.map(quoted).join(', ');
  return form === 'array' ? `[${list}, ${code}]` : `Object.assign(${code}, { $inject: [${list}] })`;
}

/** A statement that now starts with a bracket would go on from one before it that has no semicolon. */
const startsAnew = (statement: Node, code: string): boolean =>
  /^(ExpressionStatement|VariableDeclaration)$/.test(statement.type) &&
  /^(BlockStatement|SwitchCase)$/.test(parentOf(statement)?.type ?? '') &&
  code.startsWith('(') &&
  !textOf(statement).startsWith('(');

export function printerWith({ adaptations, requestAt, rewrite }: PrintOptions): Print {
  const silentWrites = new Set([...adaptations.silentWrites].map(plainWriteOf));

  function printPlain(node: Node): string {
    const request = requestAt(node, print);
    if (request) return node.type === 'StringLiteral' ? quoted(request) : request;
    if (node.type === 'ThisExpression' && adaptations.constructors.has(thisOwnerOf(node) ?? node)) return 'this';
    if (adaptations.implicitGlobals.has(node)) return `window.${textOf(node)}`;
    const strict = silentWrites.has(node) ? printSilentWrite(node, print) : printStrictly(node, print);
    if (strict !== undefined) return strict;
    if (node.type === 'FunctionExpression' && becomesArrow(adaptations, node)) {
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
    return printParts(node, print);
  }

  function print(node: Node): string {
    const annotation = adaptations.annotations.get(node);
    if (annotation && node.type === 'ObjectMethod') {
      const key = node.computed ? `[${print(node.key)}]` : print(node.key);
      return `${key}: ${annotated(printFunction(node, print), annotation)}`;
    }
    const code = rewrite?.(node) ?? printPlain(node);
    if (annotation) return annotated(code, annotation);
    return startsAnew(node, code) ? `;${code}` : code;
  }
  return print;
}
