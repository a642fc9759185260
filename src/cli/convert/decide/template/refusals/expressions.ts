// What AngularJS's expressions can say and Angular's cannot.
import { nodesIn, partsOf } from '../../../../syntax/template/index.js';
import type { Expression } from '../../../../syntax/template/index.js';
import type { Site } from '../../../analyse/template/sites.js';
import { isBuiltInFilter } from '../../../read/filters.js';
import type { TemplateApp } from '../../../read/template-app.js';
import { causeOf } from '../../../read/template-cause.js';
import type { IslandCause } from '../../../read/template-cause.js';
import { exactOperandsOf } from '../missing-values.js';
import { NameResolver } from '../resolver.js';
import type { TemplateScope } from '../scopes.js';

const scopeInternals = /^\$(\$.*|id|locals|emit|broadcast|on|watch\w*|eval\w*|apply\w*|digest|new|destroy)$/;

const hasCall = (node: Expression): boolean =>
  node.type === 'call' || ((node.type === 'member' || node.type === 'index') && hasCall(node.object));

/** Each part, and whether it must tell `undefined` from `null`. */
function partsWithExactness(node: Expression, exact: boolean): [Expression, boolean][] {
  const parts = partsOf(node);
  if (node.type === 'binary') return exactOperandsOf(node, exact).map((is, index) => [parts[index] as Expression, is]);
  const onlyLooksAtFirst = /^(member|index|call|unary|conditional|assign)$/.test(node.type);
  return parts.map((part, index) => [part, index ? node.type !== 'conditional' || exact : !onlyLooksAtFirst]);
}

function refusalOfNode(node: Expression, names: NameResolver, exact: boolean): IslandCause | undefined {
  const { inHandler } = names;
  if (node.type === 'assign' && !inHandler) return causeOf('=', 'assignment-in-binding');
  if (node.type === 'object' && node.properties.some(({ key }) => typeof key !== 'string'))
    return causeOf('[key]', 'computed-key');
  if (node.type === 'call' && inHandler && exact && hasCall(node.callee))
    return causeOf(`${node.callee.type === 'member' ? node.callee.name : ''}()`, 'call-chain-in-handler');
  return names.scopeOf(node) && causeOf('this', 'scope-as-value');
}

function refusalIn(node: Expression, names: NameResolver, exact: boolean): IslandCause | undefined {
  if (names.childScopeOf(node)?.kind === 'slot') return causeOf('$parent', 'parent-in-slot');
  const resolved = names.resolve(node);
  if (resolved) {
    const { name, scope } = resolved;
    return scope && scopeInternals.test(name) ? causeOf(name, 'scope-internal', name) : undefined;
  }
  let cause = refusalOfNode(node, names, exact);
  for (const [part, isExact] of partsWithExactness(node, exact)) cause ??= refusalIn(part, names, isExact);
  return cause;
}

/** A handler can have no pipe, so it calls the filter's function, unless only AngularJS has that. */
function refusalOfFilters(body: Expression[], app: TemplateApp): IslandCause | undefined {
  for (const node of nodesIn(body)) {
    if (node.type !== 'filter' || isBuiltInFilter(node.name, app)) continue;
    const twin = app.twinOf?.({ usedAs: 'filter', name: node.name });
    if (!twin || twin.isMapped) return causeOf(`| ${node.name}`, 'filter-in-handler');
  }
  return undefined;
}

export function refusalOfSite(
  { role, body, oneTime, source }: Site,
  scope: TemplateScope,
  app: TemplateApp,
): IslandCause | undefined {
  const ofFilters = role === 'binding' ? undefined : refusalOfFilters(body, app);
  if (ofFilters) return ofFilters;
  if (role !== 'handler' && body.length > 1) return causeOf(';', 'statements-in-binding');
  const names = new NameResolver(scope, role === 'handler');
  const cause = body.map((node) => refusalIn(node, names, false)).find(Boolean);
  if (cause || role === 'binding' || role === 'handler') return cause;
  const isAssignable = !oneTime && /^(name|member|index)$/.test(body[0]?.type ?? '');
  if (!isAssignable) return causeOf(source, 'not-assignable', source);
  // The assignment becomes a handler.
  return refusalIn(body[0] as Expression, new NameResolver(scope, true), false);
}
