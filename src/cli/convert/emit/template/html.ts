import { voidElements } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlNode } from '../../../syntax/template/index.js';
import { escapeAttribute, escapeHtml } from './escape.js';

const rawText = /^(script|style|xmp|iframe|noembed|noframes)$/;

/** The parser drops one line break at the start of a `<pre>` or a `<textarea>`. */
export const paddingOf = (name: string, firstText: string | undefined): string =>
  /^(pre|textarea)$/.test(name) && firstText?.startsWith('\n') ? '\n' : '';

export const firstTextOf = ([first]: readonly HtmlNode[]): string | undefined =>
  first?.type === 'text' ? first.value : undefined;

export const printAttribute = ({ name, value, implied }: HtmlAttribute): string =>
  implied ? '' : value ? ` ${name}="${escapeAttribute(value)}"` : ` ${name}`;

/** Source nodes as HTML again. */
export function printHtml(nodes: readonly HtmlNode[], escape = escapeHtml): string {
  function printNode(node: HtmlNode): string {
    if (node.type !== 'element') return node.type === 'text' ? escape(node.value) : `<!--${node.value}-->`;
    const { name, attributes, children } = node;
    const start = `<${name}${attributes.map(printAttribute).join('')}>`;
    if (voidElements.has(name)) return start;
    const content = printHtml(children, rawText.test(name) ? (text) => text : escape);
    return `${start}${paddingOf(name, firstTextOf(children))}${content}</${name}>`;
  }
  return nodes.map(printNode).join('');
}
