// Lays a template out. It adds white space only where the tree says that more of it would not show.
import type { NgBlock, NgElement, NgLet, NgNode, NgText } from '../../lower/tree.js';
import { escapeText, escapeUnbound } from './escape.js';
import { printExpression } from './expression.js';
import { firstTextOf, paddingOf, printHtml } from './html.js';
import { printBlockEnds, printParts, printStartTag } from './tags.js';

interface Indentation {
  indent: string;
  /** White space shows as it is written. */
  keepsSpace: boolean;
}

interface ContentEnd {
  /** The indent of the end tag. */
  indent?: string;
  /** White space just before it is unlikely to show. */
  isBox?: boolean;
}

const deeper = (at: Indentation): Indentation => ({ ...at, indent: `${at.indent}  ` });

const lineBreak = ({ indent, keepsSpace }: Indentation, isWanted = true): string =>
  isWanted && !keepsSpace ? `\n${indent}` : '';

export const printLet = ({ name, value }: NgLet): string => `@let ${name} = ${printExpression(value)};`;

const reindented = (space: string, indent: string): string =>
  space.includes('\n') ? `${space.indexOf('\n') < space.lastIndexOf('\n') ? '\n' : ''}\n${indent}` : space;

const isSpace = (letter: string): boolean => letter === ' ' || letter === '\t' || letter === '\n';

/** Indents the line breaks at a text's two ends. */
function printText({ parts, isExact }: NgText, at: Indentation, endIndent = at.indent): string {
  if (isExact || at.keepsSpace) return printParts(parts, escapeText);
  const spaced = parts.map((part, index) => {
    if (typeof part !== 'string') return part;
    let [start, end] = [0, part.length];
    if (index === parts.length - 1) while (isSpace(part.charAt(end - 1))) end--;
    if (index === 0) while (start < end && isSpace(part.charAt(start))) start++;
    return (
      reindented(part.slice(0, start), at.indent) + part.slice(start, end) + reindented(part.slice(end), endIndent)
    );
  });
  return printParts(spaced, escapeText);
}

const isControlFlow = (node: NgNode): node is NgBlock => node.type === 'block' && node.head.type !== 'tag';

const isElse = (node: NgNode): boolean => node.type === 'block' && /^else(-if)?$/.test(node.head.type);

/** Each on a line of its own. An `@else` stays on the line of the brace before it. */
const printLines = (nodes: NgNode[], at: Indentation): string =>
  nodes.map((node) => (isElse(node) ? ' ' : lineBreak(at)) + printNode(node, at)).join('');

function printBlock({ head, declarations, children, spacing: [before, after] }: NgBlock, at: Indentation): string {
  const [open, close] = printBlockEnds(head, at.indent);
  const inner = before && !at.keepsSpace ? deeper(at) : at;
  const start = lineBreak(inner, before);
  const content =
    head.type === 'switch'
      ? printLines(children, inner)
      : start + declarations.map((one) => printLet(one) + start).join('') + printNodes(children, inner);
  return open + content + lineBreak(at, after) + close;
}

function firstTextIn([first]: NgNode[]): string | undefined {
  if (first?.type === 'unbound') return firstTextOf(first.nodes);
  return first?.type === 'text' && typeof first.parts[0] === 'string' ? first.parts[0] : undefined;
}

function printElement(element: NgElement, at: Indentation): string {
  const { name, attributes, children, isBox } = element;
  if (element.isEmpty) return printStartTag(name, attributes, at.indent, ' />');
  const own = element.keepsSpace ? { ...at, keepsSpace: true } : at;
  const content = element.isLoose
    ? printLines(children, deeper(own)) + lineBreak(own)
    : printNodes(children, deeper(own), { indent: at.indent, isBox });
  return `${printStartTag(name, attributes, at.indent)}${paddingOf(name, firstTextIn(children))}${content}</${name}>`;
}

function printNode(node: NgNode, at: Indentation, endIndent?: string): string {
  switch (node.type) {
    case 'text':
      return printText(node, at, endIndent);
    case 'comment':
      return `<!--${node.value}-->${lineBreak(at, !!node.isSpaced)}`;
    case 'verbatim':
      return node.text;
    case 'unbound':
      return printHtml(node.nodes, escapeUnbound);
    case 'let':
      return printLet(node) + lineBreak(at, !!node.isSpaced);
    case 'element':
      return printElement(node, at) + lineBreak(at, !!node.isSpaced);
    case 'block':
      return printBlock(node, at);
  }
}

/** The text, if it is white space of any kind and nothing else. */
function spaceIn(node: NgNode): string | undefined {
  const [only, second] = node.type === 'text' ? node.parts : [];
  return typeof only === 'string' && !second && !only.trim() ? only : undefined;
}

/**
 * Angular drops blank text after a block, a lone `&nbsp;` too, while it looks for an `@else`. So such text gets a mark
 * that keeps it, unless the block has white space before it and inside it anyway.
 */
export function printNodes(nodes: NgNode[], at: Indentation, end: ContentEnd = {}): string {
  let block: { isCovered: boolean } | undefined;
  const texts = nodes.map((node, index) => {
    const text = printNode(node, at, index === nodes.length - 1 ? end.indent : undefined);
    const space = block && spaceIn(node);
    if (space) {
      const shows = at.keepsSpace || /[^ \t\n\f]/.test(space);
      if (!shows && block?.isCovered) return text;
      block = undefined;
      return shows ? `{{ '' }}${text}` : `&ngsp;${/^ +$/.test(space) ? '' : text}`;
    }
    if (isControlFlow(node))
      block = { isCovered: (!!end.isBox && index === nodes.length - 2) || node.spacing.every(Boolean) };
    else if (node.type !== 'comment') block = undefined;
    return isElse(node) ? ` ${text}` : text;
  });
  return texts.join('');
}
