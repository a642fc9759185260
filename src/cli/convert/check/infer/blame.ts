// Finds the declarations whose types a complaint may come from.
import { ts } from '../typescript.js';
import { declarationOf } from './usage.js';

/** Those that the node names, and those from which these have their types in turn. The nearest come first. */
function declarationsIn(start: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  const found = new Set<ts.Node>();
  const queue = [start];
  const add = (declaration: ts.Node | undefined): void => {
    if (!declaration?.parent || found.has(declaration) || declaration.getSourceFile() !== start.getSourceFile()) return;
    found.add(declaration);
    queue.push(declaration);
    if (ts.isBindingElement(declaration)) add(declaration.parent.parent);
    // A loop's item and a callback's parameter have their types from what stands beside them.
    const holder = declaration.parent.parent ?? declaration;
    if (ts.isForOfStatement(holder)) queue.push(holder.expression);
    if (ts.isParameter(declaration) && ts.isCallExpression(holder)) queue.push(holder.expression);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) add(declarationOf(node, checker));
    if (ts.isFunctionLike(node)) add(node);
    node.forEachChild(visit);
  };
  for (const node of queue) if (!ts.isClassLike(node)) visit(node);
  return [...found];
}

/** Lists of them, from the node itself out to its statement. */
export function* suspectsAround(node: ts.Node, checker: ts.TypeChecker): Generator<ts.Node[]> {
  for (let around = node; !ts.isSourceFile(around) && !ts.isClassLike(around); around = around.parent)
    yield [around, ...declarationsIn(around, checker)];
}
