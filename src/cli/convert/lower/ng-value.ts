import { literal, orElse } from './expressions/value.js';
import type { Tag } from './tag.js';

/** For an element with no model. */
export function lowerNgValue(tag: Tag): void {
  const value = tag.takeValue('ngValue');
  if (!value) return;
  tag.take('value');
  tag.bind('value', orElse(value, literal('')));
}
