// A template as a method of its class, so that TypeScript sees what it asks of each member. It follows what Angular's
// `strictTemplates` checks, and is stricter wherever it does not know a type.
import type { AST, TmplAstElement, TmplAstNode, TmplAstTemplate } from '@angular/compiler';
import type { AngularCompiler } from '../angular-compiler.js';

/** The functions that the method calls. The first two hand their argument on. */
export const standIns = { guarded: 'ɵguarded', same: 'ɵsame', untyped: 'ɵuntyped', pipe: 'ɵpipe' } as const;

/** Angular warns of a `?.` or a `??` after a value that cannot be missing, so `guarded` takes none. */
export const standInDeclarations = `
declare const ɵmaybe: boolean;
declare function ${standIns.guarded}<T>(value: T & (undefined extends T ? unknown : null extends T ? unknown : never)): NonNullable<T>;
declare function ${standIns.same}<T>(value: T): T;
declare function ${standIns.untyped}<T>(value: T & (0 extends 1 & T ? unknown : never)): void;
declare function ${standIns.pipe}<T>(...values: unknown[]): T;`;

/** The kit's pipes that take any value, by what they give. */
const pipeResults = new Map<string, string>(
  Object.entries({
    any: 'Currency Date Number Json LimitTo Linky Lowercase Uppercase OrderBy Where Filter Once Fresh',
    string: 'Text Classes Plural',
    'any[]': 'Items',
    '{ key: any; value: any; id: unknown }[]': 'Entries',
    object: 'Html Styles FrameUrl',
  }).flatMap(([type, names]) => names.split(' ').map((name) => [`bp${name}`, type] as const)),
);

/** The kit's inputs that take any value. */
const openInputs = /^bp(Model|Form|Value|Min|Max|Minlength|Maxlength|Pattern|Messages?|TranslateValues)$/;
/** Those that take any values in an object. */
const recordInputs = /^bp(Params|Locals|State)$/;

export interface TemplateSurroundings {
  /** The tags and attributes of a library's directives, whose inputs have types. */
  typedSelectors: readonly string[];
  /** The pipes of the app's own filters, which take and give any value. */
  isOwnPipe(name: string): boolean;
}

export function templateAsMethod(angular: AngularCompiler, html: string, around: TemplateSurroundings): string {
  const { nodes } = angular.parseTemplate(html, 'template', { preserveWhitespaces: true });
  const bound = new angular.R3TargetBinder(null).bind({ template: nodes });
  const local = (name: string): string => `ɵ_${name}`;
  const list = (all: AST[]): string => all.map(code).join(', ');
  const safely = (receiver: AST, rest: string): string =>
    `(ɵmaybe ? ${standIns.guarded}(${code(receiver)})${rest} : undefined)`;
  const untyped = (ast: AST): string => `${standIns.untyped}(${code(ast)})`;

  function pipeCode(name: string, values: AST[]): string {
    if (name === 'bpTry' || name === 'bpHold') return `${standIns.same}(${code(values[0] as AST)})`;
    const result = pipeResults.get(name) ?? (around.isOwnPipe(name) ? 'any' : undefined);
    return `${standIns.pipe}<${result ?? 'unknown'}>(${result ? list(values) : values.map(untyped).join(', ')})`;
  }

  function code(ast: AST): string {
    if (ast instanceof angular.ASTWithSource) return code(ast.ast);
    if (ast instanceof angular.ThisReceiver || ast instanceof angular.ImplicitReceiver) return 'this';
    if (ast instanceof angular.PropertyRead) {
      const isBare =
        ast.receiver instanceof angular.ImplicitReceiver && !(ast.receiver instanceof angular.ThisReceiver);
      const isLocal = isBare && (ast.name === '$event' || bound.getExpressionTarget(ast));
      return isLocal ? local(ast.name) : `${code(ast.receiver)}.${ast.name}`;
    }
    if (ast instanceof angular.SafePropertyRead) return safely(ast.receiver, `.${ast.name}`);
    if (ast instanceof angular.KeyedRead) return `${code(ast.receiver)}[${code(ast.key)}]`;
    if (ast instanceof angular.SafeKeyedRead) return safely(ast.receiver, `[${code(ast.key)}]`);
    if (ast instanceof angular.SafeCall) return safely(ast.receiver, `(${list(ast.args)})`);
    if (ast instanceof angular.Call) {
      const { receiver, args } = ast;
      if (receiver instanceof angular.PropertyRead && receiver.name === '$any') return `(${list(args)} as any)`;
      if (receiver instanceof angular.SafePropertyRead)
        return safely(receiver.receiver, `.${receiver.name}(${list(args)})`);
      return `${code(receiver)}(${list(args)})`;
    }
    if (ast instanceof angular.BindingPipe) return pipeCode(ast.name, [ast.exp, ...(ast.args as AST[])]);
    if (ast instanceof angular.Unary) return `(${ast.operator}${code(ast.expr)})`;
    if (ast instanceof angular.Binary) {
      const left = code(ast.left);
      const check = ast.operation === '??' ? `${standIns.guarded}(${left}), ` : '';
      return `(${check}${left} ${ast.operation} ${code(ast.right)})`;
    }
    if (ast instanceof angular.Conditional)
      return `(${code(ast.condition)} ? ${code(ast.trueExp)} : ${code(ast.falseExp)})`;
    if (ast instanceof angular.PrefixNot) return `(!${code(ast.expression)})`;
    if (ast instanceof angular.VoidExpression) return `(void ${code(ast.expression)})`;
    if (ast instanceof angular.ParenthesizedExpression) return code(ast.expression);
    if (ast instanceof angular.LiteralPrimitive) return `(${JSON.stringify(ast.value)})`;
    if (ast instanceof angular.LiteralArray) return `[${list(ast.expressions as AST[])}]`;
    if (ast instanceof angular.LiteralMap) {
      const keys = ast.keys.map((key) => JSON.stringify('key' in key ? key.key : ''));
      return `({ ${keys.map((key, index) => `${key}: ${code(ast.values[index] as AST)}`).join(', ')} })`;
    }
    if (ast instanceof angular.Interpolation) return `[${list(ast.expressions as AST[])}].join()`;
    if (ast instanceof angular.Chain) return (ast.expressions as AST[]).map(code).join(';\n');
    if (ast instanceof angular.EmptyExpr) return 'undefined';
    // Whatever member it names keeps its `any`.
    const reads: AST[] = [];
    ast.visit(
      new (class extends angular.RecursiveAstVisitor {
        override visitPropertyRead(read: AST): void {
          reads.push(read);
        }
      })(),
    );
    return `${standIns.pipe}<unknown>(${reads.map(untyped).join(', ')})`;
  }

  const declare = (name: string, type: string): string => `const ${local(name)} = ${standIns.pipe}<${type}>();\n`;
  /** What a handler assigns does not hold for the bindings after it. */
  const handler = (event: string, statements: string): string =>
    `if (ɵmaybe) {\n${declare('$event', event)}${statements};\nreturn;\n}\n`;

  function tagCode(tag: TmplAstElement | TmplAstTemplate): string {
    const isTemplate = tag instanceof angular.TmplAstTemplate;
    const names = [isTemplate ? '' : tag.name, ...[...tag.attributes, ...tag.inputs].map(({ name }) => name)];
    const isTyped = names.some((name) => around.typedSelectors.includes(name));
    const structural = isTemplate
      ? tag.templateAttrs.filter((one) => one instanceof angular.TmplAstBoundAttribute)
      : [];
    const inputs = [...tag.inputs, ...structural].map(({ name, value }) => {
      const ast = value instanceof angular.ASTWithSource ? value.ast : value;
      const isRecord = recordInputs.test(name) && ast instanceof angular.LiteralMap;
      const isOpen = isRecord || openInputs.test(name) || (!isTyped && !/^(bp|ng)[A-Z]/.test(name));
      return `${isOpen ? code(ast) : untyped(ast)};\n`;
    });
    const outputs = tag.outputs.map(({ name, type, handler: ast }) => {
      const event = isTyped || name === 'bpKeepChange' ? 'unknown' : name.endsWith('Change') ? 'any' : 'Event';
      const isTwoWay = type === angular.ParsedEventType.TwoWay;
      return handler(event, isTwoWay ? `${code(ast)} = ${local('$event')}` : code(ast));
    });
    // A structural directive's template repeats the bindings of its element.
    const own = structural.length ? inputs.slice(tag.inputs.length) : [...inputs, ...outputs];
    const variables = isTemplate ? tag.variables.map(({ name }) => declare(name, 'any')) : [];
    const content = nodesCode(tag.children);
    return own.join('') + (isTemplate ? `if (ɵmaybe) {\n${variables.join('')}${content}}\n` : content);
  }

  function nodeCode(node: TmplAstNode): string {
    if (node instanceof angular.TmplAstBoundText) return `${code(node.value)};\n`;
    if (node instanceof angular.TmplAstLetDeclaration) return `const ${local(node.name)} = ${code(node.value)};\n`;
    if (node instanceof angular.TmplAstElement || node instanceof angular.TmplAstTemplate) return tagCode(node);
    if (node instanceof angular.TmplAstIfBlock)
      return node.branches
        .map(({ expression, children }) => `${expression ? `if (${code(expression)})` : ''} {\n${nodesCode(children)}}`)
        .join(' else ');
    if (node instanceof angular.TmplAstForLoopBlock) {
      const variables = node.contextVariables.map(({ name, value }) =>
        declare(name, /^\$(index|count)$/.test(value) ? 'number' : 'boolean'),
      );
      const body = `${variables.join('')}${code(node.trackBy)};\n${nodesCode(node.children)}`;
      return `for (const ${local(node.item.name)} of ${code(node.expression)}!) {\n${body}}\n`;
    }
    // The cases of a `@switch` are texts, and have their own shape in each of Angular's versions.
    const parts = node as Partial<Record<'groups' | 'cases' | 'children', TmplAstNode[]>>;
    const head = node instanceof angular.TmplAstSwitchBlock ? `${code(node.expression)};\n` : '';
    return `${head}if (ɵmaybe) {\n${nodesCode(parts.children ?? parts.groups ?? parts.cases ?? [])}}\n`;
  }

  const nodesCode = (all: TmplAstNode[]): string => all.map(nodeCode).join('');
  return `\nɵtemplate(): void {\n${nodesCode(nodes)}}\n`;
}
