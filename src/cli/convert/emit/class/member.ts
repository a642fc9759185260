// Writes one member of the class.
import type { Function as FunctionNode, Node } from '@babel/types';
import { textOf } from '../../../syntax/script.js';
import { quoted } from '../../names.js';
import { withComments } from './comments.js';
import { returnsValue } from '../../../syntax/functions.js';
import type { ClassMember, ClassPlan } from '../../decide/class-plan.js';
import { printParts } from './var-to-const.js';
import type { ClassPrinter } from './code.js';
import { annotationOf, isArrow, isSignal, isWritten, templateUsesOf } from '../../decide/member-traits.js';

export interface Writer extends ClassPrinter {
  plan: ClassPlan;
  /** The converted template. */
  html: string;
  /** Imports a name from `@angular/core`. */
  core(name: string): string;
  tokenFor(service: string): string;
  /** The set-up runs before Angular gives the inputs their values. */
  setsUpEarly: boolean;
}

/** Whether the template only shows, tests or passes the member, which it may do with a value of any type. */
function isUsedWhole({ html }: Writer, name: string): boolean {
  const word = `(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`;
  const operator = '[=!]=|[<>]=?\\s|\\s[-*/%]\\s';
  return !new RegExp(
    `${word}\\)?(\\?\\.|\\.(?!length\\b)|\\[|\\(|\\s*(${operator}))|(${operator}|@switch \\()\\s*\\(?${word}`,
  ).test(html);
}

/** Angular checks a template against the class, and AngularJS never did. So what a template looks into is `any`. */
function typeOf(writer: Writer, member: ClassMember): string | undefined {
  const { plan, print } = writer;
  const uses = templateUsesOf(plan, member);
  if (uses.some(({ kind }) => kind === 'write')) return 'any';
  const annotation = annotationOf(member, plan);
  if (annotation) return print(annotation);
  if (member.kind === 'service') return uses.length ? 'any' : undefined;
  const { value, name } = member;
  const isFree = !uses.length || isUsedWhole(writer, name);
  if (value?.type === 'ArrayExpression') return isFree ? 'any[]' : 'any';
  const isPrimitive = /^(String|Numeric|Boolean)Literal$/.test(value?.type ?? '');
  if (isPrimitive)
    return isFree && !writer.html.includes(`of ${name};`) && !writer.html.includes(`${name}.length`)
      ? undefined
      : 'any';
  return !value || uses.length || /^(NullLiteral|Identifier)$/.test(value.type) || textOf(value) === '{}'
    ? 'any'
    : undefined;
}

function modifiersOf(plan: ClassPlan, member: ClassMember, isReadonly: boolean): string {
  const isPrivate =
    !member.on ||
    (member.kind === 'service' &&
      !templateUsesOf(plan, member).length &&
      !plan.exposure.open[member.on] &&
      !member.keys.flatMap(plan.exposure.usesOf).length);
  return `${isPrivate && member.kind !== 'input' && !member.name.startsWith('#') ? 'private ' : ''}${isReadonly ? 'readonly ' : ''}`;
}

function declareInput(writer: Writer, member: ClassMember): string {
  const { plan, core } = writer;
  const { name, source = name } = member;
  const binding = plan.controller.source.bindings.find((one) => one.name === name);
  const options = [
    ...(source === name ? [] : [`alias: ${quoted(source)}`]),
    ...(binding?.mode === '@' ? ['transform: (value: unknown): any => String(value ?? "")'] : []),
  ];
  const given = options.length ? `{ ${options.join(', ')} }` : '';
  const type = typeOf(writer, member) ?? 'any';
  if (!isSignal(plan, member)) return `@${core('Input')}(${given}) ${name}${type === 'any' ? '' : '!'}: ${type};`;
  const types = binding?.mode === '@' ? `${type}, unknown` : type;
  const isRequired = (binding?.isResolved ?? true) && !writer.setsUpEarly;
  const call = isRequired ? `.required<${types}>(${given})` : `<${types}>(${given && `undefined, ${given}`})`;
  return `readonly ${name} = ${core('input')}${call};`;
}

/** A template may call with fewer arguments than the function names, or with more. */
function parametersOf({ plan, print }: Writer, member: ClassMember, fn: FunctionNode): string[] {
  const counts = templateUsesOf(plan, member).flatMap(({ argumentCount }) => argumentCount ?? []);
  const parameters = fn.params.map((parameter, index) => {
    const isOptional = index >= Math.min(...counts) && parameter.type === 'Identifier' && !parameter.optional;
    return isOptional ? print(parameter).replace(parameter.name, () => `${parameter.name}?`) : print(parameter);
  });
  const hasRest = fn.params.at(-1)?.type === 'RestElement';
  return Math.max(...counts) > parameters.length && !hasRest ? [...parameters, '..._unused: unknown[]'] : parameters;
}

export function statementsOf({ print }: ClassPrinter, { body }: FunctionNode): string {
  return body.type === 'BlockStatement' ? print(body).slice(1, -1) : `return ${print(body)};`;
}

function declareFunction(writer: Writer, member: ClassMember, fn: FunctionNode): string {
  const { plan, print } = writer;
  const printed = (node: Node | null | undefined): string => (node ? print(node) : '');
  const isShown =
    templateUsesOf(plan, member).length > 0 &&
    returnsValue(fn) &&
    !fn.generator &&
    !/^: *(string|number|boolean)$/.test(printed(fn.returnType));
  const returnType = isShown ? (fn.async ? ': Promise<any>' : ': any') : printed(fn.returnType);
  const signature = `${printed(fn.typeParameters)}(${parametersOf(writer, member, fn).join(', ')})${returnType}`;
  const body = `{\n${writer.printBody(fn, () => statementsOf(writer, fn)).trim()}\n}`;
  const async = fn.async ? 'async ' : '';
  if (isArrow(plan, member))
    return `${modifiersOf(plan, member, false)}${member.name} = ${async}${signature} => ${body};`;
  const accessor = 'kind' in fn && /^[gs]et$/.test(fn.kind) ? `${fn.kind} ` : '';
  const keepsAccess = 'accessibility' in fn && fn.accessibility && !templateUsesOf(plan, member).length;
  const access = keepsAccess ? `${fn.accessibility} ` : modifiersOf(plan, member, false);
  return `${access}${async}${accessor}${fn.generator ? '*' : ''}${member.name}${signature} ${body}`;
}

function declareData(writer: Writer, member: ClassMember): string {
  const { plan, core, print, printBody } = writer;
  const { name, kind, value, source = name } = member;
  const type = typeOf(writer, member);
  const code =
    kind === 'service'
      ? `${core('inject')}(${writer.tokenFor(source)})`
      : value && printBody(value, () => print(value));
  const start = modifiersOf(plan, member, kind === 'service' && !isWritten(plan, member)) + name;
  return code ? `${start}${type ? `: ${type}` : ''} = ${code};` : `${start}${type === 'any' ? '' : '!'}: ${type};`;
}

export function declareMember(writer: Writer, member: ClassMember): string {
  const { plan } = writer;
  const { kind, fn, node, name } = member;
  if (kind === 'definition') {
    // A getter and its setter are one member.
    const all = plan.controller.shape.definitions.filter(
      (one) => member.keys.includes(`controller.${one.name}`) && one.fn,
    );
    return all
      .map((one) => withComments(one.node, declareFunction(writer, { ...member, name }, one.fn as FunctionNode)))
      .join('\n\n');
  }
  const code = fn
    ? declareFunction(writer, member, fn)
    : kind === 'input'
      ? declareInput(writer, member)
      : declareData(writer, member);
  return withComments(node && !plan.steps.includes(node) ? node : undefined, code);
}

export const declareStatic = ({ print, printBody }: Writer, node: Node): string =>
  withComments(
    node,
    printBody(node, () => printParts(node, print)),
  );
