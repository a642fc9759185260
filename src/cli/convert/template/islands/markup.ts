import { voidElements } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import { escapeAttribute, escapeWith } from '../elements/text.js';

export interface MarkupOptions {
  escape?(text: string): string;
  attributesOf?(element: HtmlElement): HtmlAttribute[];
  childrenOf?(element: HtmlElement): HtmlNode[];
}

const rawText = /^(script|style|xmp|iframe|noembed|noframes)$/;

function attributeText({ name, value }: HtmlAttribute): string {
  return value ? ` ${name}="${escapeAttribute(value)}"` : ` ${name}`;
}

/** Nodes as HTML again. */
export function markupOf(nodes: readonly HtmlNode[], options: MarkupOptions = {}): string {
  const { escape = (text) => escapeWith(/&(?=[#\w])|<(?=[a-z/!?])|\u00a0/gi, text) } = options;
  const markupOfNode = (node: HtmlNode): string => {
    if (node.type !== 'element') return node.type === 'text' ? escape(node.value) : `<!--${node.value}-->`;
    const start = `<${node.name}${(options.attributesOf?.(node) ?? node.attributes).map(attributeText).join('')}>`;
    if (voidElements.has(node.name)) return start;
    const children = options.childrenOf?.(node) ?? node.children;
    const content = markupOf(children, rawText.test(node.name) ? { escape: (text) => text } : options);
    return `${start}${/^(pre|textarea)$/.test(node.name) && content.startsWith('\n') ? '\n' : ''}${content}</${node.name}>`;
  };
  return nodes.map(markupOfNode).join('');
}

export function islandsModuleOf(islands: { name: string; markup: string }[]): string {
  const entries = islands.map(({ name, markup }) => `  ${name}: \`${markup.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\`,\n`);
  return `/** The markup of this screen that AngularJS still runs. */\nexport const islands = {\n${entries.join('')}};\n`;
}
