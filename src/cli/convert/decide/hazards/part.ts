// What a component or a directive may rely on that its twin would not give it.
import { keyFor } from '../../analyse/references.js';
import { membersOf } from '../class-plan.js';
import { isTwoWay } from '../member-traits.js';
import { handsScopeOn } from '../part-interface.js';
import type { HazardContext } from './context.js';

export function checkPart({ plan, template, block, warn }: HazardContext): void {
  const { source } = plan.controller;
  const { part, component, controller, requiredAs } = source;
  if (!part || !component) return;
  const { name } = component;
  for (const member of membersOf(plan)) {
    const output = `${member.name}Change`;
    const isTaken =
      plan.taken.has(output) || source.bindings.some(({ attribute }) => attribute === `${member.source}Change`);
    if (isTaken && isTwoWay(plan, member)) block('part-name-twice', component, name, output);
  }
  if (component.scope === 'shared' && handsScopeOn(plan, template)) warn('part-keeps-names', component, name);
  if (requiredAs && controller && plan.members.has(keyFor('controller', '$postLink')))
    warn('component-links-early', controller, name);
}
