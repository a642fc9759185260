// Directives that AngularJS links onto an element of Angular's.
import { islandBindingsOf } from './island.js';
import type { Tag } from './tag.js';

export function lowerAttachment(tag: Tag): void {
  const { attached } = tag.node;
  if (!attached) return;
  tag.lowering.islands.push({ name: attached.island.name, attributes: attached.attributes });
  tag.lowering.declare('BpAttach');
  for (const { name, value } of islandBindingsOf(attached, 'bpAttach', tag.lowering)) tag.bind(name, value);
}
