import type { HtmlElement, HtmlNode } from '../../syntax/template/index.js';
import { homeOf } from '../decide/template/homes.js';
import type { IslandSlot } from '../decide/template/island-content.js';
import type { ScopedIsland } from '../decide/template/scoped-tree.js';
import type { Inclusions } from '../read/includes/inliner.js';
import type { LoweringContext } from './context.js';
import { holderOf, lowerName } from './expressions/names.js';
import { property, record } from './expressions/value.js';
import type { Lowering } from './lowering.js';
import { isBox } from './spacing.js';
import type { NgAttribute, NgElement, NgNode, Spacing } from './tree.js';

function placeholderOf(slotName = ''): HtmlElement {
  const attributes = [{ name: 'ng-transclude', key: 'ngTransclude', value: slotName, line: 0 }];
  return {
    type: 'element',
    name: 'template',
    key: 'template',
    namespace: 'html',
    attributes,
    children: [],
    line: 0,
    implied: true,
  };
}

/** What AngularJS compiles: the island's nodes, with a placeholder for each slot. */
function legacyNodesOf(
  { nodes, element, attributes, content }: ScopedIsland,
  slotNames: Map<IslandSlot, string>,
  { originals }: Inclusions,
): HtmlNode[] {
  function withPlaceholders(node: HtmlNode | IslandSlot): HtmlNode | HtmlNode[] {
    if (!('type' in node)) return placeholderOf(slotNames.get(node));
    if (node.type !== 'element') return node;
    const inAngular = node === element ? node.attributes.filter((one) => !attributes.includes(one)) : [];
    const { element: written = node, scripts = [] } = originals.get(node) ?? {};
    const children = (content.children.get(node) ?? written.children).flatMap(withPlaceholders);
    return [
      ...scripts,
      { ...written, attributes: written.attributes.filter((one) => !inAngular.includes(one)), children },
    ];
  }
  return nodes.flatMap(withPlaceholders);
}

type Binding = NgAttribute & { type: 'property' };

/** The bindings that hand an island its markup, and the variables of the blocks around it. */
export function islandBindingsOf(node: ScopedIsland, input: string, lowering: Lowering): Binding[] {
  const { island, scope, locals, writesBack } = node;
  const markup = property(lowering.expose('islands', lowering.islandsPath), island.name);
  const bindings: Binding[] = [{ type: 'property', name: input, value: markup }];
  if (scope.kind !== 'block') return bindings;
  // Its handlers must not hear the blur that the removal of its block causes.
  lowering.useLegacyEvents();
  const values = record(locals.map((name) => [name, lowerName(name, homeOf(name, scope), scope, lowering)]));
  bindings.push({ type: 'property', name: 'bpLocals', value: values });
  if (writesBack) bindings.push({ type: 'property', name: 'bpState', value: holderOf(scope, lowering) });
  return bindings;
}

/** Tells the template's reader why something is left to AngularJS. */
export function reasonFor({ island: { code, message } }: ScopedIsland, [isSpaced]: Spacing): NgNode {
  const reason = message.replace(/\s+/g, ' ').replace(/-(?=-)/g, '- ');
  return { type: 'comment', value: ` Island: ${reason} [${code}] `, isSpaced };
}

export function lowerIsland(node: ScopedIsland, [isSpaced]: Spacing, context: LoweringContext): NgElement {
  const { lowering } = context;
  const { island, slots } = node;
  const slotNames = new Map(slots.map(({ slot }, index) => [slot, `content${slots.length > 1 ? index + 1 : ''}`]));
  lowering.islands.push({
    name: island.name,
    nodes: legacyNodesOf(node, slotNames, lowering.analysis.document.inclusions),
  });

  const templates = slots.map(({ slot, scope, children: scoped }): NgElement => {
    const children = context.lowerSiblings(scoped, context);
    const { holder } = lowering.variablesOf(scope);
    const attributes: NgAttribute[] = [{ type: 'text', name: 'bpSlot', parts: [slotNames.get(slot) ?? ''] }];
    if (holder) attributes.push({ type: 'variable', name: holder });
    lowering.declare('BpSlot');
    return { type: 'element', name: 'ng-template', attributes, children, isBox: isBox(slot.parent) };
  });
  lowering.declare('BpIsland');
  return {
    type: 'element',
    name: 'ng-container',
    attributes: islandBindingsOf(node, 'bpIsland', lowering),
    children: templates,
    isEmpty: !templates.length,
    isLoose: isSpaced,
  };
}
