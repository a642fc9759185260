import type { Tag } from './tag.js';

export function lowerNgInit(tag: Tag): void {
  const statements = tag.bindings.statements(tag.take('ngInit')?.value ?? '');
  if (statements.length) tag.lowering.declare('BpInit');
  tag.listen('bpInit', statements);
}
