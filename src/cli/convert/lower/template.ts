// The walk over a decided template. It cannot fail, since what has no translation is an island by now.
import type { BlockKey } from '../analyse/template/structure.js';
import type { TemplateDecision } from '../decide/template/decision.js';
import type { ScopedNode } from '../decide/template/scoped-tree.js';
import { lowerBpElse, lowerBpIf } from './bp-if.js';
import { unspaced } from './context.js';
import type { BlockLowering, LoweringContext } from './context.js';
import { lowerElement } from './element.js';
import { ScopeBindings } from './expressions/bindings.js';
import { lowerIsland, reasonFor } from './island.js';
import { Lowering } from './lowering.js';
import { lowerNgIf } from './ng-if.js';
import { lowerNgMessage } from './ng-messages.js';
import { lowerNgRepeat } from './ng-repeat.js';
import { lowerNgSwitchCase } from './ng-switch.js';
import { spacingAt } from './spacing.js';
import type { NgNode, NgTemplate, Spacing } from './tree.js';

const blocks: Record<BlockKey, BlockLowering> = {
  ngSwitchWhen: lowerNgSwitchCase,
  ngSwitchDefault: lowerNgSwitchCase,
  ngRepeat: lowerNgRepeat,
  ngRepeatStart: lowerNgRepeat,
  ngIf: lowerNgIf,
  ngIfStart: lowerNgIf,
  bpIf: lowerBpIf,
  bpElse: lowerBpElse,
  ngMessage: lowerNgMessage,
  ngMessageExp: lowerNgMessage,
  ngMessageDefault: lowerNgMessage,
};

function lowerNode(scoped: ScopedNode, spacing: Spacing, context: LoweringContext): NgNode[] {
  if (scoped.type === 'block') return blocks[scoped.attribute.key as BlockKey](scoped, spacing, context);
  if (scoped.type === 'element')
    return [
      ...(scoped.attached ? [reasonFor(scoped.attached, spacing)] : []),
      ...lowerElement(scoped, spacing, context),
    ];
  if (scoped.type === 'island') return [reasonFor(scoped, spacing), lowerIsland(scoped, spacing, context)];
  const { type, value } = scoped.node;
  return [
    type === 'comment'
      ? { type, value }
      : { type, parts: new ScopeBindings(context.lowering, scoped.scope).text(value) },
  ];
}

const lowerSiblings = (nodes: ScopedNode[], context: LoweringContext, isTop = false): NgNode[] =>
  nodes.flatMap((node, index) =>
    lowerNode(node, node.type === 'text' ? unspaced : spacingAt(nodes, index, isTop), context),
  );

/** `isTop` says that white space before the first node and after the last would not show. */
export function lowerNodes(scoped: ScopedNode[], lowering: Lowering, isTop = false): NgTemplate {
  const { decision } = lowering;
  const nodes = lowerSiblings(scoped, { lowering, keepsSpace: false, lowerNode, lowerSiblings }, isTop);
  return {
    declarations: lowering.variablesOf(decision.screen).declarations,
    nodes,
    imports: importsInOrder(lowering),
    hostDirectives: [...lowering.hostDirectives],
    comparesLoosely: lowering.comparesLoosely,
    fields: [...lowering.fields.values()],
    islands: lowering.islands,
  };
}

export const lowerTemplate = (decision: TemplateDecision, islandsPath: string, isTop = true): NgTemplate =>
  lowerNodes(decision.nodes, new Lowering(decision, islandsPath), isTop);

/** By name, and then those that share an element, as AngularJS ran post-links: by rising priority and falling name. */
function importsInOrder({ imports, linkOrder }: Lowering): NgTemplate['imports'] {
  return [...imports.values()].sort((first, second) => {
    const [one, other] = [linkOrder.get(first.name), linkOrder.get(second.name)];
    if (one && other) return one.priority - other.priority || (one.key < other.key ? 1 : -1);
    return Number(!!one) - Number(!!other) || (first.name < second.name ? -1 : 1);
  });
}
