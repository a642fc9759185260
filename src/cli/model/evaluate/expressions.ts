import type * as t from '@babel/types';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { evaluateClass } from './classes.js';
import type { Environment } from './environment.js';
import { call, construct } from './functions.js';
import { copyInto, itemsOf, read, toKey } from './members.js';
import { binary, concatenate, unary } from './operators.js';
import { assignTo } from './patterns.js';
import { Closure, either, isKnown, List, Opaque, Pattern, Thing, truthOf } from './values.js';
import type { Slot, Value } from './values.js';
import { awaited } from './promises.js';

type Member = t.MemberExpression | t.OptionalMemberExpression;
type Call = t.CallExpression | t.OptionalCallExpression;

const isMember = (node: t.Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
const isCall = (node: t.Node): node is Call => node.type === 'CallExpression' || node.type === 'OptionalCallExpression';

/** The key of a member or a property, computed or not. */
export function keyIn(
  node: Member | t.ObjectMember | t.ClassMethod | t.ClassProperty,
  env: Environment,
): string | undefined {
  return keyOf(node) ?? toKey(evaluate('property' in node ? node.property : node.key, env));
}

/** The slots of arguments or of an array's items, with spreads opened. */
export function traceAll(nodes: readonly (t.Node | null)[], env: Environment): Slot[] {
  return nodes.flatMap((node) => {
    if (node?.type !== 'SpreadElement') return node ? trace(node, env) : { value: undefined };
    const items = itemsOf(evaluate(node.argument, env));
    env.machine.step(items.length);
    return items.map((item) => ({ node, ...item }));
  });
}

/** A chain of hundreds of `.state()` calls nests as deep, so it is followed in a loop from its root. */
function followChain(end: Member | Call, env: Environment): Slot {
  const links: (Member | Call)[] = [];
  let root: t.Node = end;
  for (; isMember(root) || isCall(root); root = unwrap(isMember(root) ? root.object : root.callee)) links.push(root);
  let slot = trace(root, env);
  let self: Value = root.type === 'Super' ? env.frame.self : undefined;
  let method: string | undefined;
  for (const node of links.reverse()) {
    const { value } = slot;
    if (value == null && node.type.startsWith('Optional')) continue;
    if (isMember(node)) {
      method = keyIn(node, env);
      const isSuper = node.object.type === 'Super';
      slot = read(isSuper ? read(value, 'prototype', env).value : value, method, env);
      if (!isSuper) self = value;
    } else {
      env.machine.reached.add(node);
      slot = { value: call(value, { node, env, self, args: traceAll(node.arguments, env) }, method) };
      self = method = undefined;
    }
  }
  return slot;
}

/** Evaluates an expression, and keeps track of where its value was first written. */
export function trace(expression: t.Node, env: Environment): Slot {
  const node = unwrap(expression);
  env.machine.step();
  if (node.type !== 'Identifier' && !isMember(node) && !isCall(node)) {
    return { value: compute(node, env), node: expression, origin: node };
  }
  const isUndefined = node.type === 'Identifier' && node.name === 'undefined';
  const found = isUndefined ? undefined : node.type === 'Identifier' ? env.lookUp(node.name) : followChain(node, env);
  return { value: found?.value, node: expression, origin: found?.origin ?? node, maybe: found?.maybe };
}

export const evaluate = (expression: t.Node, env: Environment): Value => trace(expression, env).value;

function evaluateObject(node: t.ObjectExpression, env: Environment): Thing {
  const object = new Thing(node);
  for (const member of node.properties) {
    if (member.type === 'SpreadElement') {
      copyInto(object, evaluate(member.argument, env), env);
      continue;
    }
    const key = keyIn(member, env);
    if (key === undefined) object.partial = true;
    else if (member.type === 'ObjectProperty') object.props.set(key, trace(member.value, env));
    else if (member.kind !== 'set') object.props.set(key, methodSlot(member, env));
  }
  return object;
}

export function methodSlot(node: t.ObjectMethod | t.ClassMethod, env: Environment, base?: Value): Slot {
  const closure = Object.assign(new Closure(node, env), { base });
  return node.kind === 'get' ? { value: new Opaque(), getter: closure, node } : { value: closure, node, origin: node };
}

function evaluateBinary(end: t.BinaryExpression, env: Environment): Value {
  const steps: t.BinaryExpression[] = [];
  let first: t.Node = end;
  for (; first.type === 'BinaryExpression'; first = first.left) steps.push(first);
  return steps.reduceRight(
    (left, step) => binary(step.operator, left, evaluate(step.right, env)),
    evaluate(first, env),
  );
}

function logical(operator: string, left: Value, evaluateRight: () => Value, env: Environment): Value {
  const truth = truthOf(left);
  if (truth !== undefined) {
    const takesRight = operator === '??' ? left == null : truth === (operator === '&&');
    return takesRight ? evaluateRight() : left;
  }
  const right = env.machine.maybe(evaluateRight);
  if (operator === '&&') return truthOf(right) === false ? false : new Opaque();
  // `window.shop || {}` makes a namespace, and `window.angular || require('angular')` is the library either way.
  const isOutside = left instanceof Opaque && !!left.path && !left.path.includes('.');
  return isOutside && right instanceof Thing && (isKnown(right) || right === left) ? right : new Opaque();
}

function evaluateAssignment({ operator, left, right }: t.AssignmentExpression, env: Environment): Value {
  const combine = operator.slice(0, -1);
  const slot = /^(\|\||&&|\?\?)$/.test(combine)
    ? { value: logical(combine, evaluate(left, env), () => evaluate(right, env), env), node: right }
    : combine
      ? { value: binary(combine, evaluate(left, env), evaluate(right, env)), node: right }
      : trace(right, env);
  assignTo(left, slot, env);
  return slot.value;
}

function evaluateUnary({ operator, argument }: t.UnaryExpression, env: Environment): Value {
  if (operator !== 'delete') return unary(operator, evaluate(argument, env));
  const owner = isMember(argument) && evaluate(argument.object, env);
  if (!(owner instanceof Thing) || !isMember(argument)) return true;
  if (env.machine.isInDoubt(owner)) assignTo(argument, { value: undefined }, env);
  else owner.props.delete(keyIn(argument, env) ?? '');
  return true;
}

function evaluateText({ quasis, expressions }: t.TemplateLiteral, env: Environment): Value {
  return expressions.reduce<Value>(
    (text, part, index) => concatenate(concatenate(text, evaluate(part, env)), quasis[index + 1]?.value.cooked ?? ''),
    quasis[0]?.value.cooked ?? '',
  );
}

function compute(node: t.Node, env: Environment): Value {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'RegExpLiteral':
      return new Pattern(node.pattern, node.flags);
    case 'TemplateLiteral':
      return evaluateText(node, env);
    case 'TaggedTemplateExpression':
      // Editors colour a template that is tagged `html`, and the tag changes nothing.
      return node.tag.type === 'Identifier' && node.tag.name === 'html' ? evaluateText(node.quasi, env) : new Opaque();
    case 'ThisExpression':
      return env.frame.self;
    case 'Super':
      return env.frame.base ?? new Opaque();
    case 'ObjectExpression':
      return evaluateObject(node, env);
    case 'ArrayExpression':
      return Object.assign(new List(traceAll(node.elements, env)), { literal: node });
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
    case 'ClassMethod':
      return new Closure(node, env);
    case 'ClassExpression':
    case 'ClassDeclaration':
      return evaluateClass(node, env);
    case 'NewExpression':
      return construct(evaluate(node.callee, env), { node, env, self: undefined, args: traceAll(node.arguments, env) });
    case 'BinaryExpression':
      return evaluateBinary(node, env);
    case 'LogicalExpression':
      return logical(node.operator, evaluate(node.left, env), () => evaluate(node.right, env), env);
    case 'UnaryExpression':
      return evaluateUnary(node, env);
    case 'AssignmentExpression':
      return evaluateAssignment(node, env);
    case 'UpdateExpression': {
      const before = evaluate(node.argument, env);
      const value = binary(node.operator === '++' ? '+' : '-', unary('+', before), 1);
      assignTo(node.argument, { value, node }, env);
      return node.prefix ? value : before;
    }
    case 'ConditionalExpression': {
      const truth = truthOf(evaluate(node.test, env));
      if (truth !== undefined) return evaluate(truth ? node.consequent : node.alternate, env);
      const [a, b] = [node.consequent, node.alternate].map((arm) => env.machine.maybe(() => evaluate(arm, env)));
      return a == null || b == null ? new Opaque() : either(a, b);
    }
    case 'SequenceExpression':
      return node.expressions.map((each) => evaluate(each, env)).at(-1);
    case 'AwaitExpression':
      return awaited(evaluate(node.argument, env));
    case 'Import':
      return env.machine.linker.global('import', env).value;
    case 'TSQualifiedName':
      return read(evaluate(node.left, env), node.right.name, env).value;
    default:
      return new Opaque();
  }
}
