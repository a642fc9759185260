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

export function parseNgRepeat(source: string): ParsedRepeat {
  const repeat = parseRepeat(source);
  const { node, oneTime } = parseBinding(repeat.collection);
  const assigns = node.type === 'assign';
  return {
    ...repeat,
    list: { node: assigns ? node.value : node, oneTime },
    target: repeat.alias ? { type: 'name', name: repeat.alias } : assigns ? node.target : undefined,
    assigns,
    track: repeat.trackBy ? parseBinding(repeat.trackBy).node : undefined,
  };
}
