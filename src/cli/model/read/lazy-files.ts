import type { Node } from '@babel/types';
import { placeOf } from '../../syntax/script.js';
import type { Call } from '../../syntax/script.js';
import { keyOf } from '../../syntax/tree.js';
import { closureIn } from '../boot/annotations.js';
import { Unknown } from '../data.js';
import { itemsOf } from '../evaluate/members.js';
import { Closure, isRecord, List } from '../evaluate/values.js';
import type { Slot } from '../evaluate/values.js';
import type { LazyFile } from '../app.js';
import { callsIn } from './code-facts.js';
import { keysOf } from './declarations.js';
import type { Keys } from './declarations.js';
import type { Reading } from './reading.js';
import { resolveEntries } from './resolves.js';
import { screenIn } from './views.js';
import type { Owner } from './views.js';

function loadsBy({ services }: Reading, { callee }: Call): 'import' | 'url' | undefined {
  if (callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require')) return 'import';
  if (!('object' in callee)) return undefined;
  if (keyOf(callee) === 'import') return 'import';
  return keyOf(callee) === 'load' && services.of(callee.object) === '$ocLazyLoad' ? 'url' : undefined;
}

/** The files that a state fetches when it is first entered. */
export function readLazyFiles(reading: Reading, keys: Keys, owner: Owner): LazyFile[] {
  const { sources, hindsight, gaps } = reading;
  const files = new Map<string, LazyFile>();
  let hasImported = false;

  function add(request: string, node: Node, key: string, isImport: boolean): void {
    const place = placeOf(node);
    const url = request.replace(/\?.*/, '');
    const alike = isImport || !/\.\w+$/.test(url) ? [] : sources.index.endingLike(place.file, url);
    const byUrl = sources.index.has(url) ? url : alike.length === 1 ? alike[0] : undefined;
    const target = isImport ? sources.resolveImport(place.file, request) : byUrl;
    if (!files.has(request)) files.set(request, { request, key, ...place, ...(target && { target }) });
  }

  function addRequests(
    { value, node: written, origin }: Slot,
    around: Node,
    key: string,
    isImport: boolean,
    depth = 0,
  ): void {
    const node = origin ?? written ?? around;
    const addAll = (slots: Slot[]): void => slots.forEach((slot) => addRequests(slot, node, key, isImport, depth + 1));
    if (typeof value === 'string') add(value, node, key, isImport);
    else if (depth > 5 || value == null) return;
    else if (value instanceof Closure) addCalls(value, key);
    else if (value instanceof List)
      addAll(key === 'load' && isAnnotated(value) ? value.items.slice(-1) : itemsOf(value));
    else if (isRecord(value))
      addAll([value.find('files') ?? value.find('path') ?? value.find('name') ?? { value: undefined }]);
    // What is handed to ocLazyLoad after an import is the imported module itself.
    else if (isImport || !hasImported)
      gaps.add(
        'key',
        node,
        `A lazy file of ${owner.label} could not be worked out from ${new Unknown(node).text}.`,
        owner.state,
      );
  }

  const followed = new Set<Node>();
  function addCalls(closure: Closure | undefined, key: string): void {
    if (!closure || followed.has(closure.code)) return;
    followed.add(closure.code);
    for (const call of callsIn(closure.code).sort((a, b) => (a.end ?? 0) - (b.end ?? 0))) {
      const way = loadsBy(reading, call);
      const [first] = call.arguments;
      if (!way || !first) continue;
      addRequests(hindsight.trace(first, closure), first, key, way === 'import');
      hasImported ||= way === 'import';
    }
  }

  const load = keys.get('load');
  if (load) addRequests(load, owner.node, 'load', false);
  addCalls(closureIn(keys.get('lazyLoad')?.value), 'lazyLoad');
  addCalls(closureIn(screenIn(keys, owner)?.value), 'screen');
  const views = keys.get('views')?.value;
  for (const { value } of isRecord(views) ? views.props.values() : []) {
    if (isRecord(value)) addCalls(closureIn(screenIn(keysOf(value), owner)?.value), 'screen');
  }
  for (const [, { value }] of resolveEntries(keys.get('resolve')?.value)) addCalls(closureIn(value), 'resolve');
  return [...files.values()];
}

/** `['$http', function ($http) {…}]`, as against a list of a style sheet and a function. */
function isAnnotated({ items }: List): boolean {
  const last = items.at(-1)?.value;
  return last instanceof Closure && 'params' in last.code && last.code.params.length === items.length - 1;
}
