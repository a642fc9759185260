// What can be refused only once it is known where each name lives.
import { nodesIn } from '../../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../../analyse/template/analysis.js';
import type { Site } from '../../../analyse/template/sites.js';
import { hasDirective } from '../../../analyse/template/structure.js';
import { causeOf } from '../../../read/template-cause.js';
import type { IslandCause } from '../../../read/template-cause.js';
import { homeOf } from '../homes.js';
import type { KeptElements } from '../kept.js';
import { NameResolver } from '../resolver.js';
import { sitesOn } from '../scoped-tree.js';
import type { ScopedBlock, ScopedElement, ScopedNode } from '../scoped-tree.js';
import { scopesFrom } from '../scopes.js';
import type { TemplateScope } from '../scopes.js';

/** As `$parent.item` does in a loop whose own variable is `item`. */
function reachesHiddenVariable([{ body }, from]: [Site, TemplateScope]): IslandCause | undefined {
  const names = new NameResolver(from);
  for (const node of nodesIn(body)) {
    const { name = '', scope = from } = names.resolve(node) ?? {};
    if (scope === from) continue;
    let home = homeOf(name, scope);
    while (home.type === 'state' && home.otherwise) home = home.otherwise;
    if (home.scope.declares(name) && scopesFrom(from, home.scope).some((inner) => inner.declares(name)))
      return causeOf('$parent', 'parent-variable-hidden', name);
  }
  return undefined;
}

function refusalOfRow({ attribute, inner: { loop, usage } }: ScopedBlock): IslandCause | undefined {
  const assigned = [loop?.item, loop?.key].find(
    (name) => name && (usage.writes.has(name) || usage.islandWrites.has(name)),
  );
  return assigned ? causeOf(attribute.name, 'repeat-item-assigned', assigned) : undefined;
}

function refusalOfElement({ element, attributes, scope }: ScopedElement): IslandCause | undefined {
  // A child view inherits the names of the scope around its outlet.
  const hasNames = (outer: TemplateScope): boolean =>
    outer.kind === 'slot' || (outer.kind === 'block' && outer.names.length > 0);
  if (hasDirective(element, 'uiView') && scopesFrom(scope).some(hasNames)) return causeOf('ui-view', 'outlet-not-bare');
  const parity = attributes.find(({ key }) => key === 'ngClassOdd' || key === 'ngClassEven');
  return parity && !scopesFrom(scope).some((outer) => outer.supplies('$even'))
    ? causeOf(parity.name, 'parity-outside-repeat', parity.name)
    : undefined;
}

export function refuseByScopes(node: ScopedNode, analysis: TemplateAnalysis, kept: KeptElements): void {
  if (node.type === 'island') return;
  const hidden = sitesOn(node, analysis).map(reachesHiddenVariable).find(Boolean);
  if (node.type === 'text') return hidden && kept.keepText(node.node, hidden);
  const cause = hidden ?? (node.type === 'block' ? refusalOfRow(node) : refusalOfElement(node));
  if (cause) kept.keep(node.element, cause, { blocks: node.type === 'block' });
}
