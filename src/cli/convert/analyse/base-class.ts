// The class that a controller extends, which the screen extends in its turn.
import { isIdentifier } from '@babel/types';
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { bindingOf } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { contains, isCall, isMemberAccess, isVariable } from '../../syntax/variables.js';
import type { ControllerShape, Parameter } from '../read/controller-shape.js';
import type { ClassSource } from '../read/view.js';

export interface BaseClass {
  /** Its code and that of the classes above it. It is empty if one of them was not found. */
  code: Node[];
  /** Every name that this code may use on the instance. */
  names: Set<string>;
  /** Those of its getters and setters. */
  accessors: Set<string>;
  /** The uses of the controller's parameters in its call of `super()`. */
  parameters: Map<Node, Parameter>;
  /** What it is given in order, where the controller passes on all that it gets. */
  passedOn?: string[];
  /** The `arguments` of `Base.apply(this, arguments)`. */
  applied?: Node;
}

function classesFrom(app: App, start: Node): Node[] {
  const classes: Node[] = [];
  for (let name: Node | null | undefined = start; name;) {
    const code = app.functionOf(name);
    if (!code || classes.includes(code)) return [];
    classes.push(code);
    name = 'superClass' in code ? code.superClass : undefined;
  }
  return classes;
}

/** The member that stands for the controller's `arguments`. */
export const argumentsMember = 'baseArguments';

function applyingIn({ steps, setup }: ControllerShape): { base: Node; given: Node } | undefined {
  for (const step of steps.filter((one) => setup && contains(setup, one))) {
    const call = step.type === 'ExpressionStatement' ? step.expression : step;
    if (!isCall(call) || !isMemberAccess(call.callee) || keyOf(call.callee) !== 'apply') continue;
    const [, given] = call.arguments;
    if (isIdentifier(given, { name: 'arguments' })) return { base: call.callee.object, given };
  }
  return undefined;
}

export function findBaseClass(app: App, shape: ControllerShape, { controller }: ClassSource): BaseClass | undefined {
  const applying = shape.base?.isClass ? undefined : applyingIn(shape);
  const { name = applying?.base, call, isClass } = shape.base ?? {};
  if (!name) return undefined;
  const code = classesFrom(app, name);
  const names = new Set<string>(applying ? [argumentsMember] : []);
  const accessors = new Set<string>();
  // A function's methods stand beside it.
  for (const root of code.map((one) => ('superClass' in one ? one : scriptOf(one).ast.program))) {
    walk(root, (node) => {
      const parameter = node.type === 'TSParameterProperty' ? node.parameter : undefined;
      const key = parameter?.type === 'Identifier' ? parameter.name : keyOf(node);
      if (key) names.add(key);
      if (key && node.type === 'ClassMethod' && /^[gs]et$/.test(node.kind)) accessors.add(key);
    });
  }
  const parameters = new Map<Node, Parameter>();
  for (const argument of call?.arguments ?? []) {
    walk(argument, (node) => {
      const parameter = isVariable(node) && shape.parameters.find(({ binding }) => binding === bindingOf(node));
      if (parameter) parameters.set(node, parameter);
    });
  }
  const [first, second] = call?.arguments ?? [];
  const spreadsAll = !second && first?.type === 'SpreadElement' && isIdentifier(first.argument, { name: 'arguments' });
  const passedOn =
    applying || (isClass && (!call || spreadsAll)) ? controller?.injections.map((one) => one.name) : undefined;
  return { code, names, accessors, parameters, passedOn, applied: applying?.given };
}

/** The services and resolves that the base class gets. */
export const injectedInto = ({ parameters, passedOn }: BaseClass): (string | undefined)[] =>
  passedOn ?? [...parameters.values()].map(({ injected }) => injected);
