// ocLazyLoad, and every use of it or of AngularJS's module records that their documentation does not promise.
import type { IPromise } from 'angular';
import { watchScript } from '../router/script-errors.js';

export interface OcLazyLoad {
  load(what: unknown, params?: { watch: boolean }): IPromise<unknown>;
  inject(modules: string[] | null): IPromise<unknown>;
  getModuleConfig(name: string): { files?: unknown[] } | null;
  getModules(): string[];
  moduleExists(name: string): unknown;
  /** While it is on, each `angular.module()` call marks that module for the next `inject`. */
  toggleWatch(on: boolean): void;
  templatesLoader(urls: string[], done: (error?: unknown) => void, httpConfig: object): unknown;
  buildElement(type: string, path: string, params: { watch?: boolean }): IPromise<unknown>;
  _loadDependencies(module: unknown, params?: unknown): unknown;
}

type Queue = [provider: string, method: string, args: ArrayLike<unknown>][];

/** ocLazyLoad empties a module's `requires` as it registers it. */
const firstRequires = new WeakMap<object, unknown[]>();

/** The module and all that it requires, as far as they are defined. */
export function withRequired(oc: OcLazyLoad, names: unknown[]): Set<string> {
  const found = new Set(names.filter((name) => typeof name === 'string'));
  for (const name of found) {
    const module = oc.moduleExists(name) as { requires: unknown[] } | false;
    if (!module) continue;
    if (!firstRequires.has(module)) firstRequires.set(module, [...module.requires]);
    for (const required of firstRequires.get(module) as unknown[])
      if (typeof required === 'string') found.add(required);
  }
  return found;
}

/** Keeps ocLazyLoad from calling code loaded that it has not run. */
export function patchLazyLoad(oc: OcLazyLoad): void {
  const { _loadDependencies: loadDependencies, buildElement } = oc;
  const atBootstrap = oc.getModules().length;
  // The app's own calls of ocLazyLoad have no `watch`, and stay as they are.
  oc.buildElement = (type, path, params) => {
    if (params.watch) watchScript(path);
    return buildElement(type, path, params);
  };
  oc._loadDependencies = (module, params) => {
    // Another load may register a module between two of its files, and only a module that is new has its run blocks run.
    const place = oc.getModules().indexOf(module as string, atBootstrap);
    if (place > 0 && (oc.moduleExists(module as string) as { _runBlocks: unknown[] })._runBlocks.length) {
      oc.getModules().splice(place, 1);
    }
    // A config block whose text was seen in that module is skipped, and minified blocks often read the same.
    for (const name of withRequired(oc, [module])) {
      const seen = new Set<string>();
      const record = oc.moduleExists(name) as { _configBlocks: Queue } | false;
      (record ? record._configBlocks : []).forEach(([, method, args], index) => {
        const block = [args[0]].flat().pop() as object;
        const text = String(block);
        if (method === 'invoke' && seen.has(text)) block.toString = () => `${text}/*${index}*/`;
        seen.add(text);
      });
    }
    return loadDependencies.call(oc, module, params);
  };
}

/** The AngularJS modules among what an `import()` gave: as names or as module objects, default or named exports. */
export const modulesIn = (exported: unknown, exists: (name: string) => unknown): string[] =>
  [exported, ...(typeof exported === 'object' ? Object.values(exported ?? {}) : [])]
    .map((value: { name?: unknown; requires?: unknown } | undefined) => (value?.requires ? value.name : value))
    .filter((name): name is string => typeof name === 'string' && !!exists(name));
