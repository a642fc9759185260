// Follows a variable, a parameter or a field through its file, and collects its shape.
import { ts } from '../typescript.js';
import { Shape } from './shape.js';
import { standIns } from './template-code.js';

const Kind = ts.SyntaxKind;

const words = (text: string): Set<string> => new Set(text.split(' '));
const textMethods = words(
  'toLowerCase toUpperCase trim split replace startsWith endsWith substring substr charAt match',
);
const visitingMethods = words('forEach map filter find findIndex some every');
const listMethods = words('push unshift splice pop shift sort reverse join reduce');
const arithmetic = words('- * / % -= *= /= < > <= >=');

/** The name of a type that every file knows. */
function nameOf(type: ts.Type): string | undefined {
  if (type.flags & ts.TypeFlags.StringLike) return 'string';
  if (type.flags & ts.TypeFlags.NumberLike) return 'number';
  if (type.flags & ts.TypeFlags.BooleanLike) return 'boolean';
  return /^(Date|RegExp|Event)$/.exec(type.getSymbol()?.name ?? '')?.[0];
}

/** It comes from a module that is not installed, or is a name of the kit's that the checker lacks. The build will know more. */
export const isUnresolved = (type: ts.Type, checker: ts.TypeChecker): boolean =>
  !!(type.flags & ts.TypeFlags.Any) && type !== checker.getAnyType();

/** The call of `input()` that makes a field a signal. */
export function inputCallOf(declaration: ts.Node): ts.CallExpression | undefined {
  const value = ts.isPropertyDeclaration(declaration) ? declaration.initializer : undefined;
  return value && ts.isCallExpression(value) && /^input(\.required)?$/.test(value.expression.getText())
    ? value
    : undefined;
}

export function declarationOf(node: ts.Node, checker: ts.TypeChecker): ts.Declaration | undefined {
  const { parent } = node;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(node);
  return symbol?.valueDeclaration;
}

export class Usage {
  private readonly references = new Map<ts.Node, ts.Node[]>();
  /** The declarations that are being followed, since values may flow in a circle. */
  private readonly following = new Set<ts.Node>();
  private stepsLeft = 0;

  constructor(
    source: ts.SourceFile,
    private readonly checker: ts.TypeChecker,
  ) {
    const visit = (node: ts.Node): void => {
      const declaration = ts.isIdentifier(node) ? declarationOf(node, checker) : undefined;
      if (declaration?.getSourceFile() === source && declaration !== node.parent) {
        const isName = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
        this.references.set(declaration, [...this.referencesTo(declaration), isName ? node.parent : node]);
      }
      node.forEachChild(visit);
    };
    visit(source);
  }

  shapeOf(declaration: ts.Declaration): Shape {
    const shape = new Shape();
    // Each path between two declarations is walked, and a dense class has too many.
    this.stepsLeft = 200;
    this.follow(declaration, shape);
    if (inputCallOf(declaration)) shape.given.add('unknown');
    if (ts.isParameter(declaration)) this.addArguments(declaration, shape);
    return shape;
  }

  private referencesTo(declaration: ts.Node): ts.Node[] {
    return this.references.get(declaration) ?? [];
  }

  private addArguments(parameter: ts.ParameterDeclaration, shape: Shape): void {
    const fn = parameter.parent;
    const uses = [fn, fn.parent].flatMap((holder) => this.referencesTo(holder));
    for (const use of uses) {
      const isCall = ts.isCallExpression(use.parent) && use.parent.expression === use;
      const argument = isCall ? use.parent.arguments[fn.parameters.indexOf(parameter)] : undefined;
      if (argument) this.give(argument, shape);
      else if (!isCall) shape.given.add('unknown');
    }
  }

  private follow(declaration: ts.Node | undefined, shape: Shape): void {
    if (!declaration || this.following.has(declaration)) return;
    if (this.stepsLeft-- < 0) return void (shape.isOpen = true);
    if (
      !ts.isVariableDeclaration(declaration) &&
      !ts.isParameter(declaration) &&
      !ts.isPropertyDeclaration(declaration)
    )
      return;
    this.following.add(declaration);
    const isSignal = !!inputCallOf(declaration);
    if (declaration.initializer && !isSignal) this.give(declaration.initializer, shape);
    if (ts.isArrayBindingPattern(declaration.name)) shape.isOpen = true;
    if (ts.isObjectBindingPattern(declaration.name))
      for (const element of declaration.name.elements) {
        const inner = shape.property((element.propertyName ?? element.name).getText());
        shape.isOpen ||= !!element.dotDotDotToken || !ts.isIdentifier(element.name);
        for (const use of this.referencesTo(element)) this.use(use, inner);
      }
    for (const use of this.referencesTo(declaration)) this.use(isSignal ? use.parent : use, shape);
    this.following.delete(declaration);
  }

  /** Notes a value that is put there. */
  private give(value: ts.Expression, shape: Shape): void {
    if (ts.isParenthesizedExpression(value)) return this.give(value.expression, shape);
    if (ts.isArrayLiteralExpression(value)) {
      const { item } = shape;
      return value.elements.forEach((element) => this.give(element, item));
    }
    if (ts.isObjectLiteralExpression(value)) {
      shape.isRecord = true;
      for (const one of value.properties) {
        const name = one.name && (ts.isIdentifier(one.name) || ts.isStringLiteral(one.name)) ? one.name.text : '';
        if (!name) shape.isOpen = true;
        else if (ts.isPropertyAssignment(one)) this.give(one.initializer, shape.property(name));
        else shape.property(name).given.add('unknown');
      }
      return;
    }
    const type = this.checker.getTypeAtLocation(value);
    for (const one of type.isUnion() ? type.types : [type]) {
      if (one.flags & ts.TypeFlags.Null) shape.mayBeNull = true;
      else if (one.flags & ts.TypeFlags.Undefined) shape.mayBeMissing = true;
      else shape.given.add(nameOf(one) ?? 'unknown');
    }
  }

  /** Notes what the code around the expression does with it. */
  private use(node: ts.Node, shape: Shape): void {
    const { parent } = node;
    if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) this.use(parent, shape);
    else if (ts.isConditionalExpression(parent) && parent.condition !== node) this.use(parent, shape);
    else if (ts.isPropertyAccessExpression(parent)) this.useProperty(parent, shape);
    else if (ts.isBinaryExpression(parent)) this.useOperand(node, parent, shape);
    else if (ts.isCallExpression(parent) && parent.expression === node) shape.isCalled = true;
    else if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) this.useArgument(node, parent, shape);
    else if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) this.follow(parent, shape);
    else if (ts.isDeleteExpression(parent)) shape.mayBeMissing = true;
    else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
      this.follow(parent.initializer.declarations[0], shape.item);
    else if (ts.isElementAccessExpression(parent)) {
      const isCounted = nameOf(this.checker.getTypeAtLocation(parent.argumentExpression)) === 'number';
      if (parent.expression === node && isCounted) this.use(parent, shape.item);
      else shape.isOpen = true;
    } else if (ts.isPostfixUnaryExpression(parent)) shape.needs.add('number');
    else if (ts.isPrefixUnaryExpression(parent) && parent.operator !== Kind.ExclamationToken) shape.needs.add('number');
  }

  private useProperty(access: ts.PropertyAccessExpression, shape: Shape): void {
    const name = access.name.text;
    const { parent } = access;
    const call = ts.isCallExpression(parent) && parent.expression === access ? parent : undefined;
    const [first] = call?.arguments ?? [];
    shape.mayBeMissing ||= !!access.questionDotToken;
    if (call && textMethods.has(name)) shape.needs.add('string');
    else if (first && visitingMethods.has(name) && ts.isFunctionLike(first))
      this.follow(first.parameters[0], shape.item);
    else if (call && listMethods.has(name)) {
      const { item } = shape;
      if (name === 'push' || name === 'unshift') call.arguments.forEach((one) => this.give(one, item));
    } else this.use(access, shape.property(name));
  }

  private useOperand(node: ts.Node, binary: ts.BinaryExpression, shape: Shape): void {
    const operator = binary.operatorToken.getText();
    const isLeft = binary.left === node;
    if (arithmetic.has(operator)) shape.needs.add('number');
    else if (operator === '=' && !isLeft) this.follow(declarationOf(binary.left, this.checker), shape);
    else if (operator === '=') this.give(binary.right, shape);
    else if (/^(\?\?=?|\|\|)$/.test(operator) || (!isLeft && /^(&&|,)$/.test(operator))) {
      shape.mayBeMissing ||= isLeft;
      this.use(binary, shape);
    }
  }

  private useArgument(node: ts.Node, call: ts.CallExpression | ts.NewExpression, shape: Shape): void {
    const callee = call.expression.getText();
    if (callee === standIns.untyped || isUnresolved(this.checker.getTypeAtLocation(call.expression), this.checker))
      return void (shape.isOpen = true);
    shape.mayBeMissing ||= callee === standIns.guarded;
    if (callee === standIns.guarded || callee === standIns.same) return this.use(call, shape);
    const wanted = ts.isExpression(node) ? this.checker.getContextualType(node) : undefined;
    const parts = wanted?.isUnion() ? wanted.types : wanted ? [wanted] : [];
    const name = parts.map(nameOf).find((one) => one === 'string') ?? (wanted && nameOf(wanted));
    if (name) return void shape.needs.add(name);
    const declared = this.checker.getResolvedSignature(call)?.declaration;
    if (declared?.getSourceFile() === node.getSourceFile())
      this.follow(declared.parameters[call.arguments?.indexOf(node as ts.Expression) ?? -1], shape);
  }
}
