// Plans the class: which members it has, and which of the controller's steps are left to run in its set-up.
import type { Function as FunctionNode, Node, ReturnStatement } from '@babel/types';
import { bindingOf } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { keyOf, parentOf, walk } from '../../syntax/tree.js';
import { claimName, memberName } from '../../syntax/names.js';
import type { Exposure } from './exposure.js';
import { takeFields } from './fields.js';
import { isConstructed, mayExit, needsFunctionKeyword, ownThisIn } from '../../syntax/functions.js';
import type { Owner } from '../analyse/owners.js';
import type { ControllerAnalysis } from '../analyse/controller.js';
import { wholeScope, functionIn, keyFor } from '../analyse/references.js';
import type { MemberKey } from '../analyse/references.js';
import type { ComponentBinding } from '../read/view.js';
import { assignmentIn, isInLink, variablesOf } from '../read/controller-shape.js';
import { accessOn, contains, isAssigned, writerOf } from '../../syntax/variables.js';
import type { TwinBinding } from '../libraries/twin.js';
import { bindAttributes } from './attribute-bindings.js';

export interface ClassMember {
  name: string;
  /** A `definition` is a method or accessor that the class already has. */
  kind: 'service' | 'input' | 'field' | 'function' | 'definition';
  /** Where AngularJS had it. A variable of the set-up has none, and becomes private. */
  on?: Owner;
  /** All that stands for it. */
  keys: MemberKey[];
  /** The name that a service is injected by, or an input filled by. */
  source?: string;
  /** For a controller that a link function gets: its entry in `require`. */
  requires?: string;
  /** For the input of a component. */
  binding?: ComponentBinding;
  fn?: FunctionNode;
  /** A field's first value. */
  value?: Node;
  /** Where it was declared, for its comments and its type. */
  node?: Node;
}

export interface ClassPlan {
  controller: ControllerAnalysis;
  exposure: Exposure;
  members: Map<MemberKey, ClassMember>;
  /** The steps that no member has taken over. */
  steps: Node[];
  /** The same, of a directive's link functions. */
  linkSteps: Node[];
  /** Every name that the class has. */
  taken: Set<string>;
  /** For each attribute that a directive's code evaluates, the input or output of the class. */
  attributeBindings: Map<string, TwinBinding>;
}

export const membersOf = ({ members }: ClassPlan): ClassMember[] => [...new Set(members.values())];

export const writesTo = ({ controller, exposure }: ClassPlan, keys: MemberKey[]): number =>
  keys.flatMap((key) => [
    ...controller.references.writesOf(key),
    ...exposure.usesOf(key).filter(({ kind }) => kind === 'write'),
  ]).length;

export function addMember(plan: ClassPlan, member: Omit<ClassMember, 'name' | 'on'>, preferred = ''): ClassMember {
  const named = member.keys.map((key) => plan.exposure.names.get(key)).find(Boolean);
  const fallback = `${preferred}${{ service: 'Service', input: 'Input', field: 'Value', function: 'Now', definition: '' }[member.kind]}`;
  const added = { ...member, on: named?.on, name: named?.name ?? claimName(plan.taken, preferred, fallback) };
  for (const key of member.keys) plan.members.set(key, added);
  return added;
}

/** The step may not be reached, or may replace what was set by code that was handed the controller or the scope. */
function mustStay({ controller }: ClassPlan, step: Node): boolean {
  const { shape, references, base } = controller;
  if (base?.names.has(keyOf(assignmentIn(step)?.target ?? step) ?? '')) return true;
  return shape.steps
    .slice(0, shape.steps.indexOf(step))
    .some(
      (earlier) =>
        !controller.owners.declarations.has(earlier) &&
        (mayExit(earlier) || references.reachedFrom(earlier).has(wholeScope)),
    );
}

/** A base controller or a mixin may put another value under the name, which the variable would not get. */
function mayBeReplaced({ controller, exposure }: ClassPlan, key: MemberKey): boolean {
  const on = exposure.names.get(key)?.on;
  return !!on && controller.accesses.escapes[on];
}

/** Takes over the step that gives a name, once and for all, the variable's value: `vm.save = save`. */
function takeAlias(plan: ClassPlan, binding: Binding, mayBeWritten = false): { keys: MemberKey[]; node?: Node } {
  const { references } = plan.controller;
  for (const step of plan.steps) {
    const { target, value } = assignmentIn(step) ?? {};
    const key = target && value && references.keyAt(value) === binding ? references.keyAt(target) : undefined;
    if (!key || !plan.exposure.names.has(key) || plan.members.has(key) || mustStay(plan, step)) continue;
    const isOnlyUse = references.nodesOf(binding).length === 1;
    if (writesTo(plan, [key]) > 1 && !(mayBeWritten && isOnlyUse)) continue;
    if (!isOnlyUse && mayBeReplaced(plan, key)) continue;
    plan.steps = plan.steps.filter((other) => other !== step);
    return { keys: [key, binding], node: step };
  }
  return { keys: [binding] };
}

function takeParameters(plan: ClassPlan): void {
  const { source, shape, references } = plan.controller;
  for (const binding of source.bindings) {
    const { name, attribute, alias = attribute, on = 'controller' } = binding;
    const node = shape.definitions.find((definition) => definition.name === name)?.node;
    addMember(plan, {
      kind: 'input',
      keys: [keyFor(on, name)],
      source: alias,
      binding,
      node: on === 'controller' ? node : undefined,
    });
  }
  for (const { binding, injected = binding.name, isProperty, requires } of shape.parameters) {
    if (injected === '$scope' || requires === '') continue;
    const kind = !source.component && source.resolves.has(injected) ? 'input' : 'service';
    const uses = references.nodesOf(binding);

    if (!uses.length && !isProperty && (kind === 'input' || !source.activeServices.includes(injected))) continue;
    const alias = isProperty
      ? { keys: [keyFor('controller', binding.name), binding] }
      : writesTo(plan, [binding])
        ? { keys: [binding] }
        : takeAlias(plan, binding, kind === 'input' && plan.steps.every(assignsPlainly));
    const preferred = uses.some(isConstructed) ? binding.name : memberName(binding.name);
    addMember(plan, { kind, source: injected, requires, ...alias, node: alias.node ?? binding.declaration }, preferred);
  }
}

const assignsPlainly = (step: Node): boolean => assignmentIn(step)?.value.type === 'Identifier';

/** Whether the function, under these names, does the same as a method or an arrow function of the class. */
function canBeMember({ controller }: ClassPlan, fn: FunctionNode, key: MemberKey): boolean {
  const isPlainUse = (use: Node): boolean => !isConstructed(use) && !isAssigned(accessOn(use) ?? fn);
  const hasOtherThis = ownThisIn(fn) && !controller.owners.isMethod(fn) && !controller.owners.scopeFunctions.has(fn);
  return (
    !hasOtherThis &&
    !controller.adaptations.constructors.has(fn) &&
    !needsFunctionKeyword(fn) &&
    controller.references.nodesOf(key).every(isPlainUse)
  );
}

function takeFunctions(plan: ClassPlan): void {
  const { references } = plan.controller;
  for (const step of plan.steps) {
    const fn = functionIn(step);
    const isDeclared = step.type === 'FunctionDeclaration';
    const target = isDeclared ? step.id : assignmentIn(step)?.target;
    const key = isDeclared && step.id ? bindingOf(step.id) : target && references.keyAt(target);
    if (!fn || !key || plan.members.has(key) || !canBeMember(plan, fn, key)) continue;
    if (writesTo(plan, [key]) > (isDeclared ? 0 : 1)) continue;
    if (
      typeof key === 'string'
        ? !plan.exposure.names.has(key) || mustStay(plan, step)
        : isDeclared
          ? key.declaration !== step
          : mustStay(plan, step)
    )
      continue;
    plan.steps = plan.steps.filter((other) => other !== step);
    const keys = typeof key === 'string' ? [key] : takeAlias(plan, key).keys;
    addMember(plan, { kind: 'function', keys, fn, node: step }, typeof key === 'string' ? '' : key.name);
  }
}

/** The set-up's variables that a method uses. Those that one declaration makes together move together. */
function variablesOfMethods(plan: ClassPlan): Set<Binding> {
  const { shape, references } = plan.controller;
  const methods = membersOf(plan).flatMap(({ fn }) => fn ?? []);
  const all = [...variablesOf(shape)];
  // A link is a method of its own, and the set-up is put together from the other functions.
  const isApart = ({ scope }: Binding): boolean => scope !== shape.setup && !isInLink(shape, scope);
  const isUsed = (binding: Binding): boolean =>
    references
      .nodesOf(binding)
      .some(
        (use) =>
          isApart(binding) ||
          methods.some((fn) => contains(fn, use)) ||
          (isInLink(shape, use) && !isInLink(shape, binding.scope)),
      );
  const found = new Set(all.filter((binding) => !plan.members.has(binding) && isUsed(binding)));
  for (const writer of [...found].flatMap((binding) =>
    references.nodesOf(binding).flatMap((use) => writerOf(use) ?? []),
  )) {
    if (writer.type !== 'VariableDeclarator') continue;
    const together = shape.steps.includes(writer) ? writer.id : (parentOf(writer) as Node);
    walk(together, (node) => {
      const key = references.keyAt(node);
      if (typeof key === 'object' && writerOf(node)?.type === 'VariableDeclarator') found.add(key);
    });
  }
  return found;
}

/** Whether a `return` of the set-up has a value that matters, or that takes work to get. */
export const doesMoreThanLeave = ({ owners, returns }: ControllerAnalysis, step: ReturnStatement): boolean =>
  !!step.argument &&
  (returns.revealing.includes(step) ||
    !(owners.ownerOf(step.argument) || /^(Identifier|(String|Numeric|Boolean|Null)Literal)$/.test(step.argument.type)));

/** With `var vm = {}; … return vm;` the variable and the alias are one member. */
function takeRevealed(plan: ClassPlan): void {
  const { returns, references } = plan.controller;
  const [step, other] = returns.revealing;
  const [alias, variable] = step && !other ? [step, step.argument as Node].map(references.keyAt) : [];
  if (!alias || typeof variable !== 'object' || !plan.exposure.names.has(alias) || writesTo(plan, [alias]) > 1) return;
  plan.steps = plan.steps.filter((one) => one !== step);
  addMember(plan, { kind: 'field', keys: [alias, variable], node: variable.declaration });
}

export function planClass(controller: ControllerAnalysis, exposure: Exposure): ClassPlan {
  const { shape, owners } = controller;
  const taken = new Set(['constructor', ...owners.scopeNames, ...[...exposure.names.values()].map(({ name }) => name)]);
  for (const name of controller.base?.names ?? []) taken.add(name);
  const isNeeded = (step: Node): boolean =>
    !owners.declarations.has(step) &&
    !(step.type === 'ReturnStatement' && step === shape.steps.at(-1) && !doesMoreThanLeave(controller, step)) &&
    // A name by itself is how Closure declares a member.
    !(step.type === 'ExpressionStatement' && controller.references.keyAt(step.expression));
  const plan: ClassPlan = {
    controller,
    exposure,
    members: new Map(),
    steps: shape.steps.filter(isNeeded),
    linkSteps: [],
    taken,
    attributeBindings: new Map(),
  };

  for (const { name, node, fn } of shape.definitions) {
    if (fn) addMember(plan, { kind: 'definition', keys: [keyFor('controller', name)], fn, node });
  }
  takeParameters(plan);
  takeFunctions(plan);
  takeRevealed(plan);
  for (const binding of variablesOfMethods(plan)) {
    addMember(plan, { kind: 'field', keys: [binding], node: binding.declaration }, binding.name);
  }
  for (const [key, { on, name }] of exposure.names) {
    const node =
      on === 'controller' ? shape.definitions.find((definition) => definition.name === name)?.node : undefined;
    if (!plan.members.has(key)) addMember(plan, { kind: 'field', keys: [key], node });
  }
  takeFields(plan);
  plan.linkSteps = plan.steps.filter((step) => isInLink(shape, step));
  plan.steps = plan.steps.filter((step) => !isInLink(shape, step));
  if (controller.attributeUses) plan.attributeBindings = bindAttributes(controller.attributeUses, taken);
  return plan;
}
