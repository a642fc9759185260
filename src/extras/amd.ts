import { isRecord } from '../common/misuse.js';
import type { LoadItem } from '../router/types.js';
import type { ExtrasSettings } from './settings.js';

interface RequireError extends Error {
  requireType?: string;
  requireModules?: string[];
}

interface RequireJs {
  (ids: string[], done: (...values: unknown[]) => void, failed: (error: RequireError) => void): void;
  toUrl(path: string): string;
  undef(id: string): void;
}

/** Gives the modules' values, through the app's own RequireJS. */
export function requireModules(settings: ExtrasSettings, ids: string | readonly string[]): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    const requirejs = (settings.requirejs ?? (window as { requirejs?: unknown }).requirejs) as RequireJs | undefined;
    if (!requirejs) throw new Error("the page has no RequireJS for its 'amd' modules");
    const wanted = [ids].flat();
    requirejs(
      wanted,
      (...values) => resolve(values),
      (error) => {
        const { requireType, requireModules: failed = [] } = error;
        if (requireType !== 'scripterror' && requireType !== 'timeout') return reject(error);
        // RequireJS would remember the failure for good, also for the modules that waited on it.
        for (const id of [...failed, ...wanted]) requirejs.undef(id);
        reject(Object.assign(error, { request: requirejs.toUrl(`${failed[0]?.replace(/\.js$/, '')}.js`) }));
      },
    );
  });
}

/** Turns `{ amd: ids }` in a state's `load` into a function, whose modules the loader then registers. */
export const amdAdapter =
  (settings: ExtrasSettings) =>
  (item: LoadItem): LoadItem =>
    isRecord(item) && item['amd'] ? () => requireModules(settings, item['amd'] as string) : item;
