import { html, parseFragment } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree, Token } from 'parse5';
import { limits } from '../../workspace/limits.js';

export interface HtmlAttribute {
  /** As the browser has it, so in lower case: `data-ng-click`. */
  name: string;
  /** As AngularJS matches it: `ngClick`. */
  key: string;
  value: string;
  line: number;
  /** It is not written, but its element's tag stands for it. */
  implied?: boolean;
}

export interface HtmlElement {
  type: 'element';
  name: string;
  /** As AngularJS matches it: `uiView` for `<data-ui-view>`. */
  key: string;
  namespace: 'html' | 'svg' | 'math';
  attributes: HtmlAttribute[];
  children: HtmlNode[];
  line: number;
  /** The browser adds it, as it does a table's `tbody`. */
  implied: boolean;
}

export interface HtmlText {
  type: 'text' | 'comment';
  /** With its entities decoded. */
  value: string;
  line: number;
}

export type HtmlNode = HtmlElement | HtmlText;

export interface HtmlOptions {
  /** The line of its file on which the HTML starts. */
  line?: number;
  /** Reads `<span/>` as `<span></span>`, as jQuery did before 3.5. Browsers leave the element open. */
  closeSelfClosing?: boolean;
}

export const voidElements: ReadonlySet<string> = new Set(
  'area base br col embed hr img input link meta param source track wbr'.split(' '),
);

/** The name under which AngularJS looks for a directive: `ngIf` for `ng-if`, `data-ng-if`, `x-ng-if` and `ng:if`. */
export const directiveKey = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^(x|data)[:\-_]/, '')
    .replace(/[:\-_]+(.)/g, (_all, letter: string, offset: number) => (offset ? letter.toUpperCase() : letter));

/** The usual spelling of a directive's key: `ng-if` for `ngIf`. */
export const dashed = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/**
 * Reads a template into the tree that a browser would build from it. It never throws. An element that nests deeper than
 * the limit has no children, so that no walk can run out of stack.
 */
export function parseHtml(source: string, options: HtmlOptions = {}): HtmlNode[] {
  const firstLine = options.line ?? 1;
  const lineOf = (place: Token.Location | null | undefined, otherwise: number): number =>
    place ? place.startLine + firstLine - 1 : otherwise;

  function toElement(node: Tree.Element, parentLine: number, depth: number): HtmlElement {
    const place = node.sourceCodeLocation;
    const line = lineOf(place, parentLine);
    const attributes = node.attrs.map(({ prefix, name: local, value }): HtmlAttribute => {
      const name = prefix ? `${prefix}:${local}` : local;
      return { name, key: directiveKey(name), value, line: lineOf(place?.attrs?.[name.toLowerCase()], line) };
    });
    return {
      type: 'element',
      name: node.tagName,
      key: directiveKey(node.tagName),
      namespace: node.namespaceURI === html.NS.SVG ? 'svg' : node.namespaceURI === html.NS.MATHML ? 'math' : 'html',
      attributes,
      children:
        depth > limits.htmlNesting
          ? []
          : toNodes('content' in node ? (node as Tree.Template).content : node, line, depth + 1),
      line,
      implied: !place,
    };
  }

  function toNodes(parent: Tree.ParentNode, parentLine: number, depth = 1): HtmlNode[] {
    return parent.childNodes.flatMap((node): HtmlNode[] => {
      if ('tagName' in node) return [toElement(node, parentLine, depth)];
      const line = lineOf(node.sourceCodeLocation, parentLine);
      if ('value' in node) return [{ type: 'text', value: node.value, line }];
      return 'data' in node ? [{ type: 'comment', value: node.data, line }] : [];
    });
  }

  const text = source.replace(/^\uFEFF/, '');
  const closed = options.closeSelfClosing ? closeSelfClosing(text) : text;
  return toNodes(parseFragment(closed, { sourceCodeLocationInfo: true }), firstLine);
}

const closeSelfClosing = (source: string): string =>
  source.replace(/<([a-z][^\s/>]*)([^>]*)\/>/gi, (tag, name: string, rest: string) =>
    voidElements.has(name.toLowerCase()) ? tag : `<${name}${rest}></${name}>`,
  );

/** Every element at or below these nodes, in document order. */
export function* elementsIn(nodes: readonly HtmlNode[]): Generator<HtmlElement> {
  for (const node of nodes) {
    if (node.type !== 'element') continue;
    yield node;
    yield* elementsIn(node.children);
  }
}

/** The attribute with this key, in whichever spelling. */
export const attributeOf = (element: HtmlElement, key: string): HtmlAttribute | undefined =>
  element.attributes.find((attribute) => attribute.key === key);

/** Whether the node is a comment or white space. */
export const isBlank = (node: HtmlNode): boolean =>
  node.type === 'comment' || (node.type === 'text' && !/[^ \t\n\f]/.test(node.value));
