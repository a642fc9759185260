// The three ways to write a controller (a function, a function with a prototype, a class), read into one form.
import type { CallExpression, Function as FunctionNode, Node } from '@babel/types';
import type { Injectable } from '../../model/app.js';
import { bindingOf, bindingsIn, isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import { reporterInto } from '../../diagnostics/reporter.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import {
  accessOn,
  contains,
  dottedNameOf,
  isAssigned,
  isCall,
  isMemberAccess,
  usesOf,
} from '../../syntax/variables.js';
import type { LinkCode } from './link-code.js';

export interface Parameter {
  binding: Binding;
  /** The service or resolve that it gets. */
  injected: string | undefined;
  /** TypeScript's `constructor(private cart)`. */
  isProperty: boolean;
  /** For a controller that a link function gets: its entry in `require`, or `''` for the directive's own. */
  requires?: string;
}

/** A method, accessor or property that the class or the prototype declares. */
export interface Definition {
  name: string;
  /** The statement or class member, which its comments stand beside. */
  node: Node;
  fn?: FunctionNode;
}

/** What a directive's shape has for its code outside the controller. The steps of that code are among the shape's. */
export interface Linking {
  code: LinkCode;
  /** The functions that those steps are from. */
  holders: FunctionNode[];
  /** Those of them whose `this` is the instance. */
  methods: FunctionNode[];
  /** Their variables, which may become members as the set-up's do. */
  variables: Set<Binding>;
  /** The expressions that mean a parameter, as `controllers[0]` does. */
  standIns: Map<Node, Binding>;
  /** The code that the class has no place for. */
  omitted: Set<Node>;
  /** Each `scope.$parent` that the directive's own scope can stand in for. */
  outerScopes?: Set<Node>;
}

export interface ControllerShape {
  /** All of the controller's code. */
  roots: Node[];
  /** What the controller calls itself. */
  ownName?: Binding;
  /** The function itself, or the class's constructor. */
  setup?: FunctionNode;
  parameters: Parameter[];
  /** What runs when the controller is made: properties with a value, statements, and each declarator by itself. */
  steps: Node[];
  definitions: Definition[];
  statics: Node[];
  /** What it inherits from, as a class or through its prototype, and a class's call of `super()`. */
  base?: { name: Node; isClass: boolean; call?: CallExpression };
  blockers: Diagnostic[];
  linking?: Linking;
  /** A service has no lifecycle, so all its steps run in the constructor. */
  isService?: boolean;
  /** The variable that holds the object which a factory returns. */
  instance?: Binding;
}

function bindingNaming(node: Node): Binding | undefined {
  const parent = parentOf(node);
  const id = parent?.type === 'VariableDeclarator' ? parent.id : 'id' in node ? node.id : undefined;
  if (id?.type !== 'Identifier') return undefined;
  return bindingOf(id);
}

function readClass(node: Extract<Node, { superClass?: unknown }>, shape: ControllerShape): void {
  const block = reporterInto(shape.blockers);
  if (node.superClass) shape.base = { name: node.superClass, isClass: true };
  for (const member of node.body.body) {
    const name = keyOf(member);
    if ('decorators' in member && member.decorators?.length) {
      block('controller-decorated', member, name);
    } else if (member.type === 'StaticBlock' || member.static) {
      if (name !== '$inject') shape.statics.push(member);
    } else if (name === undefined) {
      if (member.type !== 'TSIndexSignature') block('controller-computed-member', member);
    } else if (member.type === 'ClassMethod' || member.type === 'ClassPrivateMethod') {
      if (member.kind !== 'constructor') shape.definitions.push({ name, node: member, fn: member });
    } else if ('value' in member) {
      shape.definitions.push({ name, node: member });
      if (member.value) shape.steps.push(member);
    }
  }
}

/** The `Base` of `Name.prototype = Object.create(Base.prototype)`. */
function baseGivenTo(prototype: Node): Node | undefined {
  const assignment = parentOf(prototype);
  const value = assignment?.type === 'AssignmentExpression' ? unwrap(assignment.right) : undefined;
  if (!value || !isCall(value) || dottedNameOf(value.callee) !== 'Object.create') return undefined;
  const [from, members] = value.arguments;
  return from && !members && isMemberAccess(from) && keyOf(from) === 'prototype' ? from.object : undefined;
}

/** Finds `Name.prototype.method = function () {}` and whatever else is put on the controller from outside it. */
function readAdditions(ownName: Binding, controller: Node, shape: ControllerShape): void {
  const namesItself = usesOf(ownName).some((use) => contains(controller, use));
  for (const use of usesOf(ownName)) {
    const access = accessOn(use);
    if (!access || contains(controller, use)) continue;
    const method = accessOn(access);
    const assignment = method && parentOf(method);
    const value = assignment?.type === 'AssignmentExpression' ? unwrap(assignment.right) : undefined;
    const name = method && keyOf(method);
    const base = keyOf(access) === 'prototype' && isAssigned(access) && baseGivenTo(access);
    if (base && !shape.base && !shape.definitions.length) {
      shape.base = { name: base, isClass: false };
      shape.roots.push(base);
    } else if (keyOf(access) === 'prototype' && name === 'constructor' && value?.type === 'Identifier') {
      // A class has that by itself.
    } else if (keyOf(access) === 'prototype' && assignment && name && value?.type === 'FunctionExpression') {
      shape.definitions.push({ name, node: parentOf(assignment) ?? assignment, fn: value });
      shape.roots.push(value);
    } else if (keyOf(access) === 'prototype' || (namesItself && isAssigned(access) && keyOf(access) !== '$inject')) {
      shape.blockers.push(diagnose('controller-added-to', use, ownName.name));
    }
  }
}

function readParameters(setup: FunctionNode, { injections }: Injectable, shape: ControllerShape): void {
  setup.params.forEach((parameter, index) => {
    const isProperty = parameter.type === 'TSParameterProperty';
    const id = isProperty ? parameter.parameter : parameter;
    const binding = id.type === 'Identifier' ? bindingsIn(setup).get(id.name) : undefined;
    // An earlier parameter of the same name is never seen.
    if (binding && (binding.parameter ?? index) !== index) return;
    if (binding) shape.parameters.push({ binding, injected: injections[index]?.name, isProperty });
    else shape.blockers.push(diagnose('injection-not-a-name', parameter));
  });
}

function takeSuperCall(shape: ControllerShape, base: NonNullable<ControllerShape['base']>, setup: FunctionNode): void {
  const first = shape.steps.find((step) => contains(setup, step));
  const call = first?.type === 'ExpressionStatement' ? first.expression : undefined;
  if (call?.type !== 'CallExpression' || call.callee.type !== 'Super')
    return void shape.blockers.push(diagnose('controller-super-late', first ?? setup));
  base.call = call;
  shape.steps = shape.steps.filter((step) => step !== first);
}

/** A view with no controller has an empty shape. Only a component's class can be given a base class. */
export function shapeOf(controller: Injectable | undefined, takesBase = false): ControllerShape {
  const shape: ControllerShape = { roots: [], parameters: [], steps: [], definitions: [], statics: [], blockers: [] };
  if (!controller) return shape;
  const { node, receiver } = controller;
  shape.roots.push(node);
  shape.ownName = bindingNaming(node);
  if (!isFunctionNode(node)) readClass(node, shape);
  if (shape.ownName) readAdditions(shape.ownName, node, shape);
  if (shape.base && !takesBase) shape.blockers.push(diagnose('controller-extends', shape.base.name));
  if (receiver && contains(node, receiver)) {
    shape.setup = receiver;
    readParameters(receiver, controller, shape);
    const statements = receiver.body.type === 'BlockStatement' ? receiver.body.body : [receiver.body];
    shape.steps.push(
      ...statements
        .filter(({ type }) => type !== 'EmptyStatement')
        .flatMap((statement): Node[] =>
          statement.type === 'VariableDeclaration' ? statement.declarations : [statement],
        ),
    );
    if (shape.base?.isClass) takeSuperCall(shape, shape.base, receiver);
  }

  return shape;
}

/** The variables that may become members. */
export const variablesOf = ({ setup, linking }: ControllerShape): Set<Binding> =>
  new Set([...(setup ? bindingsIn(setup).values() : []), ...(linking?.variables ?? [])]);

/** Whether it is in a link function, and so runs after the set-up and `$onInit`. */
export const isInLink = ({ linking }: ControllerShape, node: Node): boolean =>
  !!linking?.code.links.some((link) => contains(link, node));

/** The two sides of a step that does nothing but give something a value. A property or a method is its own target. */
export function assignmentIn(step: Node): { target: Node; value: Node } | undefined {
  if (step.type === 'VariableDeclarator') return step.init ? { target: step.id, value: unwrap(step.init) } : undefined;
  if (step.type === 'ObjectMethod') return { target: step, value: step };
  if (step.type === 'ClassProperty' || step.type === 'ClassPrivateProperty' || step.type === 'ObjectProperty') {
    return step.value ? { target: step, value: unwrap(step.value) } : undefined;
  }
  const expression = step.type === 'ExpressionStatement' ? step.expression : undefined;
  if (expression?.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined;
  return { target: unwrap(expression.left), value: unwrap(expression.right) };
}
