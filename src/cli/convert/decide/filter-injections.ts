// What code gets in place of `$filter` and `dateFilter`, where it needs no filter that only AngularJS has.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { coreFilters } from '../../syntax/template/index.js';
import { walk } from '../../syntax/tree.js';
import { isAssigned, isCall, isMemberAccess, isVariable, placed } from '../../syntax/variables.js';
import { filterTokenOf } from '../libraries/filter-token.js';
import type { TwinLookup } from '../libraries/twin.js';
import { filterInjectedAs, ownFiltersOf } from '../read/filters.js';
import type { TokenImport } from '../read/moved-services.js';

export interface FilterInjection {
  /** The one filter that was injected. `$filter` has none. */
  name?: string;
  /** The twins of the app's own filters that it gives, by their names. */
  twins: Map<string, TokenImport>;
}

/** By the injected name. */
export type FilterInjections = ReadonlyMap<string, FilterInjection>;

/** The names that the code gives `$filter`, unless it computes one or hands `$filter` on. */
function namesAskedIn(app: App, code: readonly Node[]): string[] | undefined {
  const names: unknown[] = [];
  function visit(node: Node): void {
    if (!(isVariable(node) || isMemberAccess(node)) || app.serviceOf(node) !== '$filter' || isAssigned(node)) return;
    const [outer, parent] = placed(node);
    const kept =
      parent.type === 'AssignmentExpression' ? parent.left : parent.type === 'VariableDeclarator' && parent.id;
    const isDeclared =
      parent.type === 'TSParameterProperty' || ('params' in parent && parent.params.some((one) => one === outer));
    if (isCall(parent) && parent.callee === outer) names.push(parent.arguments[0] && app.evaluate(parent.arguments[0]));
    else if (!kept && !isDeclared) names.push(undefined);
  }
  for (const root of code) walk(root, visit);
  return names.every((name) => typeof name === 'string') ? [...new Set(names)] : undefined;
}

export function filterInjectionsOf(
  app: App,
  code: readonly Node[],
  injected: readonly string[],
  twinOf?: TwinLookup,
): FilterInjections {
  function twinsFor(names: string[]): FilterInjection['twins'] | undefined {
    const own = names.filter((name) => ownFiltersOf(app).has(name) || !coreFilters.has(name));
    const found = own.flatMap((name) => {
      const twin = twinOf?.({ usedAs: 'filter', name });
      return twin && !twin.isMapped ? [[name, filterTokenOf(twin)] as const] : [];
    });
    return found.length === own.length ? new Map(found) : undefined;
  }
  return new Map(
    injected.flatMap((service) => {
      const name = filterInjectedAs(service);
      const names = service === '$filter' ? namesAskedIn(app, code) : name && [name];
      const twins = names && twinsFor(names);
      return twins ? [[service, { name, twins }] as const] : [];
    }),
  );
}

export const tokensOf = (injections: FilterInjections): TokenImport[] =>
  [...injections.values()].flatMap(({ twins }) => [...twins.values()]);
