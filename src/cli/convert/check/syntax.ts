// Reads generated code as the module that it will be, and readies its text for repairs.
import { parse } from '@babel/parser';
import type { ParseError } from '@babel/parser';
import type { Node } from '@babel/types';
import { bindingOf } from '../../syntax/scope.js';
import { childrenOf, parentOf, setParent, unwrap } from '../../syntax/tree.js';
import type { Edit } from '../../workspace/edits.js';

export interface ParsedModule {
  text: string;
  /** All of them, each linked to its parent. */
  nodes: Node[];
}

export interface SyntaxFault {
  reason: string;
  at: number;
}

/** A module is in strict mode, and TypeScript lets some of what that forbids through to the bundler. */
export function parseModule(text: string): ParsedModule | SyntaxFault {
  const nodes: Node[] = [];
  try {
    nodes.push(
      parse(text, { sourceType: 'module', plugins: ['typescript', 'decorators-legacy'], attachComment: false }).program,
    );
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { reason: error.message.replace(/\.? \(\d+:\d+\)$/, ''), at: (error as ParseError).pos };
  }
  for (const node of nodes) {
    for (const child of childrenOf(node)) {
      setParent(child, node);
      nodes.push(child);
    }
  }
  return { text, nodes };
}

const insertAt = (at: number | null | undefined, text: string): Edit => ({ start: at ?? 0, end: at ?? 0, text });

function takesSemicolon(node: Node): boolean {
  if (node.type !== 'VariableDeclaration')
    return /^((Expression|Return|Throw|Break|Continue|DoWhile|Debugger)Statement|TSTypeAliasDeclaration)$/.test(
      node.type,
    );
  const parent = parentOf(node) as Node;
  return !/^For(In|Of)?Statement$/.test(parent.type) || ('body' in parent && parent.body === node);
}

/** A cast that starts a line would join the statement above it, and `x => x` has no room for a type. */
export function punctuation({ text, nodes }: ParsedModule): Edit[] {
  return nodes.flatMap((node) => {
    if (takesSemicolon(node)) return text[(node.end ?? 0) - 1] === ';' ? [] : insertAt(node.end, ';');
    const first = node.type === 'ArrowFunctionExpression' && node.params[0];
    if (!first || text.slice(node.start ?? 0, first.start ?? 0).includes('(')) return [];
    return [insertAt(first.start, '('), insertAt(first.end, ')')];
  });
}

function calleeOf(node: Node): Node | null | undefined {
  if ('callee' in node) return node.callee;
  return 'tag' in node ? node.tag : 'superClass' in node ? node.superClass : undefined;
}

/**
 * Without `esModuleInterop`, TypeScript imports a CommonJS function with `import * as moment`. In a module that is an
 * object, which cannot be called, and the function is the default export. This holds whether or not there are types.
 */
export function defaultImports({ nodes }: ParsedModule): Edit[] {
  const called = nodes.flatMap((node) => {
    const callee = calleeOf(node);
    const name = callee && unwrap(callee);
    const declaration = name?.type === 'Identifier' ? bindingOf(name)?.declaration : undefined;
    return declaration?.type === 'ImportNamespaceSpecifier' ? declaration : [];
  });
  return [...new Set(called)].map(({ start, local }) => ({ start: start ?? 0, end: local.start ?? 0, text: '' }));
}
