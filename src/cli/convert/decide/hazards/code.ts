// What a controller's code may rely on that a screen would not give it.
import type { App, State } from '../../../model/app.js';
import { isFunctionNode } from '../../../syntax/scope.js';
import { isDataRecord } from '../../../model/data.js';
import { keyOf, unwrap, walk } from '../../../syntax/tree.js';
import { isVariable, variablesIn } from '../../../syntax/variables.js';
import { perApp } from '../../../model/per-app.js';
import { ancestorsOf } from '../../../model/ancestry.js';
import { findImplicitGlobals, isLexicalGlobal } from '../../analyse/implicit-globals.js';
import type { CodeContext, HazardContext } from './context.js';

const addsResolves = perApp((app) =>
  app.scripts.some(({ calls }) => calls.some(({ callee }) => keyOf(callee) === 'addResolvable')),
);

function hasUnreadResolves(app: App, { name, keys }: State): boolean {
  const declared = keys.get('resolve');
  if (!declared || !app.unresolved.some(({ kind, state }) => kind === 'key' && state === name)) return false;
  return !isDataRecord(declared.value) || '...' in declared.value;
}

export function checkInjections({ app, plan, block }: HazardContext): void {
  const { source, shape, references } = plan.controller;
  const ancestors = source.state ? ancestorsOf(app, source.state) : [];
  const mayMissResolves =
    ancestors.at(-1)?.parent || addsResolves(app) || ancestors.some((state) => hasUnreadResolves(app, state));
  for (const { binding, injected = binding.name, isProperty } of shape.parameters) {
    if (!references.nodesOf(binding).length && !isProperty) continue;
    if (!shape.parameters.find((one) => one.binding === binding)?.injected) {
      block('injection-not-annotated', binding.declaration, binding.name);
    } else if (injected === '$transclude' ? binding.scope === shape.setup : injected === '$attrs' && !shape.linking) {
      block('controller-uses-element', binding.declaration, injected);
    } else if (
      mayMissResolves &&
      !source.component &&
      !injected.startsWith('$') &&
      !source.resolves.has(injected) &&
      !app.registrations.some(({ name }) => name === injected)
    ) {
      block('injection-ambiguous', binding.declaration, injected);
    }
  }
}

const replacesPromise = perApp((app) =>
  app.scripts.some(({ assignments }) =>
    assignments.some((node) => {
      if (node.type !== 'AssignmentExpression') return false;
      const target = unwrap(node.left);
      const name = target.type === 'Identifier' ? target.name : keyOf(target);
      return name === 'Promise' && app.serviceOf(node.right) === '$q';
    }),
  ),
);

export function checkCode({ app, plan, freeVariables, sharesBundle, block }: CodeContext): void {
  const { shape, returns, accesses } = plan.controller;
  for (const root of replacesPromise(app) ? shape.roots : []) {
    walk(root, (node) => {
      if (node.type === 'AwaitExpression') block('code-awaits-q', node);
    });
  }
  for (const use of variablesIn([...shape.roots, ...freeVariables.code]).get(undefined) ?? []) {
    if (/^(goog|__dirname|__filename)$/.test(use.name) || (!sharesBundle && /^(process|__[A-Z_]+__)$/.test(use.name))) {
      block('variable-of-build', use, use.name);
    }
  }
  for (const use of findImplicitGlobals([...shape.roots, ...freeVariables.code]))
    if (isLexicalGlobal(app, use.name)) block('variable-undeclared', use, use.name);
  for (const { name, on, node } of [
    ...shape.definitions.map((one) => ({ ...one, on: 'controller' })),
    ...accesses.named,
  ]) {
    if (on === 'controller' && /^ng(On(Init|Changes|Destroy)|DoCheck|After(View|Content)(Init|Checked))$/.test(name))
      block('controller-has-angular-hook', node, name);
  }
  for (const step of shape.steps) {
    walk(step, (node) => {
      if (isVariable(node) && node.name === 'arguments' && node !== plan.controller.base?.applied)
        block('controller-uses-arguments', node);
      return !isFunctionNode(node) || node.type === 'ArrowFunctionExpression';
    });
  }
  for (const value of returns.unclear) block('controller-returns-object', value);
}
