// For each complaint of the compiler about loosely typed code, the smallest change of types that settles it.
import ts from 'typescript';

export interface Edit {
  start: number;
  end: number;
  text: string;
  /** Tells the brackets of two casts apart, where they start or end at one place. */
  around?: string;
}

const insertAt = (at: number, text: string): Edit => ({ start: at, end: at, text });

function cast(node: ts.Node): Edit[] {
  if (/ as any\)?$/.test(node.getText())) return [];
  const around = `${node.pos}-${node.end}`;
  return [insertAt(node.getStart(), '('), insertAt(node.end, ' as any)')].map((edit) => ({ ...edit, around }));
}

function nodeAt(node: ts.Node, start: number, end: number): ts.Node {
  const inner = node.forEachChild((child) => (child.getStart() <= start && end <= child.end ? child : undefined));
  return inner ? nodeAt(inner, start, end) : node;
}

export const nodeOf = ({ file, start = 0, length = 0 }: ts.Diagnostic): ts.Node =>
  nodeAt(file as ts.Node, start, start + length);

function annotate(declaration: ts.Node | undefined, file: ts.SourceFile): Edit[] | undefined {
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

const isAccess = (node: ts.Node) => ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

/** Makes the variable or field that an expression starts from `any`. */
function annotateRoot(expression: ts.Node, checker: ts.TypeChecker): Edit[] | undefined {
  let root = expression;
  while (isAccess(root) && root.expression.kind !== ts.SyntaxKind.ThisKeyword) root = root.expression;
  if (!ts.isIdentifier(root) && !ts.isPropertyAccessExpression(root)) return undefined;
  return annotate(checker.getSymbolAtLocation(root)?.valueDeclaration, expression.getSourceFile());
}

const loosen = (expression: ts.Node, checker: ts.TypeChecker): Edit[] =>
  annotateRoot(expression, checker) ?? cast(expression);

function signatureEnd(fn: ts.SignatureDeclaration): number {
  return fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken)?.end ?? fn.parameters.end + 1;
}

function repairName(node: ts.Node): Edit[] {
  const isPartOfName = (one: ts.Node): boolean =>
    one === node || ts.isQualifiedName(one) || ts.isPropertyAccessExpression(one);
  const type = ts.findAncestor(node, (one) => ts.isTypeNode(one) || (!isPartOfName(one) && 'quit'));
  if (type && ts.isExpressionWithTypeArguments(type))
    return [{ start: type.getStart(), end: type.end, text: 'Record<string, any>' }];
  if (type) return [{ start: type.getStart(), end: type.end, text: 'any' }];
  const lastImport = node.getSourceFile().statements.filter(ts.isImportDeclaration).at(-1);
  return ts.isIdentifier(node) ? [insertAt(lastImport?.end ?? 0, `\n\ndeclare const ${node.text}: any;`)] : [];
}

function repairArgumentCount(node: ts.Node, checker: ts.TypeChecker): Edit[] {
  const isCall = (one: ts.Node) => ts.isCallExpression(one) || ts.isNewExpression(one);
  const isTooMany = isCall(node.parent) && node.parent.arguments?.includes(node as ts.Expression);
  const call = ts.findAncestor(isTooMany ? node.parent : node, isCall);
  if (!call) return [];
  const declared = checker.getResolvedSignature(call)?.declaration;
  if (isTooMany && declared?.getSourceFile() === node.getSourceFile() && ts.isFunctionLike(declared)) {
    const { parameters } = declared;
    return [
      insertAt(parameters.end, `${parameters.length && !parameters.hasTrailingComma ? ', ' : ''}..._unused: unknown[]`),
    ];
  }
  const missing =
    declared?.getSourceFile() === node.getSourceFile() ? declared.parameters.slice(call.arguments?.length) : [];
  const optional = (missing as ts.ParameterDeclaration[]).filter(
    (one) => !one.questionToken && !one.initializer && !one.dotDotDotToken,
  );
  const isPossible = optional.length && optional.every(({ name }) => ts.isIdentifier(name));
  return isPossible ? optional.map(({ name }) => insertAt(name.end, '?')) : cast(call.expression);
}

/** A value of one type goes where another is wanted. */
function repairMismatch(node: ts.Node, checker: ts.TypeChecker): Edit[] {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression ? cast(node.expression) : [];
  if (ts.isBinaryExpression(parent) && parent.left === node) return annotateRoot(node, checker) ?? cast(parent.right);
  if ((ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) && parent.name === node) {
    return parent.initializer ? cast(parent.initializer) : [];
  }
  // The items of an empty list in an object are `never`, which no cast of the value settles.
  const call = ts.findAncestor(parent, (one) => !ts.isParenthesizedExpression(one));
  const wanted = ts.isExpression(node) ? checker.getContextualType(node) : undefined;
  if (wanted && wanted.flags & ts.TypeFlags.Never && call && ts.isCallExpression(call) && isAccess(call.expression))
    return loosen(call.expression.expression, checker);
  const isKey = ts.isObjectLiteralElement(parent) && parent.name === node;
  if (!isKey) return ts.isExpression(node) ? loosen(node, checker) : [];
  const holder = parent.parent.parent;
  return (ts.isBinaryExpression(holder) && annotateRoot(holder.left, checker)) || cast(parent.parent);
}

const among = (code: number, ...codes: number[]): boolean => codes.includes(code);

/** Gives nothing for a complaint that no change of types settles. */
export function repairsFor(diagnostic: ts.Diagnostic, checker: ts.TypeChecker): Edit[] {
  const { code } = diagnostic;
  const node = nodeOf(diagnostic);
  const { parent } = node;
  const file = node.getSourceFile();
  const isAccessedName = ts.isPropertyAccessExpression(parent) && parent.name === node;
  // Implicitly `any`: a parameter, a variable or a field, and then a function's result and its `this`.
  if (among(code, 7005, 7006, 7008, 7019, 7022, 7031, 7034)) {
    return (
      annotate(ts.isIdentifier(node) ? (checker.getSymbolAtLocation(node)?.valueDeclaration ?? parent) : node, file) ??
      []
    );
  }
  if (among(code, 7010, 7011, 7023, 7024)) {
    const fn = [node, parent, (parent as ts.VariableDeclaration).initializer].find(
      (one) => one && ts.isFunctionLike(one),
    ) as ts.SignatureDeclaration | undefined;
    return fn && !fn.type ? [insertAt(signatureEnd(fn), ': any')] : [];
  }
  if (code === 2683) {
    const fn = ts.findAncestor(node, (one) => ts.isFunctionDeclaration(one) || ts.isFunctionExpression(one));
    return fn ? [insertAt(fn.parameters.pos, fn.parameters.length ? 'this: any, ' : 'this: any')] : [];
  }
  // An unknown name, namespace or global.
  if (
    among(
      code,
      2304,
      2503,
      2552,
      2580,
      2581,
      2582,
      2591,
      2592,
      2593,
      2662,
      2663,
      2686,
      2694,
      2709,
      2749,
      2833,
      2867,
      2868,
    )
  )
    return repairName(node);
  if (among(code, 2554, 2555, 2575)) return repairArgumentCount(node, checker);
  // A property that the type lacks, or does not let be written or deleted.
  if (among(code, 2339, 2540, 2550, 2551, 2341)) {
    if (ts.isBindingElement(parent)) return annotate(parent, file) ?? [];
    return isAccessedName ? loosen(parent.expression, checker) : [];
  }
  if (among(code, 2704, 2790, 7052, 7053)) return isAccess(node) ? loosen(node.expression, checker) : [];
  if (code === 7015) return isAccess(parent) ? loosen(parent.expression, checker) : [];
  if (among(code, 2365, 2367, 2839))
    return ts.isBinaryExpression(node)
      ? [node.left, node.right].filter((side) => !ts.isLiteralExpression(side)).flatMap((side) => loosen(side, checker))
      : [];
  if (among(code, 2350, 7009)) return ts.isNewExpression(node) ? cast(node.expression) : [];
  if (code === 2769) {
    const call = ts.findAncestor(node, (one) => ts.isCallExpression(one) || ts.isNewExpression(one));
    if (call && node.end <= call.expression.end) return cast(call.expression);
  }
  if (among(code, 2322, 2345, 2353, 2559, 2561, 2739, 2740, 2741, 2769)) return repairMismatch(node, checker);
  // An operand that may be null, or is of a type that the operation does not take.
  const operands = [
    1345, 2349, 2351, 2356, 2358, 2359, 2362, 2363, 2407, 2464, 2488, 2531, 2532, 2533, 2538, 2571, 2678, 2698, 2721,
    2722, 2774, 18046, 18047, 18048, 18049,
  ];
  return among(code, ...operands) && ts.isExpression(node) ? loosen(isAccessedName ? parent : node, checker) : [];
}
