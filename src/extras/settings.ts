import { aBoolean, aFunction, aName, anObject, either, expectShape, isFunction, someNames } from '../common/misuse.js';
import type { Expectation } from '../common/misuse.js';
import type { Injectable } from '../router/types.js';

/** Text in which `{path}`, `{name}` and `{Name}` stand for `orders/order-list`, `order-list` and `OrderList`. */
export type Pattern = string | ((place: { path: string; name: string; Name: string }) => string);

/** Where the files of a state with `convention` are. Every key is optional. */
export interface Convention {
  script?: Pattern;
  /** An AMD module's id, in place of `script`. A function or annotated array that it gives is the controller. */
  amd?: Pattern;
  template?: Pattern;
  css?: Pattern;
  /** The name under which the script registers the controller. */
  controller?: Pattern;
}

export interface ExtrasSettings {
  convention?: Convention;
  /** With `idle`, either every state that has something to fetch, or the listed ones. */
  prefetch?: { hover?: boolean; idle?: boolean | readonly string[] };
  /** Reloads the page at the intended URL, once for each file that a deployment has removed. */
  reloadOnMissingChunk?: boolean;
  /** Gives states as data, or registers them itself. The first URL waits for it. */
  states?: Injectable;
  /** The same, called once for each path that no state matches. It may inject `$path`. */
  statesForUrl?: Injectable;
  /** The app's RequireJS function. Default: the global `requirejs`. */
  requirejs?: unknown;
  /** Milliseconds that a move may take before it counts as loading. Default: 200. */
  loadingDelay?: number;
}

const anInjectable: Expectation = [(value) => isFunction([value].flat().pop()), 'an injectable function'];
const aPattern = either(aName, aFunction);
const shape: Record<keyof ExtrasSettings, Expectation> = {
  convention: anObject,
  prefetch: anObject,
  reloadOnMissingChunk: aBoolean,
  states: anInjectable,
  statesForUrl: anInjectable,
  requirejs: aFunction,
  loadingDelay: [(value) => typeof value === 'number' && value >= 0, 'a number of milliseconds'],
};
const conventionShape: Record<keyof Convention, Expectation> = {
  script: aPattern,
  amd: aPattern,
  template: aPattern,
  css: aPattern,
  controller: aPattern,
};

export function expectSettings(given: ExtrasSettings): void {
  const tried = 'take the settings of its extras';
  expectShape(tried, 'configure()', given, shape);
  expectShape(tried, "'convention'", given.convention ?? {}, conventionShape);
  expectShape(tried, "'prefetch'", given.prefetch ?? {}, { hover: aBoolean, idle: either(aBoolean, someNames) });
}
