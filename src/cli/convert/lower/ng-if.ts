import { blockAround } from './context.js';
import type { BlockLowering } from './context.js';
import { ScopeBindings } from './expressions/bindings.js';
import { withoutIncludeBlock } from './ng-include.js';

export const lowerNgIf: BlockLowering = (block, spacing, context) => {
  const value = new ScopeBindings(context.lowering, block.scope).value(block.attribute.value, 'truth');
  return withoutIncludeBlock(block, blockAround(block, { type: 'if', value }, spacing, context), context);
};
