import { formNameOf, isForm } from '../analyse/template/attributes.js';
import type { Tag } from './tag.js';

export function lowerNgForm(tag: Tag): void {
  if (!isForm(tag.element)) return;
  const own = tag.take('ngForm');
  tag.lowering.declare('BpForm');
  const name = formNameOf(tag.element);
  if (!name) return tag.set('bpForm');
  if (name === own) tag.set('bpName', name.value);
  // Code that a watcher puts off must find the form up to date.
  tag.lowering.useLegacyEvents();
  tag.bindBothWays('bpForm', tag.bindings.value(name.value), name.value);
}
