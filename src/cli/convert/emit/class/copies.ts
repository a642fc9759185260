// Prints what the screen's file repeats from around the controller.
import { parentOf } from '../../../syntax/tree.js';
import type { FreeVariables } from '../../analyse/free-variables.js';
import { printAngularFunction } from './angular-functions.js';
import type { Use } from './angular-functions.js';
import type { Print } from './print-parts.js';
import { withComments } from './comments.js';
import { printerWith } from './print.js';
import { keywordOf } from './var-to-const.js';
import type { PrintOptions } from './print.js';

export function printCopies(
  { globals, code, adaptations }: FreeVariables,
  requestAt: PrintOptions['requestAt'],
  use: Use,
): string[] {
  const print: Print = printerWith({
    adaptations,
    requestAt,
    rewrite: (node) => printAngularFunction(node, print, use),
  });
  const helpers = code.map((node) => {
    const declaration = parentOf(node);
    const isVariable = node.type === 'VariableDeclarator' && declaration?.type === 'VariableDeclaration';
    return withComments(node, isVariable ? `${keywordOf(declaration, [node])} ${print(node)};` : print(node));
  });
  const constants = globals.map(({ name, path, key }) => {
    const pattern = key ? `{ ${key === name ? name : `${key}: ${name}`} }` : name;
    return `const ${pattern} = ${path};`;
  });
  return [...constants, ...helpers];
}
