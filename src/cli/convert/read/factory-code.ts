// A directive's code sees the services and the helpers of its factory. The class takes over those that it uses.
import type { Function as FunctionNode, Node } from '@babel/types';
import { reporterInto } from '../../diagnostics/reporter.js';
import type { App } from '../../model/app.js';
import { isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { closest, unwrap, walk } from '../../syntax/tree.js';
import { contains, isCall, isChanged, isConstant, usesOf, variablesIn } from '../../syntax/variables.js';
import type { ControllerShape, Linking } from './controller-shape.js';
import { stepsOf } from './link-code.js';

/** What these give holds no state, so each twin may ask for its own. */
const givesNoState = /^\$(filter|parse|interpolate|injector)$/;

function makesState(app: App, declaration: Node): boolean {
  let makes = false;
  walk(declaration, (node) => {
    const isHarmless = isCall(node) && (!!app.serviceOf(node) || givesNoState.test(app.serviceOf(node.callee) ?? ''));
    makes ||= node.type === 'NewExpression' || (isCall(node) && !isHarmless);
    return !isFunctionNode(node);
  });
  return makes;
}

const isChangedLater = (binding: Binding): boolean =>
  !isConstant(binding) ||
  usesOf(binding).some((use) => isChanged(use) && closest(use, isFunctionNode) !== binding.scope);

export function borrowFromFactories(app: App, shape: ControllerShape, linking: Linking): void {
  const block = reporterInto(shape.blockers);
  const own = app.registrations.find(({ directive }) => directive === linking.code.directive)?.injectable?.receiver;
  const factoryOf = ({ scope }: Binding) =>
    scope !== shape.setup && !shape.roots.some((root) => contains(root, scope))
      ? app.injectables.find(({ receiver }) => receiver === scope)
      : undefined;
  const usedBy = (code: Node): Binding[] =>
    [...variablesIn([code]).keys()].filter((one): one is Binding => !!one && one !== shape.ownName && !!factoryOf(one));

  /** A helper that needs no service is copied to the top of the file, as any other is. */
  function needsService(binding: Binding): boolean {
    const reached = new Set([binding]);
    for (const one of reached) {
      if (one.parameter !== undefined) return true;
      for (const next of usedBy(one.declaration)) reached.add(next);
    }
    return false;
  }

  const steps = new Set<Node>();
  const found = new Set(shape.roots.flatMap(usedBy));
  for (const binding of found) {
    const { name, declaration, parameter, scope } = binding;
    if (parameter === undefined) for (const next of usedBy(declaration)) found.add(next);
    if (!needsService(binding)) continue;
    if (parameter === undefined && isChangedLater(binding)) block('link-keeps-state', declaration, name);
    linking.variables.add(binding);
    if (!linking.holders.includes(scope as FunctionNode)) linking.holders.push(scope as FunctionNode);
    if (parameter !== undefined) {
      if (declaration.type !== 'Identifier') block('injection-not-a-name', declaration);
      shape.parameters.push({ binding, injected: factoryOf(binding)?.injections[parameter]?.name, isProperty: false });
    } else if (makesState(app, declaration)) block('link-keeps-state', declaration, name);
    else steps.add(declaration);
  }
  const inOrder = [...steps].sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
  shape.steps.unshift(...inOrder);
  shape.roots.push(...inOrder);

  for (const step of own && own !== shape.setup ? stepsOf(own) : []) {
    if (step.type === 'ExpressionStatement' && isCall(unwrap(step.expression))) block('link-factory-acts', step);
  }
}
