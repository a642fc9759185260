import { directiveKey } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../analyse/template/analysis.js';
import type { ForeignDirective } from '../../analyse/template/foreign.js';
import { mentionsIn } from '../../analyse/template/mentions.js';
import { namesOn } from '../../analyse/template/names.js';
import { hasDirective } from '../../analyse/template/structure.js';
import { atLine, causeOf, explain } from '../../read/template-cause.js';
import type { NameSupply } from '../../analyse/template/name-supply.js';
import { divideIsland } from './island-content.js';
import type { KeptElements } from './kept.js';
import type { ScopedIsland } from './scoped-tree.js';
import { blocksAround, scopesFrom } from './scopes.js';
import type { TemplateScope } from './scopes.js';
import { brokenTieOf } from './ties.js';

interface IslandSurroundings {
  analysis: TemplateAnalysis;
  kept: KeptElements;
  islandNames: NameSupply;
}

const wantedName = (element: HtmlElement, written = ''): string =>
  directiveKey(/^[a-z][\w-]*$/.test(written) ? written : element.name).replace(/\W/g, '');

/** Leaves siblings to AngularJS, of which the first keeps only `attributes`. Gives nothing if more has to stay. */
export function islandOf(
  nodes: HtmlNode[],
  attributes: HtmlAttribute[],
  scope: TemplateScope,
  surroundings: IslandSurroundings,
): ScopedIsland | undefined {
  const { analysis, kept } = surroundings;
  const root = nodes[0] as HtmlElement;
  const attributesOf = (element: HtmlElement): HtmlAttribute[] => (element === root ? attributes : element.attributes);
  const content = divideIsland(nodes, attributes === root.attributes, analysis, kept);
  const elements = content.legacy.filter((node) => node.type === 'element');
  const tie = brokenTieOf(elements, (element) => [element, ...attributesOf(element)].map(({ key }) => key), analysis);
  if (tie) return void kept.keep(root, tie, { blocks: true });

  // An island has one scope in place of all the blocks around it, so `$parent` would skip the others.
  const [block, second] = blocksAround(scope);
  const hasForeign = (node: HtmlNode): boolean => node.type === 'element' && analysis.foreignOn(node).length > 0;
  const namesParent = (node: HtmlNode): boolean =>
    namesOn(node === root ? { ...root, attributes } : node, hasForeign(node)).includes('$parent');
  if (block && second && content.legacy.some(namesParent))
    kept.keep(block.element, causeOf('$parent', 'parent-in-island'), { blocks: true, content: true });
  const transclusion = elements.find((element) => hasDirective(element, 'ngTransclude'));
  const why = analysis.app.transclusion
    ? explain('part-transcludes-in-island', `<${root.name}>`)
    : explain('ng-transclude-in-view');
  if (transclusion) kept.blockers.push(atLine(transclusion.line, why));

  return describeIsland({ scope, element: root, attributes, nodes, content }, surroundings);
}

/** Leaves only some attributes of an element to AngularJS. */
export function attachedIslandOf(
  element: HtmlElement,
  attributes: HtmlAttribute[],
  scope: TemplateScope,
  surroundings: IslandSurroundings,
): ScopedIsland {
  const content = { legacy: [element], slots: [], children: new Map() };
  return describeIsland({ scope, element, attributes, nodes: [], content }, surroundings);
}

function describeIsland(
  extent: Pick<ScopedIsland, 'scope' | 'element' | 'attributes' | 'nodes' | 'content'>,
  { analysis, kept, islandNames }: IslandSurroundings,
): ScopedIsland {
  const { scope, element: root, attributes, nodes, content } = extent;
  const elements = content.legacy.filter((node) => node.type === 'element');
  const causes = elements
    .flatMap((element): ForeignDirective[] => [analysis.foreignOn(element), kept.get(element)?.cause ?? []].flat())
    // A directive with a twin is there only because of the others, and on an element of Angular's it is not there at all.
    .filter(({ twin }) => !twin || nodes.length > 0)
    .sort((first, second) => Number(!!first.twin) - Number(!!second.twin));
  const open = elements.some((element) => hasDirective(element, 'uiView')) || causes.some((cause) => cause.open);
  if (open) for (const outer of scopesFrom(scope)) outer.hasOpenIsland = true;
  const aroundSlots = content.slots.length ? [...content.children.keys()].flatMap(analysis.foreignOn) : [];
  const island = {
    ...atLine(root.line, causes[0] ?? explain('core-directive-overridden')),
    name: islandNames.next(wantedName(root, causes[0]?.written)),
    causes: [...new Set(causes.map(({ written }) => written))],
    elements: nodes.length && elements.filter(({ implied }) => !implied).length,
    held: nodes.length ? elements : [],
    open,
    presumed: aroundSlots.find(({ isPresumed }) => isPresumed)?.written,
  };
  const isItem = (name: string): boolean => blocksAround(scope).some((outer) => outer.isLoopVariable(name));
  const mentions = content.legacy.flatMap((node) =>
    node.type === 'element'
      ? mentionsIn(node, node === root ? attributes : node.attributes, analysis.foreignOn(node), isItem)
      : mentionsIn(node, [], [], isItem),
  );
  return { type: 'island', ...extent, island, mentions, slots: [], locals: [], writesBack: false };
}
