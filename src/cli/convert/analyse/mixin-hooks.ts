// A controller that hands itself out may get its lifecycle hooks from a base controller or a mixin.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { contains, isCall, variablesIn } from '../../syntax/variables.js';

const isHook = (name: string): boolean => /^\$(onInit|onChanges|doCheck|postLink|onDestroy)$/.test(name);

/** The helpers, services and base controllers that the code names. */
function codeNamedBy(app: App, code: Node): Node[] {
  const helpers = [...variablesIn([code])].flatMap(([binding, [use]]) =>
    !use || (binding && contains(code, binding.declaration)) ? [] : (app.functionOf(use) ?? binding?.declaration ?? []),
  );
  const names = new Set(app.injectables.find(({ node }) => node === code)?.injections.map(({ name }) => name));
  walk(code, (node) => {
    const [base] = isCall(node) && app.serviceOf(node.callee) === '$controller' ? node.arguments : [];
    const name = base && app.evaluate(base);
    if (typeof name === 'string') names.add(name.split(' ')[0] as string);
  });
  const registered = app.registrations.filter(({ name }) => names.has(name));
  return [...helpers, ...registered.map(({ injectable, call }) => injectable?.node ?? call)];
}

/** The hooks that such code has, and those in the controller's own objects, as in `angular.extend(vm, { $onInit })`. */
export function mixinHooksOf(app: App, roots: Node[]): string[] {
  const hooks = new Set<string>();
  const reached = new Set(roots);
  for (const code of reached) {
    const isOwn = roots.includes(code);
    walk(code, (node) => {
      const name = !isOwn || /^Object(Property|Method)$/.test(node.type) ? keyOf(node) : undefined;
      if (name && isHook(name)) hooks.add(name);
    });
    for (const next of codeNamedBy(app, code)) reached.add(next);
  }
  return [...hooks];
}
