// For each complaint of the compiler about loosely typed code, the smallest change of types that settles it.
import { kindOf } from './error-numbers.js';
import type { ErrorKind } from './error-numbers.js';
import { annotate, annotateRoot, cast, insertAt, isAccess, loosen, nodeOf, signatureEnd } from './loosen.js';
import type { Repair } from './loosen.js';
import { ts } from './typescript.js';

function repairName(node: ts.Node): Repair[] {
  const isPartOfName = (one: ts.Node): boolean =>
    one === node || ts.isQualifiedName(one) || ts.isPropertyAccessExpression(one);
  const type = ts.findAncestor(node, (one) => ts.isTypeNode(one) || (!isPartOfName(one) && 'quit'));
  if (type && ts.isExpressionWithTypeArguments(type))
    return [{ start: type.getStart(), end: type.end, text: 'Record<string, any>' }];
  if (type) return [{ start: type.getStart(), end: type.end, text: 'any' }];
  const lastImport = node.getSourceFile().statements.filter(ts.isImportDeclaration).at(-1);
  return ts.isIdentifier(node) ? [insertAt(lastImport?.end ?? 0, `\n\ndeclare const ${node.text}: any;`)] : [];
}

function repairArgumentCount(node: ts.Node, checker: ts.TypeChecker): Repair[] {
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
function repairMismatch(node: ts.Node, checker: ts.TypeChecker): Repair[] {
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

/** The error that the author expected may be gone with the types that were lost. */
function repairExpectation({ file, start = 0 }: ts.Diagnostic): Repair[] {
  const directive = '@ts-expect-error';
  const at = (file as ts.SourceFile).text.indexOf(directive, start);
  return [{ start: at, end: at + directive.length, text: '@ts-ignore' }];
}

/** The access whose property the node names. */
const accessNamedBy = (node: ts.Node): ts.PropertyAccessExpression | undefined =>
  ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : undefined;

/** Writes out the `undefined` that the function gives anyway. */
function repairReturn(node: ts.Node): Repair[] {
  const statement = ts.isReturnStatement(node) ? node : node.parent;
  if (ts.isReturnStatement(statement) && !statement.expression)
    return [insertAt(statement.getStart() + 'return'.length, ' undefined')];
  const named =
    (node.parent as ts.VariableDeclaration).name === node && (node.parent as ts.VariableDeclaration).initializer;
  const fn = ts.findAncestor(named || node, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;
  if (!fn?.body || !ts.isBlock(fn.body)) return [];
  const end = fn.body.end - 1;
  return [insertAt(end, `${/\n\s*$/.test(fn.body.getText().slice(0, -1)) ? '' : '\n'}return undefined;\n`)];
}

function repairOverride({ parent }: ts.Node): Repair[] {
  const modifiers = ts.canHaveModifiers(parent) ? ts.getModifiers(parent) : undefined;
  const before = modifiers?.find((one) => /^(readonly|async)$/.test(one.getText()));
  const start = before ?? parent.getChildren().find((one) => one.kind !== ts.SyntaxKind.SyntaxList && !ts.isJSDoc(one));
  return start ? [insertAt(start.getStart(), 'override ')] : [];
}

/** `a.b` becomes `a['b']`. */
function repairUnlisted(node: ts.Node): Repair[] {
  const access = accessNamedBy(node);
  const dot = access?.getChildren().at(-2);
  if (!access || !dot) return [];
  return [
    { start: dot.getStart(), end: node.end, text: `${access.questionDotToken ? '?.' : ''}['${node.getText()}']` },
  ];
}

type Repairer = (node: ts.Node, checker: ts.TypeChecker) => Repair[] | undefined;

const repairers: Partial<Record<ErrorKind, Repairer>> = {
  untypedName: (node, checker) =>
    annotate(
      ts.isIdentifier(node) ? (checker.getSymbolAtLocation(node)?.valueDeclaration ?? node.parent) : node,
      node.getSourceFile(),
    ),
  untypedResult(node) {
    const fn = [node, node.parent, (node.parent as ts.VariableDeclaration).initializer].find(
      (one) => one && ts.isFunctionLike(one),
    ) as ts.SignatureDeclaration | undefined;
    return fn && !fn.type ? [insertAt(signatureEnd(fn), ': any')] : [];
  },
  untypedThis(node) {
    const fn = ts.findAncestor(node, (one) => ts.isFunctionDeclaration(one) || ts.isFunctionExpression(one));
    return fn && [insertAt(fn.parameters.pos, fn.parameters.length ? 'this: any, ' : 'this: any')];
  },
  unsetField: (node) => [insertAt(node.end, '!')],
  unknownName: repairName,
  missingReturn: repairReturn,
  missingOverride: repairOverride,
  unlistedProperty: repairUnlisted,
  typeImportedAsValue({ parent }) {
    if (ts.isImportSpecifier(parent)) return [insertAt(parent.getStart(), 'type ')];
    return ts.isImportClause(parent) && !parent.namedBindings ? [insertAt(parent.getStart(), 'type ')] : [];
  },
  argumentCount: repairArgumentCount,
  property(node, checker) {
    if (ts.isBindingElement(node.parent)) return annotate(node.parent, node.getSourceFile());
    const access = accessNamedBy(node);
    return access && loosen(access.expression, checker);
  },
  access: (node, checker) => (isAccess(node) ? loosen(node.expression, checker) : []),
  index: ({ parent }, checker) => (isAccess(parent) ? loosen(parent.expression, checker) : []),
  operator: (node, checker) =>
    ts.isBinaryExpression(node)
      ? [node.left, node.right].filter((side) => !ts.isLiteralExpression(side)).flatMap((side) => loosen(side, checker))
      : [],
  construction: (node) => (ts.isNewExpression(node) ? cast(node.expression) : []),
  overload(node, checker) {
    const call = ts.findAncestor(node, (one) => ts.isCallExpression(one) || ts.isNewExpression(one));
    return call && node.end <= call.expression.end ? cast(call.expression) : repairMismatch(node, checker);
  },
  mismatch: repairMismatch,
  operand: (node, checker) => (ts.isExpression(node) ? loosen(accessNamedBy(node) ?? node, checker) : []),
};

/** Gives nothing for a complaint that no change of types settles. */
export function repairsFor(diagnostic: ts.Diagnostic, checker: ts.TypeChecker): Repair[] {
  const kind = kindOf(diagnostic);
  if (kind === 'unmetExpectation') return repairExpectation(diagnostic);
  return (kind && repairers[kind]?.(nodeOf(diagnostic), checker)) ?? [];
}

/** Whether it is about a parameter from which nothing is inferred, so that writing its `any` out changes no type. */
export function isAnyAlready(diagnostic: ts.Diagnostic, checker: ts.TypeChecker): boolean {
  const parameter =
    kindOf(diagnostic) === 'untypedName' && ts.findAncestor(nodeOf(diagnostic), (one) => !ts.isIdentifier(one));
  if (!parameter || !ts.isParameter(parameter) || parameter.initializer) return false;
  const fn = parameter.parent;
  if (ts.isFunctionDeclaration(fn) || ts.isClassLike(fn.parent)) return true;
  if (!ts.isArrowFunction(fn) && !ts.isFunctionExpression(fn)) return false;
  const wanted = checker.getContextualType(fn);
  return !wanted || !!(wanted.flags & ts.TypeFlags.Any);
}

/**
 * Under `noPropertyAccessFromIndexSignature`, a template cannot read `scope.name` or a service's unlisted member. No
 * complaint about the class shows that, so each field that a template can see loses such a type.
 */
export function repairsForTemplate(source: ts.SourceFile, checker: ts.TypeChecker): Repair[] {
  return source.statements
    .filter(ts.isClassDeclaration)
    .flatMap(({ members }) => members.filter(ts.isPropertyDeclaration))
    .filter((field) => !field.type && !(ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Private))
    .filter((field) => checker.getTypeAtLocation(field).getStringIndexType())
    .map(({ name }) => insertAt(name.end, ': any'));
}
