// The statements of a config block that configure a provider, which move with it.
import type { Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import type { Binding } from '../../syntax/scope.js';
import { unwrap } from '../../syntax/tree.js';
import { contains, isCall, isMemberAccess, usesOf, variablesIn } from '../../syntax/variables.js';
import { shapeOf } from '../read/controller-shape.js';
import type { ControllerShape, Parameter } from '../read/controller-shape.js';
import { dependenciesOf } from '../read/services.js';
import type { ServiceSource } from '../read/services.js';

export interface ProviderSettings {
  /** Its roots are the statements, and its parameters the constants that they use, and the provider. */
  shape: ControllerShape;
  provider: Binding;
}

/** The `a` of `a.b(c).d = e`. */
function startOf(expression: Node): Node {
  const node = unwrap(expression);
  if (node.type === 'ExpressionStatement') return startOf(node.expression);
  if (node.type === 'AssignmentExpression') return startOf(node.left);
  return isCall(node) ? startOf(node.callee) : isMemberAccess(node) ? startOf(node.object) : node;
}

const isConstantName = (app: App, injected: string | undefined): boolean =>
  app.registrations.some(({ kind, name }) => kind === 'constant' && name === injected);

/** Gives nothing for a provider that nothing configures. */
export function settingsOf(app: App, source: ServiceSource): ProviderSettings | Diagnostic | undefined {
  const name = `${source.name}Provider`;
  const needed = dependenciesOf({ ...source, getter: undefined }).find((one) => !isConstantName(app, one));
  if (source.kind === 'provider' && needed) return diagnose('provider-not-movable', source, needed);

  const users = app.injectables
    .filter(({ injections }) => injections.some((one) => one.name === name))
    .flatMap((injectable) => {
      const shape = shapeOf(injectable);
      const provider = shape.parameters.find(({ injected }) => injected === name)?.binding;
      return provider && usesOf(provider).length ? { injectable, shape, provider } : [];
    });
  const [first, second] = users;
  if (!first) return undefined;
  const { injectable, shape, provider } = first;
  if (second || source.kind !== 'provider' || injectable.role !== 'config block')
    return diagnose('provider-not-movable', (second ?? first).injectable, name);

  const uses: Node[] = usesOf(provider);
  const roots = shape.steps.filter((step) => step.type === 'ExpressionStatement' && uses.includes(startOf(step)));
  const used = variablesIn(roots);
  const parameters = shape.parameters.filter(({ binding }) => used.has(binding));
  const isMovable = ({ binding, injected }: Parameter): boolean =>
    binding === provider || isConstantName(app, injected);
  const stray =
    uses.find((use) => !roots.some((root) => contains(root, use))) ??
    parameters.find((one) => !isMovable(one))?.binding.declaration;
  if (stray) return diagnose('provider-not-movable', stray, name);
  return { shape: { ...shapeOf(undefined), roots, parameters }, provider };
}
