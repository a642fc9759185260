import type { StateObject } from '@uirouter/core';
import type { IQService, auto } from 'angular';
import { createEmitter } from '../common/emitter.js';
import type { Unsubscribe } from '../common/emitter.js';
import { andThen, firstAnswer } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import { isFunction } from '../common/misuse.js';
import type { StateLoader } from '../router/load-hook.js';
import { keysOf } from '../router/types.js';
import type { LoadItem } from '../router/types.js';
import { toLoadError } from '../router/load-error.js';
import type { LoadFailure } from '../router/load-error.js';
import { modulesIn, patchLazyLoad, withRequired } from './oclazyload.js';
import type { OcLazyLoad } from './oclazyload.js';

export type { LoadFailure };

/** `bpLoader`. */
export interface LoaderService {
  /** Hears once of each move that a failed load has stopped. */
  onError(listener: (failure: LoadFailure) => void): Unsubscribe;
}

export interface Loader extends LoaderService, StateLoader {
  /** Runs a load once for each key. Callers share it while it runs, and a failure is forgotten so that it can be tried again. */
  once(key: object, subject: string, start: () => unknown): PromiseLike<unknown> | undefined;
  /** Adds AngularJS modules that are defined but were not there at bootstrap. */
  addModules(names: string[]): PromiseLike<unknown>;
  /** Each may turn an item of `load` into one that the loader knows. */
  adapters: ((item: LoadItem, state: StateObject) => LoadItem)[];
}

const isTemplate = (item: unknown): boolean => typeof item === 'string' && /^html?!|\.html?($|[?#])/.test(item);
const isScriptOrStyle = (item: unknown): boolean =>
  typeof item === 'string' && /^(js|css)!|\.(js|css)($|[?#])/.test(item);

/** A doctype alone proves nothing, since editors put one on templates too. */
const wholePage = /<!doctype[^]*<script[^>]*src/i;

export function createLoader(
  $injector: auto.IInjectorService,
  $q: IQService,
  report: (error: unknown) => void,
): Loader {
  const failures = createEmitter<LoadFailure>(report);
  const loads = new WeakMap<object, PromiseLike<unknown> | undefined>();
  /** ocLazyLoad counts a module as loaded although its config or run block threw. By file and by module name. */
  const broken = new Map<unknown, unknown>();
  const adapters: Loader['adapters'] = [];
  const lazyLoad = $injector.has('$ocLazyLoad') ? $injector.get<OcLazyLoad>('$ocLazyLoad') : undefined;
  if (lazyLoad) patchLazyLoad(lazyLoad);

  function oc(): OcLazyLoad {
    if (lazyLoad) return lazyLoad;
    throw new Error("the app's module does not list 'oc.lazyLoad'");
  }

  function register(keys: unknown[], start: () => PromiseLike<unknown>): PromiseLike<unknown> {
    const before = oc().getModules().length;
    const expectSound = (names: Iterable<unknown>): unknown => {
      const name = [...names].find((key) => broken.has(key));
      return name && $q.reject(broken.get(name));
    };
    return $q.when(expectSound(keys) ?? start()).then(
      (modules) => expectSound(withRequired(oc(), [modules].flat(2))),
      (error: Error | undefined) => {
        if (!error?.message?.startsWith('Unable to load')) {
          for (const key of [...keys, ...oc().getModules().slice(before)]) broken.set(key, error);
        }
        return $q.reject(error);
      },
    );
  }

  function addModules(names: string[]): PromiseLike<unknown> {
    // Never both: each keeps its own list, and would add a shared module a second time.
    if (!lazyLoad && 'loadNewModules' in $injector) return $q.when($injector.loadNewModules(names));
    return register(names, () => oc().inject(names.length ? names : null));
  }

  function loadItem(item: LoadItem): PromiseLike<unknown> {
    if (isFunction(item)) {
      // The watch also catches a chunk that exports nothing and only adds to a module of the app.
      oc().toggleWatch(true);
      return $q
        .when()
        .then(() => item())
        .finally(() => oc().toggleWatch(false))
        .then((exported) => addModules(modulesIn(exported, oc().moduleExists)));
    }
    if (isTemplate(item)) {
      const url = (item as string).replace(/^html?!/, '');
      const cache = $injector.get('$templateCache');
      return $q((resolve, reject) =>
        oc().templatesLoader(
          [url],
          (error) => {
            // `$http` caches `[status, body]`.
            if (!error && !wholePage.test(cache.get<string[]>(url)?.[1] as string)) return resolve();
            cache.remove(url);
            reject(error ?? new Error(`Unable to load ${url}`));
          },
          { cache },
        ),
      );
    }
    if (typeof item === 'string' && !oc().getModuleConfig(item)) {
      if (oc().moduleExists(item)) return addModules([item]);
      throw new Error(`'${item}' is no known module, and no .js, .css or .html file`);
    }
    return register((item as { files?: unknown[] }).files ?? [item], () => oc().load(item, { watch: true }));
  }

  /** Neighbouring files go in one batch, so that a module is registered only when all its files have run. */
  function batches(items: readonly LoadItem[]): LoadItem[] {
    const result: LoadItem[] = [];
    let files: LoadItem[] | undefined;
    for (const item of items) {
      if (isScriptOrStyle(item) && !oc().getModuleConfig(item as string)) {
        if (!files) result.push({ files: (files = []), serie: true });
        files.push(item);
      } else {
        if (!isTemplate(item)) files = undefined;
        result.push(item);
      }
    }
    return result;
  }

  const once: Loader['once'] = (key, subject, start) => {
    if (!loads.has(key)) {
      const load = $q
        .when()
        .then(start)
        .then(
          () => void loads.set(key, undefined),
          (cause: unknown) =>
            $q.when(toLoadError(subject, cause)).then((error) => (loads.delete(key), $q.reject(error))),
        );
      loads.set(key, load);
    }
    return loads.get(key);
  };

  return {
    once,
    addModules,
    adapters,
    onError: failures.on,
    load(state): MaybePromise<unknown> {
      const { load } = keysOf(state);
      if (!load) return undefined;
      return once(state, `the code of '${state.name}'`, () => {
        const items = [load].flat().map((item: LoadItem) => adapters.reduce((now, adapt) => adapt(now, state), item));
        return firstAnswer(batches(items), (item) => andThen(loadItem(item), () => undefined));
      });
    },
    failed(error, transition) {
      $q.when(toLoadError(`'${transition.to().name}'`, error)).then((known) =>
        failures.emit({ error: known, transition }),
      );
    },
  };
}
