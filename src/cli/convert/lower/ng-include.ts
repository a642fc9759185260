// An `ng-include` arrives spelled out in other directives. This takes away what only held those.
import type { ScopedBlock, ScopedElement } from '../decide/template/scoped-tree.js';
import type { LoweringContext } from './context.js';
import type { NgBlock, NgNode, Spacing } from './tree.js';

const lineBreak: NgNode = { type: 'text', parts: ['\n'] };

/** Whether the element is the group of an include, which Angular needs no element for. */
export const isBareGroup = ({ element, attributes }: ScopedElement, { lowering }: LoweringContext): boolean =>
  lowering.analysis.document.inclusions.originals.has(element) && attributes.every(({ key }) => key === 'ngSwitch');

export const lowerGroupContent = ({ children }: ScopedElement, spacing: Spacing, context: LoweringContext): NgNode[] =>
  children
    .map((child) => context.lowerNode(child, spacing, context))
    .flatMap((nodes, index) => (index && spacing.every(Boolean) ? [lineBreak, ...nodes] : nodes));

/** The block that gives a fixed include its scope always shows. It stays only where it declares one of the app's names. */
export function withoutIncludeBlock(block: ScopedBlock, lowered: NgBlock, { lowering }: LoweringContext): NgNode[] {
  const { parents, inclusions } = lowering.analysis.document;
  const parent = parents.get(block.element);
  if (!parent || !inclusions.originals.has(parent) || block.inner.constants.size) return [lowered];
  return [...lowered.declarations.map((one) => ({ ...one, isSpaced: lowered.spacing[0] })), ...lowered.children];
}
