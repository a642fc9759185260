// Which services a function asks for, in each of the ways that AngularJS and ng-annotate know.
import type { Function as FunctionNode, Node } from '@babel/types';
import { isFunctionNode } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { parentOf } from '../../syntax/tree.js';
import { constructorOf } from '../evaluate/classes.js';
import { read } from '../evaluate/members.js';
import { Closure, List } from '../evaluate/values.js';
import type { Slot, Value } from '../evaluate/values.js';
import type { Injectable } from '../app.js';

export interface Annotated {
  closure: Closure;
  receiver?: FunctionNode;
  annotation: Injectable['annotation'];
  /** One for each injection. A name that could not be worked out is no string. */
  names: Slot[];
}

export function parameterName(parameter: Node | undefined): string | undefined {
  if (parameter?.type === 'TSParameterProperty') return parameterName(parameter.parameter);
  if (parameter?.type === 'AssignmentPattern') return parameterName(parameter.left);
  return parameter?.type === 'Identifier' ? parameter.name : undefined;
}

/** The function or class in an injectable value, with or without an array around it. */
export function closureIn(value: Value): Closure | undefined {
  const last = value instanceof List ? value.items.at(-1)?.value : value;
  return last instanceof Closure ? last : undefined;
}

function receiverOf({ code, base }: Closure): FunctionNode | undefined {
  if (isFunctionNode(code)) return code;
  return constructorOf(code) ?? (base instanceof Closure ? receiverOf(base) : undefined);
}

const marksByScript = new WeakMap<Script, Set<number>>();

/** The offsets of the code that follows each `@ngInject` comment. */
function marksIn(script: Script): Set<number> {
  let marks = marksByScript.get(script);
  if (marks) return marks;
  marksByScript.set(script, (marks = new Set()));
  const filler = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  for (const { value, end } of script.ast.comments ?? []) {
    if (!value.includes('@ngInject')) continue;
    filler.lastIndex = end ?? 0;
    if (filler.test(script.text)) marks.add(filler.lastIndex);
  }
  return marks;
}

const passesMarkOn =
  /^(Variable|Export|Object(Property|Expression)|Assignment|ExpressionStatement|ClassProperty|Return)/;

function isMarked(code: Node): boolean {
  const body = isFunctionNode(code) && code.body.type === 'BlockStatement' ? code.body : undefined;
  if (body?.directives.some(({ value }) => value.value === 'ngInject')) return true;
  const marks = marksIn(scriptOf(code));
  for (let node: Node | undefined = code; node && marks.size; node = parentOf(node)) {
    if (node !== code && !passesMarkOn.test(node.type)) break;
    if (marks.has(node.start ?? -1)) return true;
  }
  return false;
}

/** The name in `@Inject('name')`. */
function decoratedName(parameter: Node): Slot | undefined {
  const call = 'decorators' in parameter ? parameter.decorators?.[0]?.expression : undefined;
  const node = call?.type === 'CallExpression' ? call.arguments[0] : undefined;
  return node?.type === 'StringLiteral' ? { value: node.value, node } : undefined;
}

export function annotate(value: Value): Annotated | undefined {
  const closure = closureIn(value);
  if (!closure) return undefined;
  const receiver = receiverOf(closure);
  if (value instanceof List) return { closure, receiver, annotation: 'array', names: value.items.slice(0, -1) };
  const listed = closure.find('$inject') && read(closure, '$inject', closure.env).value;
  if (listed instanceof List) return { closure, receiver, annotation: '$inject', names: listed.items };
  const parameters = (receiver?.params ?? []).filter((node) => parameterName(node) !== 'this');
  const names = parameters.map(
    (node) => decoratedName(node) ?? { value: parameterName(node)?.replace(/^_(.+)_$/, '$1'), node },
  );
  if (listed || parameters.some(decoratedName)) return { closure, receiver, annotation: '$inject', names };
  const hasComment = isMarked(closure.code) || (!!receiver && receiver !== closure.code && isMarked(receiver));
  return { closure, receiver, annotation: hasComment ? 'comment' : 'none', names };
}
