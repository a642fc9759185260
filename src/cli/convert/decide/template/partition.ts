// Divides a template between Angular and islands, and gives each node its scope.
import { groupBy } from '../../../group-by.js';
import { attributeOf, nodesIn, parseOptions } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode, HtmlText } from '../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../analyse/template/analysis.js';
import { liveChildrenOf } from '../../analyse/template/attributes.js';
import { isCommentDirective } from '../../analyse/template/foreign.js';
import { parseNgRepeat } from '../../analyse/template/ng-repeat.js';
import { blockAttributesOf, endOfRange, hasDirective, ownAttributesOf } from '../../analyse/template/structure.js';
import { contentOf, slotKeyOf, standInsOf } from '../../analyse/template/twins.js';
import { NameSupply } from '../../analyse/template/name-supply.js';
import { causeOf } from '../../read/template-cause.js';
import type { IslandCause } from '../../read/template-cause.js';
import { attachedIslandOf, islandOf } from './islands.js';
import type { KeptElements } from './kept.js';
import { refusalOfBlock } from './refusals/blocks.js';
import type { Choosers } from './refusals/blocks.js';
import { refusalOfElement } from './refusals/element.js';
import { refusalOfSite } from './refusals/expressions.js';
import { refusalOfTwins } from './refusals/twins.js';
import type { ScopedNode } from './scoped-tree.js';
import { BlockScope, SlotScope } from './scopes.js';
import type { LoopVariables, ScreenScope, TemplateScope } from './scopes.js';

export interface Partition {
  nodes: ScopedNode[];
  /** Outer ones come first. */
  scopes: TemplateScope[];
}

interface Position extends Choosers {
  scope: TemplateScope;
}

/** One round. What it refuses goes into `kept`, and is missing from the tree. */
export function partition(analysis: TemplateAnalysis, kept: KeptElements, screen: ScreenScope): Partition {
  const { app, libraries, foreignOn, sitesOf, syntaxErrorOf } = analysis;
  const scopes: TemplateScope[] = [screen];
  const surroundings = {
    analysis,
    kept,
    islandNames: new NameSupply((name) => !!screen.classFacts.islandNames?.includes(name)),
  };

  function blockScope(parent: TemplateScope, element: HtmlElement, loop?: LoopVariables): BlockScope {
    const scope = new BlockScope(scopes.length, parent, element, loop);
    scopes.push(scope);
    return scope;
  }

  const refusalInExpressions = (holders: (HtmlAttribute | HtmlText)[], scope: TemplateScope, inner = scope) =>
    holders
      .flatMap(sitesOf)
      .map((site) => refusalOfSite(site, site.isPerItem ? inner : scope, app))
      .find(Boolean);

  function text(node: HtmlText, { scope }: Position): ScopedNode | undefined {
    const isDirective = node.type === 'comment' && isCommentDirective(node, app);
    const cause = isDirective
      ? causeOf(node.value.trim(), 'comment-directive')
      : (syntaxErrorOf(node) ?? refusalInExpressions([node], scope));
    return cause ? void kept.keepText(node, cause) : { type: 'text', scope, node };
  }

  function island(nodes: HtmlNode[], attributes: HtmlAttribute[], { scope }: Position): ScopedNode | undefined {
    const found = islandOf(nodes, attributes, scope, surroundings);
    if (!found) return undefined;
    const slots = found.content.slots.map((slot) => {
      const inner = new SlotScope(scopes.length, scope, found.element, slot.publishes);
      scopes.push(inner);
      return { slot, scope: inner, children: siblings(slot.nodes, { scope: inner }) };
    });
    return { ...found, slots };
  }

  function withoutBlocks(element: HtmlElement, position: Position): ScopedNode | undefined {
    const { scope } = position;
    if (kept.stays(element)) return island([element], ownAttributesOf(element), position);
    const attachment = analysis.attachmentOn(element);
    const twins = analysis.twinsOn(element);
    const bound = twins.flatMap((use) => use.bound.map(({ attribute }) => attribute));
    const own = ownAttributesOf(element).filter((one) => bound.includes(one) || !attachment?.taken.includes(one));
    const attributes = [...own, ...standInsOf(twins, element)];
    const refusal =
      attributes.map(syntaxErrorOf).find(Boolean) ??
      refusalOfTwins(element, scope, analysis, kept) ??
      refusalOfElement(
        element,
        own.filter((one) => !bound.includes(one)),
        analysis,
      );
    const options = refusal ? undefined : attributeOf(element, 'ngOptions');
    const content = contentOf(twins);
    const transcluded =
      content === 'projected' || content === 'deferred' || hasDirective(element, 'uiView')
        ? blockScope(scope, element)
        : undefined;
    const inner = options
      ? blockScope(scope, element, { ...parseOptions(options.value), isOptions: true })
      : transcluded;
    const cause = refusal ?? refusalInExpressions(attributes, scope, inner);
    if (cause) return void kept.keep(element, cause);
    const attached = attachment && attachedIslandOf(element, attachment.attributes, scope, surroundings);
    const live = content === 'dropped' ? [] : liveChildrenOf(element, libraries);
    const slots = groupBy(live, (child) => slotKeyOf(child, twins));
    const inside = {
      inSwitch: position.inSwitch || !!attributeOf(element, 'ngSwitch'),
      inMessages: position.inMessages || !!attributeOf(element, 'ngMessages'),
    };
    // Each slot that a twin takes by name has a scope of its own.
    const children = [...slots].flatMap(([key, nodes]) =>
      siblings(nodes, { ...inside, scope: transcluded && key ? blockScope(scope, element) : (transcluded ?? scope) }),
    );
    return { type: 'element', scope, element, attributes, children, inner, attached };
  }

  function loopOf({ key, value }: HtmlAttribute, scope: TemplateScope): LoopVariables | undefined {
    if (!key.startsWith('ngRepeat')) return undefined;
    const repeat = parseNgRepeat(value);
    const alias = repeat.target?.type === 'name' ? repeat.target.name : undefined;
    // A `@let` cannot read itself.
    const isCircular = [...nodesIn([repeat.list.node])].some((node) => node.type === 'name' && node.name === alias);
    if (alias && !isCircular) scope.listAliases.push(alias);
    return repeat;
  }

  /** The first of the attributes becomes the outermost block. */
  function inBlocks(
    [attribute, ...others]: HtmlAttribute[],
    nodes: HtmlNode[],
    position: Position,
  ): ScopedNode | undefined {
    const element = nodes[0] as HtmlElement;
    const refuse = (cause: IslandCause): undefined => void kept.keep(element, cause, { blocks: true });
    if (!attribute)
      return nodes.length === 1 ? withoutBlocks(element, position) : refuse(causeOf('ng-show-start', 'show-range'));
    const { scope } = position;
    const refusal = syntaxErrorOf(attribute) ?? refusalOfBlock(attribute, element, position, analysis);
    if (refusal) return refuse(refusal);
    const inner = blockScope(scope, element, loopOf(attribute, scope));
    const cause = refusalInExpressions([attribute], scope, inner);
    if (cause) return refuse(cause);
    const isRange = attribute.key.endsWith('Start');
    const inside = { ...position, scope: inner };
    const first = inBlocks(others, isRange ? [element] : nodes, inside);
    const rest = isRange ? siblings(nodes.slice(1), inside) : [];
    return first && { type: 'block', scope, element, attribute, inner, first, rest, last: nodes.at(-1) as HtmlElement };
  }

  /** A directive that multiplies its element may outrank the core ones, as `dir-paginate` does `ng-if`. */
  function staysWhole(element: HtmlElement): boolean {
    const outranks = foreignOn(element).some(({ multiplies, twin }) => multiplies && !twin);
    const isOverridden = blockAttributesOf(element).some(({ key }) => app.directives.has(key));
    // These two speak to the `bp-if` beside them.
    const listens = element.attributes.some(({ key }) => /^bpOn(Allowed|Refused)$/.test(key));
    return outranks || listens || isOverridden || !!kept.get(element)?.blocks;
  }

  function siblings(nodes: HtmlNode[], position: Position): ScopedNode[] {
    const found: ScopedNode[] = [];
    for (let index = 0, end; index < nodes.length; index = end) {
      end = endOfRange(nodes, index);
      const [node, range] = [nodes[index] as HtmlNode, nodes.slice(index, end)];
      let scoped;
      if (node.type !== 'element') scoped = text(node, position);
      else if (staysWhole(node)) scoped = island(range, node.attributes, position);
      else scoped = inBlocks(blockAttributesOf(node), range, position);
      if (scoped) found.push(scoped);
    }
    return found;
  }

  return { nodes: siblings(analysis.document.nodes, { scope: screen }), scopes };
}
