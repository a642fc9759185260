// The kit's own attribute directives, in their Angular spelling.
import type { Tag } from './tag.js';

export function lowerPermits(tag: Tag): void {
  for (const key of ['bpShow', 'bpEnable', 'bpPermit']) {
    const rule = tag.takeValue(key);
    if (!rule) continue;
    tag.lowering.declare(key.replace('bp', 'Bp'));
    tag.bind(key, rule);
    tag.bind('bpParams', tag.takeValue('bpParams'));
  }
  for (const key of ['bpLink', 'bpSignOut']) {
    const attribute = tag.take(key);
    if (!attribute) continue;
    tag.lowering.declare(key.replace('bp', 'Bp'));
    tag.set(key, attribute.value);
  }
  const strategy = tag.take('bpStrategy');
  if (strategy) tag.set('bpStrategy', strategy.value);
}
