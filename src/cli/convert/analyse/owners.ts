// Finds what stands for the controller (`this`, `vm`, `self`) and for its scope (`$scope`, `this.$scope`).
import type { Node } from '@babel/types';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { bindCallOn, thisOwnerOf } from '../../syntax/functions.js';
import { assignmentIn } from '../read/controller-shape.js';
import type { ControllerShape } from '../read/controller-shape.js';
import { isConstant, isMemberAccess, isVariable, usesOf, writerOf } from '../../syntax/variables.js';

export type Owner = 'controller' | 'scope';

export interface Owners {
  ownerOf(expression: Node): Owner | undefined;
  /** What a name on the controller or the scope holds, if that is one of the two. */
  heldIn(owner: Owner, name: string): Owner | undefined;
  /** Whether `this` is the controller inside the function. */
  isMethod(fn: Node): boolean;
  /** The functions on the scope. Their `this` is that scope, or one further in. */
  scopeFunctions: Set<Node>;
  /** The names that the controller has on its scope. */
  aliases: string[];
  /** The names that the scope has on the controller. */
  scopeNames: string[];
  /** The declarators and statements that only set such a name up, and so have no place in the class. */
  declarations: Set<Node>;
}

export function findOwners(shape: ControllerShape, controllerAs: string | undefined): Owners {
  const variables = new Map<Binding | undefined, Owner>();
  const held = { controller: new Map<string, Owner>(), scope: new Map<string, Owner>() };
  const declarations = new Set<Node>(shape.linking?.omitted);
  const scopeFunctions = new Set<Node>();
  const methods = new Set<Node | undefined>([shape.setup, ...shape.definitions.map(({ fn, node }) => fn ?? node)]);
  for (const fn of shape.linking?.methods ?? []) methods.add(fn);

  function isMethod(fn: Node): boolean {
    if (methods.has(fn)) return true;
    const receiver = bindCallOn(fn)?.receiver;
    return !!receiver && ownerOf(receiver) === 'controller';
  }

  function ownerOf(expression: Node): Owner | undefined {
    const node = unwrap(expression);
    if (node.type === 'ThisExpression') {
      const fn = thisOwnerOf(node) ?? node;
      return scopeFunctions.has(fn) ? 'scope' : isMethod(fn) ? 'controller' : undefined;
    }
    if (shape.linking?.outerScopes?.has(node)) return 'scope';
    if (shape.linking?.standIns.has(node)) return variables.get(shape.linking.standIns.get(node));
    if (isVariable(node)) return variables.get(bindingOf(node));
    const owner = isMemberAccess(node) ? ownerOf(node.object) : undefined;
    return owner && held[owner].get(keyOf(node) ?? '');
  }

  /** Follows `a = b = this`, and names each target if all of them can be named. */
  function declare(step: Node): void {
    const assignment = assignmentIn(step);
    if (!assignment) return;
    const targets = [assignment.target];
    let { value } = assignment;
    for (; value.type === 'AssignmentExpression' && value.operator === '='; value = unwrap(value.right)) {
      targets.push(value.left);
    }
    const owner = ownerOf(value);
    const namers = owner ? targets.map((target) => namerOf(target, step)) : [];
    if (!owner || !namers.every(Boolean)) return;
    for (const name of namers) name?.(owner);
    declarations.add(step);
  }

  function namerOf(target: Node, step: Node): ((owner: Owner) => unknown) | undefined {
    if (target.type === 'Identifier') {
      const binding = bindingOf(target);
      if (!binding) return undefined;
      const { declaration } = binding;
      const isSetLater =
        binding.scope === shape.setup &&
        declaration.type === 'VariableDeclarator' &&
        !declaration.init &&
        usesOf(binding).filter((use) => writerOf(use)).length === 2;
      const isSetHere =
        declaration === step && isConstant(binding) && !parentOf(parentOf(step) as Node)?.type.startsWith('For');
      if (!isSetLater && !isSetHere) return undefined;
      return (owner) => [variables.set(binding, owner), declarations.add(declaration)];
    }
    const on = isMemberAccess(target) && shape.steps.includes(step) ? ownerOf(target.object) : undefined;
    const name = keyOf(target);
    return on && name ? (owner) => held[on].set(name, owner) : undefined;
  }

  if (shape.instance) variables.set(shape.instance, 'controller');
  if (controllerAs) held.scope.set(controllerAs, 'controller');
  for (const { binding, injected, isProperty, requires } of shape.parameters) {
    if (requires === '') variables.set(binding, 'controller');
    if (injected !== '$scope') continue;
    variables.set(binding, 'scope');
    if (isProperty) held.controller.set(binding.name, 'scope');
  }
  shape.steps.forEach(declare);
  for (const step of shape.steps) {
    const { target, value } = assignmentIn(step) ?? {};
    const isOnController =
      target && (isMemberAccess(target) ? ownerOf(target.object) === 'controller' : target === step);
    if (isOnController && value && isFunctionNode(value)) methods.add(value);
    const named = value?.type === 'Identifier' ? bindingOf(value) : undefined;
    const fn = named?.declaration ?? value;
    // As in `return { save: save }`, where nothing else names the function.
    if (isOnController && shape.isService && named && named.scope === shape.setup && usesOf(named).length === 1)
      methods.add(fn);
    if (fn && isFunctionNode(fn) && target && isMemberAccess(target) && ownerOf(target.object) === 'scope')
      scopeFunctions.add(fn);
  }
  for (const root of shape.roots) walk(root, (node) => void (node.type === 'VariableDeclarator' && declare(node)));

  const namesOf = (owner: Owner, on: Owner): string[] =>
    [...held[on].keys()].filter((name) => held[on].get(name) === owner);
  const names = { aliases: namesOf('controller', 'scope'), scopeNames: namesOf('scope', 'controller') };
  return { ownerOf, isMethod, heldIn: (owner, name) => held[owner].get(name), ...names, scopeFunctions, declarations };
}
