// A template's nodes, each with the scope that it is on and the framework that runs it.
import type { HtmlAttribute, HtmlElement, HtmlNode, HtmlText } from '../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../analyse/template/analysis.js';
import type { Mention } from '../../analyse/template/mentions.js';
import type { Site } from '../../analyse/template/sites.js';
import type { Island } from './facts.js';
import type { IslandContent, IslandSlot } from './island-content.js';
import type { BlockScope, SlotScope, TemplateScope } from './scopes.js';

export interface ScopedText {
  type: 'text';
  scope: TemplateScope;
  node: HtmlText;
}

/** An element with core directives alone, inside any blocks of its own. */
export interface ScopedElement {
  type: 'element';
  scope: TemplateScope;
  element: HtmlElement;
  attributes: HtmlAttribute[];
  children: ScopedNode[];
  /** For the items of its `ng-options`, or for the content that its twin transcludes. */
  inner?: BlockScope;
  /** The directives that AngularJS links onto it, as an island with no nodes. */
  attached?: ScopedIsland;
}

/** A directive that adds and removes its element. */
export interface ScopedBlock {
  type: 'block';
  scope: TemplateScope;
  element: HtmlElement;
  attribute: HtmlAttribute;
  inner: BlockScope;
  /** The element, inside its further blocks. */
  first: ScopedNode;
  /** The siblings up to its `-end` partner. */
  rest: ScopedNode[];
  /** The element at which it ends. */
  last: HtmlElement;
}

export interface ScopedIsland {
  type: 'island';
  scope: TemplateScope;
  element: HtmlElement;
  /** Those of its first element. The others have become blocks. */
  attributes: HtmlAttribute[];
  nodes: HtmlNode[];
  island: Island;
  content: IslandContent;
  mentions: Mention[];
  slots: { slot: IslandSlot; scope: SlotScope; children: ScopedNode[] }[];
  /** The names of the blocks around it that it is handed. Settled with the names. */
  locals: string[];
  /** It assigns to a name of the nearest block's own object. Settled with the names. */
  writesBack: boolean;
}

export type ScopedNode = ScopedText | ScopedElement | ScopedBlock | ScopedIsland;

export function scopedChildrenOf(node: ScopedNode): ScopedNode[] {
  if (node.type === 'block') return [node.first, ...node.rest];
  if (node.type === 'island') return node.slots.flatMap(({ children }) => children);
  if (node.type === 'text') return [];
  return node.attached ? [node.attached, ...node.children] : node.children;
}

/** Parents come first. */
export function scopedNodesIn(nodes: ScopedNode[], found: ScopedNode[] = []): ScopedNode[] {
  for (const node of nodes) {
    found.push(node);
    scopedNodesIn(scopedChildrenOf(node), found);
  }
  return found;
}

/** What Angular evaluates for the node itself, and on which scope. */
export function sitesOn(node: ScopedNode, { sitesOf }: TemplateAnalysis): [Site, TemplateScope][] {
  if (node.type === 'island') return [];
  if (node.type === 'text') return sitesOf(node.node).map((site) => [site, node.scope]);
  const sites = node.type === 'block' ? sitesOf(node.attribute) : node.attributes.flatMap(sitesOf);
  return sites.map((site) => [site, (site.isPerItem && node.inner) || node.scope]);
}
