import type { ScopedBlock, ScopedNode } from '../decide/template/scoped-tree.js';
import type { Lowering } from './lowering.js';
import type { BlockHead, NgBlock, NgNode, Spacing } from './tree.js';

/** What a construct needs of those around it. The walk comes with it, so that no construct imports another. */
export interface LoweringContext {
  lowering: Lowering;
  /** White space shows as it is written. */
  keepsSpace: boolean;
  /** The head of a case's block, in an `ng-switch` that is no `@switch`. */
  caseHeadOf?(block: ScopedBlock): BlockHead;
  /** The head of a message's block, in an `ng-messages` that is no chain of `@else`. */
  messageHeadOf?(block: ScopedBlock): BlockHead;
  lowerNode(node: ScopedNode, spacing: Spacing, context: LoweringContext): NgNode[];
  lowerSiblings(nodes: ScopedNode[], context: LoweringContext): NgNode[];
}

export type BlockLowering = (block: ScopedBlock, spacing: Spacing, context: LoweringContext) => NgNode[];

export const unspaced: Spacing = [false, false];
export const spaced: Spacing = [true, true];

/** A block around what the directive adds and removes. */
export function blockAround(block: ScopedBlock, head: BlockHead, spacing: Spacing, context: LoweringContext): NgBlock {
  const variables = context.lowering.variablesOf(block.inner);
  variables.hidesIndex = head.type === 'for';
  const isRange = block.attribute.key.endsWith('Start');
  const children = [
    ...context.lowerNode(block.first, isRange ? unspaced : spacing, context),
    ...context.lowerSiblings(block.rest, context),
  ];
  return { type: 'block', head, declarations: variables.declarations, children, spacing };
}
