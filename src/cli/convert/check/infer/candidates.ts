// Finds each `any` in a component that a better type might replace, and lists those types, the best first.
import { claimName, pascalCase } from '../../../syntax/names.js';
import type { Edit } from '../../../workspace/edits.js';
import { insertAt, signatureEnd } from '../loosen.js';
import { ts } from '../typescript.js';
import { typeOf, withAbsence } from './shape.js';
import { inputCallOf, isUnresolved, Usage } from './usage.js';

export interface Candidate {
  /** What `anchorOf` gives for its declaration. */
  anchor: number;
  /** The edits of each type that is still to be tried. */
  attempts: Edit[][];
}

/** A place in a declaration that no edit covers, by which it is known in each text. */
export const anchorOf = (node: ts.Node): number | undefined =>
  ts.isFunctionLike(node) ? node.parameters.pos - 1 : (node as ts.NamedDeclaration).name?.getStart();

/** A longer type gets a name. */
const longestInline = 60;

const isAny = (type: ts.TypeNode | undefined): type is ts.TypeNode =>
  !!type && (ts.isArrayTypeNode(type) ? type.elementType : type).kind === ts.SyntaxKind.AnyKeyword;

const isEmpty = (value: ts.Expression): boolean => /^(null|undefined|\[\s*\]|\{\s*\})$/.test(value.getText());

/** With `takesAnyInput`, other templates bind the inputs, so those must take every value. */
export function candidatesIn(source: ts.SourceFile, checker: ts.TypeChecker, takesAnyInput: boolean): Candidate[] {
  const usage = new Usage(source, checker);
  const taken = new Set(source.text.match(/[\w$]+/g));
  const afterImports = source.statements.filter(ts.isImportDeclaration).at(-1)?.end ?? 0;
  const interfaces = new Map<string, string>();
  const hasType = (type: ts.Type | undefined): boolean => !!type && !(type.flags & ts.TypeFlags.Any);

  /** The type as it is written in place, and the interface that this needs. */
  function named(type: string, hint: string): [string, Edit[]] {
    const [, record, brackets] = /^(\{.*\})((?:\[\])*)$/.exec(type) ?? [];
    if (!record || record.length <= longestInline) return [type, []];
    const base = pascalCase(hint.replace(/^\W.*/s, 'value')) + (brackets ? 'Item' : '');
    const isGlobal = !!checker.resolveName(base, undefined, ts.SymbolFlags.Type, false);
    const name = interfaces.get(record) ?? claimName(taken, ...(isGlobal ? [] : [base]), `${base}Data`);
    interfaces.set(record, name);
    return [name + brackets, [insertAt(afterImports, `\n\ninterface ${name} ${record}`)]];
  }

  function fromUsage(declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration): Edit[][] {
    const input = inputCallOf(declaration);
    const written = (input?.typeArguments?.[0] ?? declaration.type) as ts.TypeNode;
    const shape = usage.shapeOf(declaration);
    if (ts.isArrayTypeNode(written)) shape.items = shape.item;
    const inferred = typeOf(shape);
    const isInput = !!input || (ts.isPropertyDeclaration(declaration) && !!ts.getDecorators(declaration));
    if (!inferred || (isInput && takesAnyInput && inferred !== 'unknown')) return [];
    const [type, edits] = named(inferred, declaration.name.getText());
    const isMarked = 'questionToken' in declaration && !!declaration.questionToken;
    const isUnset = !declaration.initializer && !ts.isParameter(declaration);
    const isOptional = isUnset && ts.isPropertyDeclaration(declaration) && type !== 'unknown';
    const text = withAbsence(type, shape.mayBeNull, !isMarked && !isOptional && (isUnset || shape.mayBeMissing));
    const mark = isOptional && !isMarked && !declaration.exclamationToken ? [insertAt(declaration.name.end, '?')] : [];
    return [[...edits, ...mark, { start: written.getStart(), end: written.end, text }]];
  }

  function attemptsFor(node: ts.Node): Edit[][] {
    if (ts.isFunctionLike(node))
      return 'body' in node && isAny(node.type) ? [[{ start: signatureEnd(node), end: node.type.end, text: '' }]] : [];
    if (!ts.isVariableDeclaration(node) && !ts.isParameter(node) && !ts.isPropertyDeclaration(node)) return [];
    const input = inputCallOf(node);
    if (input) return isAny(input.typeArguments?.[0]) && input.typeArguments.length === 1 ? fromUsage(node) : [];
    const isAmbient = !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient);
    if (!isAny(node.type) || isAmbient || ts.isCatchClause(node.parent) || node.name.getText() === 'this') return [];
    const drop = [{ start: node.type.pos - 1, end: node.type.end, text: '' }];
    if (ts.isParameter(node)) {
      const fn = node.parent;
      if (!('body' in fn) || ts.isSetAccessor(fn) || node.dotDotDotToken) return [];
      // Angular's interface, or a function whose types are not at hand, has its own idea of the parameter.
      const callee = ts.isCallExpression(fn.parent) ? checker.getTypeAtLocation(fn.parent.expression) : undefined;
      if (fn.name?.getText() === 'ngOnChanges' || (callee && isUnresolved(callee, checker))) return [];
      return [...(ts.isCallExpression(fn.parent) ? [drop] : []), ...fromUsage(node)];
    }
    const value = node.initializer;
    const isBound = takesAnyInput && ts.isPropertyDeclaration(node) && !!ts.getDecorators(node);
    if (!value || isEmpty(value) || isBound) return fromUsage(node);
    // A service has the type of its token, and no guess is better than that.
    if (ts.isCallExpression(value) && /^inject/.test(value.expression.getText())) return [drop];
    // Where the value has no type, neither would the name, and nothing would be gained.
    return [...(hasType(checker.getTypeAtLocation(value)) ? [drop] : []), ...fromUsage(node)];
  }

  const found: Candidate[] = [];
  const visit = (node: ts.Node): void => {
    const attempts = attemptsFor(node);
    if (attempts.length) found.push({ anchor: anchorOf(node) as number, attempts });
    if (!ts.isTypeNode(node)) node.forEachChild(visit);
  };
  visit(source);
  return found;
}
