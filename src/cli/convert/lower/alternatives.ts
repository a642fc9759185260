// What `ng-switch` and `ng-messages` share.
import { isBlank } from '../../syntax/template/index.js';
import type { Alternative } from '../analyse/template/structure.js';
import type { ScopedBlock, ScopedNode } from '../decide/template/scoped-tree.js';
import type { Tag } from './tag.js';

/** The blocks of the alternatives, if `children` are those and white space, and nothing else. */
export function soleBlocksOf(
  { node, context }: Tag,
  alternatives: Alternative[],
  children: ScopedNode[] = node.children,
): ScopedBlock[] | undefined {
  const isSpace = (index: number): boolean => {
    const child = children.at(index);
    return child?.type === 'text' && child.node.type === 'text' && isBlank(child.node);
  };
  const others = children.filter((_child, index) => !isSpace(index));
  const blocks = others.filter(
    (child, index): child is ScopedBlock =>
      child.type === 'block' &&
      child.attribute === alternatives[index]?.attribute &&
      !child.element.attributes.some(({ key }) => key.endsWith('Start')),
  );
  const isAll = blocks.length > 0 && blocks.length === others.length && blocks.length === alternatives.length;
  return isAll && !context.keepsSpace && isSpace(0) && isSpace(-1) ? blocks : undefined;
}
