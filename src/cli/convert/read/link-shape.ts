// Adds a directive's other code to the shape of its controller: what it uses of its factory, then compile, then each link.
import type { Class, Function as FunctionNode, Node } from '@babel/types';
import { reporterInto } from '../../diagnostics/reporter.js';
import type { App, Injectable } from '../../model/app.js';
import { thisOwnerOf } from '../../syntax/functions.js';
import { bindingsIn, isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { closest, keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { contains, isAssigned, isConstant, isMemberAccess, usesOf, variablesIn } from '../../syntax/variables.js';
import { assignmentIn, shapeOf } from './controller-shape.js';
import type { ControllerShape, Linking } from './controller-shape.js';
import { borrowFromFactories } from './factory-code.js';
import { stepsOf } from './link-code.js';
import type { LinkCode } from './link-code.js';
import { takeLinkParameters } from './link-parameters.js';

const isClass = (node: Node): node is Class => node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

const definitionKeys =
  /^(restrict|require|scope|priority|replace|transclude|template(Url)?|link|compile|bindToController|controller(As)?)$/;

/** The first `this` that means the directive's definition. */
function thisIn(fn: FunctionNode): Node | undefined {
  const owner = fn.type === 'ArrowFunctionExpression' ? thisOwnerOf(fn) : fn;
  let found: Node | undefined;
  walk(fn, (node) => void (node.type === 'ThisExpression' && thisOwnerOf(node) === owner && (found ??= node)));
  return found;
}

/** A class whose instance is the definition. It is injected itself, or else its factory hands it the services. */
function asInjectable(app: App, definer: Class, { directive }: LinkCode): Injectable {
  const known = app.injectables.find(({ node }) => node === definer);
  const receiver = definer.body.body.find((member) => member.type === 'ClassMethod' && member.kind === 'constructor');
  let given: Node[] = [];
  const factory = app.registrations.find((one) => one.directive === directive)?.injectable?.node;
  if (factory)
    walk(factory, (node) => {
      if (node.type === 'NewExpression' && app.functionOf(node.callee) === definer) given = node.arguments;
    });
  const injections = given.map((argument) => ({ ...directive, name: app.serviceOf(argument) as string }));
  const made = { ...directive, role: '', node: definer, annotation: 'none', injections } as const;
  return known ?? { ...made, receiver: receiver as FunctionNode | undefined };
}

/** Such a class gives the twin its services and its methods, less all that describes the directive. */
function shapeOfDefiner(app: App, definer: Class, code: LinkCode): ControllerShape {
  const shape = shapeOf(asInjectable(app, definer, code));
  const isOwn = (node: Node | undefined): boolean => !definitionKeys.test((node && keyOf(node)) ?? '');
  shape.steps = shape.steps.filter((step) => isOwn(assignmentIn(step)?.target));
  shape.definitions = shape.definitions.filter(({ node, fn }) => isOwn(node) && !code.links.includes(fn as never));
  shape.statics = [];
  shape.roots = [...shape.steps, ...shape.definitions.flatMap(({ fn }) => fn ?? [])];
  for (const fn of [...code.links, ...shape.definitions.flatMap(({ fn }) => fn ?? [])]) {
    walk(fn, (node) => {
      if (isMemberAccess(node) && unwrap(node.object).type === 'ThisExpression' && isAssigned(node))
        reporterInto(shape.blockers)('link-keeps-state', node, keyOf(node) ?? 'this');
    });
  }
  return shape;
}

/** What compile does before it gives its links, less the declarations of those. */
function stepsOfCompile({ compile, links }: LinkCode): Node[] {
  if (compile?.body.type !== 'BlockStatement') return [];
  const isResult = (step: Node): boolean =>
    step.type === 'ReturnStatement' || parentOf(step)?.type === 'ReturnStatement';
  return stepsOf(compile).filter((step) => !isResult(step) && !links.some((link) => contains(step, link)));
}

const variablesDeclaredBy = (fn: FunctionNode): Binding[] =>
  [...bindingsIn(fn).values()].filter(({ declaration }) => declaration !== fn);

/** Two functions that get the same thing share one member. */
function mergeParameters(shape: ControllerShape, { standIns }: Linking): void {
  shape.parameters = shape.parameters.filter((parameter, index, all) => {
    const { binding, injected, requires, isProperty } = parameter;
    const first = all.find(
      (one) => one.injected === injected && one.requires === requires && !one.isProperty && isConstant(one.binding),
    );
    if (!first || all.indexOf(first) >= index || !injected || injected === '$scope' || requires === '') return true;
    if (isProperty || !isConstant(binding) || [...standIns.values()].includes(binding)) return true;
    for (const use of usesOf(binding)) standIns.set(use, first.binding);
    return false;
  });
}

export function shapeWithLinks(app: App, controller: Injectable | undefined, code: LinkCode): ControllerShape {
  const { compile, links } = code;
  const early = stepsOfCompile(code);
  const self = [compile ?? [], links].flat().map(thisIn).find(Boolean);
  const definer = self && !controller ? closest(self, isClass) : undefined;
  const shape = definer ? shapeOfDefiner(app, definer, code) : shapeOf(controller, true);
  const block = reporterInto(shape.blockers);
  if (self && !definer) block('link-uses-this', self);
  shape.blockers.push(...code.blockers);

  const functions = [...(compile ? [compile] : []), ...links];
  const linking: Linking = {
    code,
    holders: [...functions],
    methods: definer ? functions : [],
    variables: new Set([...functions, ...(definer && shape.setup ? [shape.setup] : [])].flatMap(variablesDeclaredBy)),
    standIns: new Map(),
    omitted: new Set(code.compiled?.steps),
  };
  takeLinkParameters(shape, linking);
  const linkSteps = links.flatMap(stepsOf).filter((step) => !linking.omitted.has(step));
  shape.roots.push(...early, ...linkSteps);
  shape.steps = [...early, ...shape.steps, ...linkSteps];
  // A link that is called by its name, as well as by AngularJS, is no longer there to be called.
  for (const [binding, [use]] of variablesIn(shape.roots)) {
    const value = binding && (assignmentIn(binding.declaration)?.value ?? binding.declaration);
    if (use && value && isFunctionNode(value) && functions.includes(value))
      block('link-not-found', use, code.directive.name);
  }
  borrowFromFactories(app, shape, linking);
  mergeParameters(shape, linking);
  return { ...shape, linking };
}
