import { parseRepeat } from '../../../syntax/template/index.js';
import type { Expression, Repeat } from '../../../syntax/template/index.js';
import { parseBinding } from './parse.js';
import type { BoundExpression } from './parse.js';

export interface ParsedRepeat extends Repeat {
  list: BoundExpression;
  /** What gets the list, in `as shown` or `shown = (list | filter)`. */
  target?: Expression;
  /** The list is given away in the second of those forms. */
  assigns: boolean;
  track?: Expression;
}

/** `$id(value)` tells rows apart as the value itself does, and for a list's item it is the default. */
function trackOf({ trackBy, item, key }: Repeat): Expression | undefined {
  if (!trackBy) return undefined;
  const { node } = parseBinding(trackBy);
  const [value] = node.type === 'call' && node.callee.type === 'name' && node.callee.name === '$id' ? node.args : [];
  return value?.type === 'name' && value.name === item && !key ? undefined : (value ?? node);
}

export function parseNgRepeat(source: string): ParsedRepeat {
  const repeat = parseRepeat(source);
  const { node, oneTime } = parseBinding(repeat.collection);
  const assigns = node.type === 'assign';
  return {
    ...repeat,
    list: { node: assigns ? node.value : node, oneTime },
    target: repeat.alias ? { type: 'name', name: repeat.alias } : assigns ? node.target : undefined,
    assigns,
    track: trackOf(repeat),
  };
}
