// Decides what of an island's content can be Angular's after all.
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../analyse/template/analysis.js';
import { namedSlotsOf } from '../../analyse/template/foreign.js';
import { mentions } from '../../analyse/template/own-directives.js';
import type { KeptElements } from './kept.js';
import { rowVariables } from './scopes.js';

/** Siblings that Angular renders inside an island. */
export interface IslandSlot {
  nodes: HtmlNode[];
  parent: HtmlElement;
  /** Whether the directives around it may give the scope there this name. */
  publishes(name: string): boolean;
}

export interface IslandContent {
  /** The nodes that AngularJS compiles, parents first. */
  legacy: HtmlNode[];
  slots: IslandSlot[];
  /** For an element with slots, its children with each slot in the place of its nodes. */
  children: Map<HtmlElement, (HtmlNode | IslandSlot)[]>;
}

/** Directives that own, choose or watch their element's content. */
const ownsContent =
  /^(ng(Switch|Messages|Bind\w*|NonBindable|Model|ModelOptions|Options|Pluralize|Transclude)|translate|uiView|uiSrefActive\w*)$/;
const needsSiblings = /^(ng(Repeat|If|Show|Hide)(Start|End)|bpElse)$/;

const isElement = (node: HtmlNode): node is HtmlElement => node.type === 'element';

/** `hasBlocks` says whether the first node's `ng-repeat` is in the island. */
export function divideIsland(
  nodes: HtmlNode[],
  hasBlocks: boolean,
  { foreignOn, aliases, document }: TemplateAnalysis,
  kept: KeptElements,
): IslandContent {
  const content: IslandContent = { legacy: [], slots: [], children: new Map() };

  function isContainer(element: HtmlElement): boolean {
    const isSealed =
      kept.get(element)?.content || element.namespace !== 'html' || /^(select|textarea)$/.test(element.name);
    if (document.inclusions.originals.has(element)) return false;
    if (isSealed || [element, ...element.attributes].some(({ key }) => ownsContent.test(key))) return false;
    return foreignOn(element).every(({ container }) => container);
  }

  const gainsFromAngular = (run: HtmlNode[]): boolean =>
    run.filter(isElement).some((node) => !kept.stays(node) || (isContainer(node) && gainsFromAngular(node.children)));

  function publishedBy(element: HtmlElement, withBlocks: boolean): IslandSlot['publishes'] {
    const repeat = withBlocks ? (attributeOf(element, 'ngRepeat') ?? attributeOf(element, 'ngRepeatStart')) : undefined;
    const variables: string[] = repeat?.value.split(/\sin\s/)[0]?.match(/[$\w]+/g) ?? [];
    const controller = attributeOf(element, 'ngController')?.value.trim().split(/\s+/);
    const sharing = foreignOn(element).flatMap(({ facts, open }) => (open ? (facts ?? []) : []));
    const isUnknown = foreignOn(element).some(({ isPresumed }) => isPresumed);
    return (name) =>
      (isUnknown && !aliases.includes(name)) ||
      (!!repeat && (variables.includes(name) || rowVariables.has(name))) ||
      (!!controller && (name === controller[2] || !aliases.includes(name))) ||
      sharing.some((facts) => mentions(facts, name));
  }

  /** Children that their parent may look for stay beside it. The runs between them are slots. */
  function runsOf(element: HtmlElement): (HtmlNode | HtmlNode[])[] {
    const foreign = foreignOn(element);
    const slotNames = namedSlotsOf(foreign);
    const elements = element.children.filter(isElement);
    const isChoosy =
      slotNames.length > 0 || foreign.some(({ choosy }) => choosy) || elements.every((child) => kept.stays(child));
    if (!isChoosy) return [element.children];
    if (elements.some(({ attributes }) => attributes.some(({ key }) => needsSiblings.test(key))))
      return element.children;
    const runs: (HtmlNode | HtmlNode[])[] = [];
    for (const child of element.children) {
      const last = runs.at(-1);
      if (isElement(child) && (kept.stays(child) || slotNames.includes(child.key))) runs.push(child);
      else if (Array.isArray(last)) last.push(child);
      else runs.push([child]);
    }
    return runs;
  }

  function visit(node: HtmlNode, outer: IslandSlot['publishes'] | undefined, withBlocks = true): void {
    content.legacy.push(node);
    if (!isElement(node)) return;
    if (!outer || !isContainer(node)) return node.children.forEach((child) => visit(child, undefined));
    const own = publishedBy(node, withBlocks);
    const publishes = (name: string): boolean => own(name) || outer(name);
    const children = runsOf(node).flatMap((run): (HtmlNode | IslandSlot)[] => {
      if (Array.isArray(run) && gainsFromAngular(run)) {
        content.slots.push({ nodes: run, parent: node, publishes });
        return content.slots.slice(-1);
      }
      const staying = [run].flat();
      for (const child of staying) visit(child, Array.isArray(run) ? undefined : publishes);
      return staying;
    });
    content.children.set(node, children);
  }

  for (const node of nodes) visit(node, nodes.length === 1 ? () => false : undefined, hasBlocks);
  return content;
}
