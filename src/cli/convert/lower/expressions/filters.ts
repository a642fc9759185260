// Chooses the pipe for a filter: the app's own twin, Angular's, the kit's, or the one that asks AngularJS.
import type { Expression } from '../../../syntax/template/index.js';
import { filterTokenOf, givesPrimitive } from '../../libraries/filter-token.js';
import type { FilterFacts } from '../../libraries/library.js';
import { isBuiltInFilter } from '../../read/filters.js';
import { runtimeModule } from '../lowering.js';
import type { Lowering } from '../lowering.js';
import { call, isPrimitive, literal, variable } from './value.js';
import type { NgValue } from './value.js';

type FilterNode = Extract<Expression, { type: 'filter' }>;

const textFilters = new Set(['currency', 'json', 'linky', 'number']);
/** These hand back what they cannot format. */
const formatFilters = new Set(['date', 'lowercase', 'uppercase']);
/** On a string, these do the same in Angular. */
const angularPipes = new Map([
  ['lowercase', 'LowerCasePipe'],
  ['uppercase', 'UpperCasePipe'],
]);

/** As in `-owner.name`, `tags[0]`, `total()` or `"first name"`, which the kit reads without AngularJS. */
const plainSortKey = /^[+-]?\s*(!?[$\w]+(\.[$\w]+|\[(\d+|'[^'\\]*'|"[^"\\]*")\]|\(\))*|'[^'\\]*'|"[^"\\]*")?\s*$/;

function needsParser(key: Expression | undefined): boolean {
  if (key?.type === 'array') return key.items.some(needsParser);
  return key?.type === 'literal' && typeof key.value === 'string' && !plainSortKey.test(key.value);
}

const isBuiltIn = (name: string, { analysis }: Lowering): boolean => isBuiltInFilter(name, analysis.app);

export function filterFactsOf(name: string, lowering: Lowering): FilterFacts {
  const { app, libraries } = lowering.analysis;
  const isKnown = isBuiltIn(name, lowering);
  const ofLibrary = app.ownFilters?.has(name) ? undefined : libraries.filterOf(name);
  return ofLibrary ?? { givesText: isKnown && textFilters.has(name), takesNullAsMissing: isKnown && name !== 'json' };
}

function pipeFor({ name, args: written }: FilterNode, input: NgValue, args: NgValue[], lowering: Lowering): NgValue {
  if (isBuiltIn(name, lowering) && !(name === 'orderBy' && needsParser(written[0]))) {
    const className = input.kind === 'string' && input.sure && !args.length && angularPipes.get(name);
    if (className) {
      lowering.imports.set(className, { name: className, from: '@angular/common', declarable: true });
      return { type: 'pipe', input, name, args, kind: 'string', sure: true };
    }
    return lowering.pipe(input, name === 'filter' ? 'bpWhere' : `bp${name[0]?.toUpperCase()}${name.slice(1)}`, ...args);
  }
  const twin = lowering.analysis.app.twinOf?.({ usedAs: 'filter', name });
  if (!twin?.pipe) return lowering.pipe(input, 'bpFilter', literal(name), ...args);
  lowering.declareTwin(twin);
  return { type: 'pipe', input, name: twin.pipe, args, ...(givesPrimitive(twin) && { kind: 'primitive' }) };
}

export function lowerFilter(node: FilterNode, input: NgValue, args: NgValue[], lowering: Lowering): NgValue {
  const value = pipeFor(node, input, args, lowering);
  const keepsPrimitive = formatFilters.has(node.name) && isBuiltIn(node.name, lowering) && isPrimitive(input);
  return filterFactsOf(node.name, lowering).givesText || keepsPrimitive ? { kind: 'primitive', ...value } : value;
}

/** For a handler, which can have no pipe. The class gets the filter as a field. */
export function lowerFilterCall({ name }: FilterNode, args: NgValue[], lowering: Lowering): NgValue {
  const twin = isBuiltIn(name, lowering) ? undefined : lowering.analysis.app.twinOf?.({ usedAs: 'filter', name });
  const token = twin && filterTokenOf(twin);
  for (const one of [{ name: 'injectFilters', from: runtimeModule }, token ?? []].flat())
    lowering.imports.set(one.name, { ...one, declarable: false });
  const key = `${name}Filter`;
  const field = lowering.fields.get(key) ?? {
    name: lowering.names.next(key),
    imported: 'injectFilters',
    filter: { name, token: token?.name },
  };
  lowering.fields.set(key, field);
  return call(variable(field.name), args);
}
