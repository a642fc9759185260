// What the app's configuration file maps to Angular.
import path from 'node:path';
import { loadConfig } from '../../config/load-config.js';
import type { DirectiveMapping, MappedExport, Mappings } from '../../config/mapping-types.js';
import type { App } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { keyOfName } from '../libraries/mapped/bindings.js';
import { twinOfMapping } from '../libraries/mapped/directive.js';
import type { PartName, Twin } from '../libraries/twin.js';
import type { TokenImport } from './moved-services.js';

/** Each is by the name that AngularJS knows, and a file in it has its absolute path. */
export type AppMappings = { [Kind in keyof Mappings]: ReadonlyMap<string, Mappings[Kind][string]> };

export const mappingsOf = perApp((app): AppMappings => {
  const { folder, values, errorAt } = loadConfig(app.root);
  const located = <Mapping extends MappedExport>(mapping: Mapping): Mapping =>
    mapping.from.startsWith('.') ? { ...mapping, from: path.resolve(folder, mapping.from) } : mapping;
  const byName = <Mapping extends MappedExport>(all: Record<string, Mapping>): Map<string, Mapping> =>
    new Map(Object.entries(all).map(([name, mapping]) => [name, located(mapping)]));

  const directives = new Map<string, DirectiveMapping>();
  for (const [name, mapping] of byName(values.mappings.directives)) {
    const keys = ['mappings', 'directives', name];
    if (directives.has(keyOfName(name))) throw errorAt(keys, 'names a directive that is mapped already', 'Keep one');
    if (!mapping.element && !mapping.attribute)
      throw errorAt(keys, 'has no "element" or "attribute"', 'Add the one that selects the Angular directive');
    if (mapping.children && mapping.content)
      throw errorAt([...keys, 'content'], 'cannot stand beside "children", which take the content', 'Remove it');
    directives.set(keyOfName(name), mapping);
  }
  return { directives, filters: byName(values.mappings.filters), services: byName(values.mappings.services) };
});

export function mappedTwinOf(app: App, { usedAs, name }: PartName): Twin | undefined {
  const { directives, filters } = mappingsOf(app);
  const directive = usedAs === 'directive' && directives.get(name);
  if (directive) return twinOfMapping(directive);
  const filter = usedAs === 'filter' ? filters.get(name) : undefined;
  return filter && { className: filter.export, from: filter.from, pipe: filter.pipe, bindings: [], isMapped: true };
}

export function mappedServiceOf(app: App, injected: string): TokenImport | undefined {
  const mapping = mappingsOf(app).services.get(injected);
  return mapping && { name: mapping.export, from: mapping.from };
}
