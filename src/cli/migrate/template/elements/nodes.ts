import type { HtmlElement, HtmlNode, HtmlText } from '../../../ng/index.js';
import { isCommentDirective } from '../islands/foreign.js';
import { Unsupported, asUnsupported } from '../unsupported.js';
import { convertUnit } from './blocks.js';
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

/** `closing` is the indent of the end tag that follows them. */
export function convertNodes(nodes: readonly HtmlNode[], place: Place, closing?: string): string {
  const isTop = nodes === place.pass.nodes;
  let text = '';
  for (let index = 0; index < nodes.length;) {
    const node = nodes[index] as HtmlNode;
    const end = index + lengthOfUnit(nodes, index);
    if (node.type === 'element') {
      const spaced: Unit['spaced'] = [spaceBeside(nodes, index - 1, -1, isTop), spaceBeside(nodes, end, 1, isTop)];
      text += convertUnit({ element: node as HtmlElement, nodes: nodes.slice(index, end), spaced }, place);
    } else {
      text += convertLeaf(node, place, end === nodes.length ? closing : undefined);
    }
    index = end;
  }
  return text;
}
