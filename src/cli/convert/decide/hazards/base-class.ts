// What a base class may rely on that a screen would not give it.
import { keyOf, walk } from '../../../syntax/tree.js';
import { injectedInto } from '../../analyse/base-class.js';
import type { HazardContext } from './context.js';

export function checkBaseClass({ plan, block }: HazardContext): void {
  const { base, shape, source } = plan.controller;
  const { name = base?.applied, call, isClass } = shape.base ?? {};
  if (!base || !name) return;
  if (!base.code.length) block('controller-extends', name);
  for (const injected of injectedInto(base)) {
    if (!injected) block('injection-not-annotated', name, 'super');
    else if (/^\$(element|attrs|transclude)$/.test(injected)) block('controller-uses-element', name, injected);
  }
  if (call && !base.passedOn) {
    walk(call, (node) => {
      if (node.type === 'Identifier' && node.name === 'arguments') block('controller-uses-arguments', node);
    });
  }
  for (const code of source.bindsEarly && isClass ? base.code : []) {
    walk(code, (node) => {
      if (node.type === 'ClassMethod' && node.kind !== 'constructor') return false;
      const binding = node.type === 'MemberExpression' && source.bindings.find((one) => one.name === keyOf(node));
      if (binding) block('controller-base-needs-bindings', node, binding.name);
    });
  }
}
