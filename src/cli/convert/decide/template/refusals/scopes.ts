// What can be refused only once it is known where each name lives.
import { nodesIn, partsOf } from '../../../../syntax/template/index.js';
import type { Expression } from '../../../../syntax/template/index.js';
import type { TemplateAnalysis } from '../../../analyse/template/analysis.js';
import type { Site } from '../../../analyse/template/sites.js';
import { hasDirective } from '../../../analyse/template/structure.js';
import { causeOf } from '../../../read/template-cause.js';
import type { IslandCause } from '../../../read/template-cause.js';
import { homeOf, outermostHomeOf } from '../homes.js';
import type { KeptElements } from '../kept.js';
import { NameResolver } from '../resolver.js';
import { sitesOn } from '../scoped-tree.js';
import type { ScopedBlock, ScopedElement, ScopedNode } from '../scoped-tree.js';
import { rowVariables, scopesFrom } from '../scopes.js';
import type { TemplateScope } from '../scopes.js';

/** As `$parent.item` does in a loop whose own variable is `item`. */
function reachesHiddenVariable([{ body }, from]: [Site, TemplateScope]): IslandCause | undefined {
  const names = new NameResolver(from);
  for (const node of nodesIn(body)) {
    const { name = '', scope = from } = names.resolve(node) ?? {};
    if (scope === from) continue;
    const home = outermostHomeOf(name, scope);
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

/** Angular's `track` may use the item, `$index` and the class, and no pipe. */
function refusalOfTrack({ attribute, inner }: ScopedBlock, { sitesOf }: TemplateAnalysis): IslandCause | undefined {
  const names = new NameResolver(inner);
  function isAllowed(node: Expression): boolean {
    const resolved = names.resolve(node);
    if (!resolved) return node.type !== 'filter' && partsOf(node).every(isAllowed);
    const home = resolved.scope && homeOf(resolved.name, resolved.scope);
    if (!home || home.type === 'class') return true;
    return (
      home.type === 'loop' && home.scope === inner && (resolved.name === '$index' || !rowVariables.has(resolved.name))
    );
  }
  const tracks = sitesOf(attribute).flatMap(({ isPerItem, body }) => (isPerItem ? body : []));
  return tracks.every(isAllowed) ? undefined : causeOf(attribute.name, 'repeat-track');
}

function refusalOfElement(
  { element, attributes, scope }: ScopedElement,
  { twinsOn }: TemplateAnalysis,
): IslandCause | undefined {
  // A child view inherits the names of the scope around its outlet.
  const hasNames = (outer: TemplateScope): boolean =>
    outer.kind === 'slot' || (outer.kind === 'block' && outer.names.length > 0);
  if (hasDirective(element, 'uiView') && scopesFrom(scope).some(hasNames)) return causeOf('ui-view', 'outlet-not-bare');
  const open = twinsOn(element).find(({ twin }) => twin.opensScope);
  if (open && scopesFrom(scope).some((outer) => outer.kind === 'block' && outer.names.length > 0))
    return causeOf(open.written, 'twin-needs-block-scope', open.written);
  const parity = attributes.find(({ key }) => key === 'ngClassOdd' || key === 'ngClassEven');
  return parity && !scopesFrom(scope).some((outer) => outer.supplies('$even'))
    ? causeOf(parity.name, 'parity-outside-repeat', parity.name)
    : undefined;
}

export function refuseByScopes(node: ScopedNode, analysis: TemplateAnalysis, kept: KeptElements): void {
  if (node.type === 'island') return;
  const hidden = sitesOn(node, analysis).map(reachesHiddenVariable).find(Boolean);
  if (node.type === 'text') return hidden && kept.keepText(node.node, hidden);
  const cause =
    hidden ??
    (node.type === 'block' ? (refusalOfRow(node) ?? refusalOfTrack(node, analysis)) : refusalOfElement(node, analysis));
  if (cause) kept.keep(node.element, cause, { blocks: node.type === 'block' });
}
