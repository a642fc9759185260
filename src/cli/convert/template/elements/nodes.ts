import type { HtmlNode, HtmlText } from '../../../syntax/template/index.js';
import { isCommentDirective } from '../islands/foreign.js';
import { Unsupported, asUnsupported } from '../unsupported.js';
import { convertUnit } from './blocks.js';
import { isBlank, isBox } from './place.js';
import type { Place, Unit } from './place.js';
import { convertText } from './text.js';

const rangeOf = (node: HtmlNode, side: 'Start' | 'End'): string[] =>
  node.type === 'element'
    ? node.attributes.flatMap(({ key }) => new RegExp(`^(ng(?:Repeat|If|Show|Hide))${side}$`).exec(key)?.[1] ?? [])
    : [];

/** How many siblings from `start` on belong together. */
export function lengthOfUnit(nodes: readonly HtmlNode[], start: number): number {
  const [directive] = rangeOf(nodes[start] as HtmlNode, 'Start');
  let depth = 0;
  for (let index = start; directive && index < nodes.length; index++) {
    const count = (side: 'Start' | 'End'): number => +rangeOf(nodes[index] as HtmlNode, side).includes(directive);
    if (!(depth += count('Start') - count('End'))) return index - start + 1;
  }
  return 1;
}

function spaceBeside(nodes: readonly HtmlNode[], index: number, step: 1 | -1, atEdge: boolean): boolean {
  const node = nodes[index];
  if (node?.type === 'comment') return spaceBeside(nodes, index + step, step, atEdge);
  return node ? node.type === 'text' && (step > 0 ? /^[ \t\n]/ : /[ \t\n]$/).test(node.value) : atEdge;
}

function convertLeaf(node: HtmlText, place: Place, closing: string | undefined): string {
  try {
    if (node.type === 'text') return convertText(node, place, closing);
    if (!isCommentDirective(node, place.pass.input.app)) return `<!--${node.value}-->`;
    throw new Unsupported(node.value.trim(), 'a directive in a comment has no translation');
  } catch (error) {
    const [parent] = place.pass.ancestorsOf(node);
    if (parent) place.pass.keep(parent, asUnsupported(error), { content: true });
    else place.pass.block(node.line, asUnsupported(error));
    return '';
  }
}

/**
 * Angular drops blank text after a block, a lone `&nbsp;` too, while it looks for an `@else`. This keeps it, unless the
 * block has white space before it and inside it anyway.
 */
function keptAfterBlock(text: string, node: HtmlText, isCovered: boolean, { verbatim }: Place): string {
  if (node.type !== 'text' || node.value.trim()) return text;
  if (verbatim || !isBlank(node)) return `{{ '' }}${text}`;
  return isCovered ? text : `&ngsp;${text.replace(/^ +$/, '')}`;
}

/** `closing` is the indent of the end tag that follows them, and `before` the output that they follow. */
export function convertNodes(nodes: readonly HtmlNode[], place: Place, closing?: string, before = ''): string {
  const isTop = nodes === place.pass.nodes;
  let block = before.endsWith('}') ? { isCovered: false } : undefined;
  let text = '';
  for (let index = 0; index < nodes.length;) {
    const node = nodes[index] as HtmlNode;
    const end = index + lengthOfUnit(nodes, index);
    if (node.type === 'element') {
      const spaced: Unit['spaced'] = [spaceBeside(nodes, index - 1, -1, isTop), spaceBeside(nodes, end, 1, isTop)];
      const unit = convertUnit({ element: node, nodes: nodes.slice(index, end), spaced }, place);
      const [parent] = place.pass.ancestorsOf(node);
      const endsParent = end + 1 === nodes.length && (isTop || (!!parent && isBox(parent)));
      block = unit.endsWith('}') ? { isCovered: endsParent || (spaced[0] && /\n *\}$/.test(unit)) } : undefined;
      text += unit;
    } else {
      const leaf = convertLeaf(node, place, end === nodes.length ? closing : undefined);
      const kept = block ? keptAfterBlock(leaf, node, block.isCovered, place) : leaf;
      if (node.type === 'text' && (kept !== leaf || node.value.trim())) block = undefined;
      text += kept;
    }
    index = end;
  }
  return text;
}
