// Where a name lives depends on markup further on, so rounds repeat until the scopes' usage stays the same.
import type { TemplateAnalysis } from '../../analyse/template/analysis.js';
import type { Mention } from '../../analyse/template/mentions.js';
import type { Partition } from './partition.js';
import { NameResolver } from './resolver.js';
import { scopedChildrenOf, sitesOn } from './scoped-tree.js';
import type { ScopedBlock, ScopedIsland, ScopedNode } from './scoped-tree.js';
import { blocksAround, reservedWords } from './scopes.js';
import type { ScopeUsage, TemplateScope } from './scopes.js';
import { logUses } from './site-uses.js';
import { UsageLog } from './usage-log.js';

/** A few rounds are enough. This only rules out an endless loop. */
const mostRounds = 30;

/** `ng-repeat`'s `as name` can be a `@let` if nothing else gives the name a value or looks for it on a scope. */
function constantsOf({ kind, listAliases, usage, hasOpenIsland, screen }: TemplateScope): Set<string> {
  if (kind === 'slot' || hasOpenIsland) return new Set();
  const seen = new Set<string>();
  const repeated = new Set(listAliases.filter((name) => seen.has(name) || !seen.add(name)));
  const isFree = (name: string): boolean =>
    !repeated.has(name) && !usage.writes.has(name) && ![...(usage.users.get(name) ?? [])].some(Boolean);
  const isNew = (name: string): boolean =>
    !reservedWords.has(name) && !screen.classFacts.isTaken?.(name) && !screen.has(name);
  return new Set(listAliases.filter((name) => isFree(name) && isNew(name)));
}

const isSameSet = <T>(first: Set<T>, second: Set<T> | undefined): boolean =>
  first.size === second?.size && [...first].every((item) => second.has(item));

const isSameUsage = (first: ScopeUsage, second: ScopeUsage): boolean =>
  (['writes', 'creates', 'islandWrites'] as const).every((key) => isSameSet(first[key], second[key])) &&
  first.users.size === second.users.size &&
  [...first.users].every(([name, users]) => isSameSet(users, second.users.get(name)));

function guardsInside({ attribute, scope }: ScopedBlock, { sitesOf }: TemplateAnalysis): ReadonlySet<string> {
  const [site] = attribute.key.startsWith('ngIf') ? sitesOf(attribute) : [];
  const condition = site?.oneTime ? undefined : site?.body[0];
  return condition ? new NameResolver(scope).assuming(condition).guards : scope.guards;
}

function logRound(nodes: ScopedNode[], analysis: TemplateAnalysis): UsageLog {
  const log = new UsageLog();

  function visitIsland(node: ScopedIsland): void {
    const { scope, element, island } = node;
    const mentions = [...node.mentions];
    log.mentions.set(element, mentions);
    const written = mentions.filter(({ name, hides, kind }) => hides || (kind === 'write' && !scope.has(name)));
    const islandNames = new Set(written.map(({ name }) => name));
    for (const slot of node.slots) {
      slot.scope.islandNames = islandNames;
      slot.scope.guards = scope.guards;
      slot.children.forEach(visit);
    }
    const offered = island.open ? blocksAround(scope).flatMap(({ names }) => names) : [];
    const all = [...mentions, ...offered.map((name): Mention => ({ kind: 'read', name, line: element.line }))];
    node.locals = [...new Set(all.filter((mention) => log.mention(mention, element, scope)).map(({ name }) => name))];
    node.writesBack = scope.kind === 'block' && mentions.some(({ name, kind }) => kind === 'write' && scope.owns(name));
  }

  function visit(node: ScopedNode): void {
    if (node.type === 'island') return visitIsland(node);
    if (node.type === 'block') node.inner.guards = guardsInside(node, analysis);
    else if (node.type === 'element' && node.inner) node.inner.guards = node.scope.guards;
    for (const [site, scope] of sitesOn(node, analysis)) logUses(site, scope, log);
    scopedChildrenOf(node).forEach(visit);
  }

  nodes.forEach(visit);
  return log;
}

/** Leaves its findings on the scopes and the islands. */
export function settleNames(
  { nodes, scopes }: Partition,
  analysis: TemplateAnalysis,
): { log: UsageLog; isSettled: boolean } {
  for (let round = 1; ; round++) {
    for (const scope of scopes) scope.constants = constantsOf(scope);
    const log = logRound(nodes, analysis);
    const isSettled = scopes.every((scope) => isSameUsage(scope.usage, log.usageOf(scope)));
    if (isSettled || round === mostRounds) return { log, isSettled };
    for (const scope of scopes) scope.usage = log.usageOf(scope);
  }
}
