// Writes one member of the class.
import type { Function as FunctionNode, Node } from '@babel/types';

import { quoted } from '../../../syntax/names.js';
import { declareBinding } from './bindings.js';
import { withComments } from './comments.js';
import { returnsValue } from '../../../syntax/functions.js';
import type { ClassMember, ClassPlan } from '../../decide/class-plan.js';
import { printParts } from './print-parts.js';
import type { ClassPrinter } from './class-printer.js';
import {
  annotationOf,
  constantKindOf,
  isArrow,
  isSignal,
  isWritten,
  templateUsesOf,
} from '../../decide/member-traits.js';
import { isRootMember } from '../../decide/scope-uses.js';
import { runtimeModule } from '../../lower/lowering.js';
import { strictNameOf } from './strict-mode.js';
import { linkInjectionOf } from './links.js';

export interface ClassWriter extends ClassPrinter {
  plan: ClassPlan;
  /** Imports a name from `@angular/core`. */
  core(name: string): string;
  /** Notes an import, and gives the name to use. */
  use(name: string, from: string): string;
  tokenFor(service: string): string;
  /** The set-up runs before Angular gives the inputs their values. */
  setsUpEarly: boolean;
}

/** Angular checks a template against the class, and AngularJS never did. So what a template looks into is `any`. */
function typeOf(writer: ClassWriter, member: ClassMember): string | undefined {
  const { plan, print } = writer;
  const uses = templateUsesOf(plan, member);
  if (uses.some(({ kind }) => kind === 'write')) return 'any';
  const annotation = annotationOf(member, plan);
  if (annotation) return print(annotation);
  if (member.kind === 'service') return uses.length ? 'any' : undefined;
  const { value } = member;
  // The template guards a value that may be missing with `?.`, which Angular's check refuses on a type that cannot be.
  const isArray = constantKindOf(plan, member) === 'array';
  const isInspected = uses.some(({ kind, path, context }) =>
    isArray && path.length === 1 && path[0] === 'length'
      ? false
      : kind === 'call' || path.length > 0 || context === 'operand',
  );
  if (value?.type === 'ArrayExpression') return isInspected ? 'any' : 'any[]';
  if (/^(String|Numeric|Boolean)Literal$/.test(value?.type ?? ''))
    return isInspected || uses.some(({ context }) => context === 'collection') ? 'any' : undefined;
  const isEmptyObject = value?.type === 'ObjectExpression' && !value.properties.length;
  return !value || uses.length || /^(NullLiteral|Identifier)$/.test(value.type) || isEmptyObject ? 'any' : undefined;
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

function declareInput(writer: ClassWriter, member: ClassMember): string {
  const { plan, core } = writer;
  if (plan.controller.source.part) return declareBinding(plan, member, writer.use);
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
function parametersOf({ plan, print }: ClassWriter, member: ClassMember, fn: FunctionNode): string[] {
  const counts = templateUsesOf(plan, member).flatMap(({ argumentCount }) => argumentCount ?? []);
  const parameters = fn.params.map((parameter, index) => {
    const isOptional = index >= Math.min(...counts) && parameter.type === 'Identifier' && !parameter.optional;
    if (!isOptional) return print(parameter);
    return `${strictNameOf(parameter)}?${parameter.typeAnnotation ? print(parameter.typeAnnotation) : ''}`;
  });
  const hasRest = fn.params.at(-1)?.type === 'RestElement';
  return Math.max(...counts) > parameters.length && !hasRest ? [...parameters, '..._unused: unknown[]'] : parameters;
}

export function printStatements({ print }: ClassPrinter, { body }: FunctionNode): string {
  return body.type === 'BlockStatement' ? print(body).slice(1, -1) : `return ${print(body)};`;
}

function declareFunction(writer: ClassWriter, member: ClassMember, fn: FunctionNode): string {
  const { plan, print } = writer;
  const printed = (node: Node | null | undefined): string => (node ? print(node) : '');
  const isShown =
    templateUsesOf(plan, member).length > 0 &&
    returnsValue(fn) &&
    !fn.generator &&
    !(
      fn.returnType?.type === 'TSTypeAnnotation' &&
      /^TS(String|Number|Boolean)Keyword$/.test(fn.returnType.typeAnnotation.type)
    );
  const returnType = isShown ? (fn.async ? ': Promise<any>' : ': any') : printed(fn.returnType);
  const signature = `${printed(fn.typeParameters)}(${parametersOf(writer, member, fn).join(', ')})${returnType}`;
  const body = `{\n${writer.printBody(fn, () => printStatements(writer, fn)).trim()}\n}`;
  const async = fn.async ? 'async ' : '';
  if (isArrow(plan, member))
    return `${modifiersOf(plan, member, false)}${member.name} = ${async}${signature} => ${body};`;
  const accessor = 'kind' in fn && /^[gs]et$/.test(fn.kind) ? `${fn.kind} ` : '';
  const keepsAccess = 'accessibility' in fn && fn.accessibility && !templateUsesOf(plan, member).length;
  const access = keepsAccess ? `${fn.accessibility} ` : modifiersOf(plan, member, false);
  return `${access}${async}${accessor}${fn.generator ? '*' : ''}${member.name}${signature} ${body}`;
}

function declareData(writer: ClassWriter, member: ClassMember): string {
  const { plan, core, print, printBody } = writer;
  const { name, kind, value, source = name } = member;
  const type = typeOf(writer, member);
  const injection = (): string =>
    isRootMember(plan, member)
      ? `${core('inject')}(${writer.use('BpRoot', runtimeModule)}).data`
      : `${core('inject')}(${writer.tokenFor(source)})`;
  const code =
    kind === 'service'
      ? (linkInjectionOf(plan, member, writer.use) ?? injection())
      : value && printBody(value, () => print(value));
  const start = modifiersOf(plan, member, kind === 'service' && !isWritten(plan, member)) + name;
  const { base } = plan.controller;
  // Where fields are defined, an empty one would hide what the base class gives. Angular's compiler drops a `declare`.
  if (!code && member.on === 'controller' && base?.names.has(name)) {
    return base.accessors.has(name) && plan.controller.shape.base?.isClass
      ? `get ${name}(): any {\nreturn super.${name};\n}\nset ${name}(value: any) {\nsuper.${name} = value;\n}`
      : `${start}: ${type} = Reflect.get(this, ${quoted(name)});`;
  }
  return code ? `${start}${type ? `: ${type}` : ''} = ${code};` : `${start}${type === 'any' ? '' : '!'}: ${type};`;
}

export function declareMember(writer: ClassWriter, member: ClassMember): string {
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
  return withComments(node && ![...plan.steps, ...plan.linkSteps].includes(node) ? node : undefined, code);
}

export const declareStatic = ({ print, printBody }: ClassWriter, node: Node): string =>
  withComments(
    node,
    printBody(node, () => printParts(node, print)),
  );
