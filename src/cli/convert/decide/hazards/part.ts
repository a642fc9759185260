// What a component or a directive may rely on that its twin would not give it.
import { keyFor } from '../../analyse/references.js';
import { elementsOf } from '../../read/markup.js';
import { isOutlet } from '../../read/view.js';
import { membersOf } from '../class-plan.js';
import { isSeenByAngularJs, isTwoWay } from '../member-traits.js';
import type { HazardContext } from './context.js';

export function checkPart({ plan, template, block, warn }: HazardContext): void {
  const { source, accesses } = plan.controller;
  const { part, component, controller, requiredAs } = source;
  if (!part || !component) return;
  const { name } = component;
  for (const member of membersOf(plan)) {
    const { binding } = member;
    const isRenamed = binding?.on === 'scope' && binding.name !== member.name;
    if (isRenamed && isSeenByAngularJs(plan, member)) block('part-name-twice', component, name, binding.name);
    const output = `${member.name}Change`;
    const isTaken =
      plan.taken.has(output) || source.bindings.some(({ attribute }) => attribute === `${member.source}Change`);
    if (isTaken && isTwoWay(plan, member)) block('part-name-twice', component, name, output);
  }
  // The names that it inherits come as inputs, so each has to be known.
  const isOpen =
    accesses.escapes.scope || template.islands.some(({ open }) => open) || elementsOf(source.template).some(isOutlet);
  if (component.scope !== 'isolate' && isOpen) block('part-inherits-unknown', component, name);
  if (requiredAs && controller && plan.members.has(keyFor('controller', '$postLink')))
    warn('component-links-early', controller, name);
}
