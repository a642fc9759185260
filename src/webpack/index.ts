import { AngularBuildPlugin } from './plugin.js';
import type { AngularBuildOptions } from './options.js';

export type { AngularBuildOptions, Condition } from './options.js';

/**
 * Gives a copy of a webpack configuration that also compiles the Angular side, ahead of time. It takes whatever a
 * configuration file may export: an object, a list, a promise or a function. Only `plugins` changes, so the result can
 * still be merged and edited.
 */
export function withAngular<T extends object>(configuration: T, options: AngularBuildOptions = {}): T {
  const wrap = (part: object): object => withAngular(part, options);
  if (typeof configuration === 'function') {
    return ((...args: unknown[]) => wrap((configuration as (...args: unknown[]) => object)(...args))) as T;
  }
  if (configuration instanceof Promise) return configuration.then(wrap) as T;
  if (Array.isArray(configuration)) return Object.assign([], configuration, configuration.map(wrap));
  if (typeof configuration !== 'object' || !configuration) {
    throw new TypeError(
      `Borderpost cannot set up the Angular build: it was given ${String(configuration)}. Pass it a webpack configuration.`,
    );
  }
  const { plugins = [] } = configuration as { plugins?: unknown[] };
  return { ...configuration, plugins: [...plugins, new AngularBuildPlugin(options)] };
}
