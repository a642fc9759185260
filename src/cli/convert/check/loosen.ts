// The edits that take a type away: an annotation with `any`, or else a cast.
import type { Edit } from '../../workspace/edits.js';
import { ts } from './typescript.js';

export interface Repair extends Edit {
  /** Tells the brackets of two casts apart, where they start or end at one place. */
  around?: string;
}

export const insertAt = (at: number, text: string): Repair => ({ start: at, end: at, text });

export function cast(node: ts.Node): Repair[] {
  if (/ as any\)?$/.test(node.getText())) return [];
  const around = `${node.pos}-${node.end}`;
  // The inner brackets are for an arrow function or a `||`. Formatting drops those that are not needed.
  return [insertAt(node.getStart(), '(('), insertAt(node.end, ') as any)')].map((edit) => ({ ...edit, around }));
}

function nodeAt(node: ts.Node, start: number, end: number): ts.Node {
  const inner = node.forEachChild((child) => (child.getStart() <= start && end <= child.end ? child : undefined));
  return inner ? nodeAt(inner, start, end) : node;
}

export const nodeOf = ({ file, start = 0, length = 0 }: Pick<ts.Diagnostic, 'file' | 'start' | 'length'>): ts.Node =>
  nodeAt(file as ts.Node, start, start + length);

export function annotate(declaration: ts.Node | undefined, file: ts.SourceFile): Repair[] | undefined {
  if (declaration?.getSourceFile() !== file) return undefined;
  if (ts.isBindingElement(declaration)) return annotate(declaration.parent.parent, file);
  if (!ts.isVariableDeclaration(declaration) && !ts.isParameter(declaration) && !ts.isPropertyDeclaration(declaration))
    return undefined;
  const loop = declaration.parent.parent;
  const isInjected = /^(inject|input)\b/.test(declaration.initializer?.getText() ?? '');
  if (
    declaration.type ||
    isInjected ||
    (ts.isVariableDeclaration(declaration) && (ts.isForOfStatement(loop) || ts.isForInStatement(loop)))
  )
    return undefined;
  const end = ('questionToken' in declaration && declaration.questionToken?.end) || declaration.name.end;
  return [insertAt(end, ts.isParameter(declaration) && declaration.dotDotDotToken ? ': any[]' : ': any')];
}

export const isAccess = (node: ts.Node) => ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

/** Makes the variable or field that an expression starts from `any`. */
export function annotateRoot(expression: ts.Node, checker: ts.TypeChecker): Repair[] | undefined {
  let root = expression;
  while (isAccess(root) && root.expression.kind !== ts.SyntaxKind.ThisKeyword) root = root.expression;
  if (!ts.isIdentifier(root) && !ts.isPropertyAccessExpression(root)) return undefined;
  return annotate(checker.getSymbolAtLocation(root)?.valueDeclaration, expression.getSourceFile());
}

export const loosen = (expression: ts.Node, checker: ts.TypeChecker): Repair[] =>
  annotateRoot(expression, checker) ?? cast(expression);

export function signatureEnd(fn: ts.SignatureDeclaration): number {
  return fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken)?.end ?? fn.parameters.end + 1;
}
