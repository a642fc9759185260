import angular from 'angular';
import type { IPromise, IQService } from 'angular';
import type { LoadItem } from '../../router/types.js';
import { beforeLazyModule, fetchFilesWith } from '../internals.js';
import type { LazyLoader } from '../internals.js';
import type { HarnessOptions } from '../options.js';
import { trackModuleRecords } from './module-records.js';
import type { Effects, ModuleRecords } from './module-records.js';
import type { Work } from './work.js';

/** Makes lazy code load into each app as it did into the first. */
export interface LazyCode {
  attach($ocLazyLoad: LazyLoader, $q: IQService): void;
  /** For the functions in a state's `load`, which the kit calls. */
  adapt(item: LoadItem, state: { name: string }): LoadItem;
  restore(): void;
}

/** By a script's URL, or by a state and the text of its function. */
const effectsOnPage = new Map<string, Effects>();

const declaresAnything = (effects: Effects | undefined): effects is Effects =>
  !!effects && (effects.definesModule || effects.added.length > 0);

export function createLazyCode({ modules, files = {} }: HarnessOptions, work: Work): LazyCode {
  const stubs = new Map(Object.entries(files));
  let records: ModuleRecords | undefined;

  function attach(loader: LazyLoader, $q: IQService): void {
    const own = (records = trackModuleRecords(modules, loader.moduleExists));

    function runStub(stub: (() => void) | string | null): void {
      const finish = own.capture();
      if (typeof stub === 'string') angular.module(stub);
      else stub?.();
      finish();
    }

    function fetchFile(type: string, path: string, forReal: () => IPromise<unknown>): IPromise<unknown> {
      const stub = stubs.get(path);
      if (stub !== undefined) return $q.when().then(() => runStub(stub));
      if (type !== 'js') return forReal();
      // A second run would fail on a top-level `class` or `const`. A script that registers by other means needs one.
      const known = effectsOnPage.get(path);
      if (declaresAnything(known)) return $q.when().then(() => own.replay(known));
      const finish = own.capture();
      return forReal().then(
        () => void effectsOnPage.set(path, finish()),
        (error: unknown) => (finish(), $q.reject(error)),
      );
    }

    fetchFilesWith(loader, (type, path, forReal) => work.track(`the file ${path}`, fetchFile(type, path, forReal)));
    beforeLazyModule(loader, own.protect);
  }

  function adapt(item: LoadItem, state: { name: string }): LoadItem {
    const own = records;
    if (typeof item !== 'function' || !own) return item;
    const key = `${state.name} ${String(item)}`;
    return async () => {
      const finish = own.capture();
      let effects: Effects;
      let exported: unknown;
      try {
        exported = await (item as () => unknown)();
      } finally {
        effects = finish();
      }
      const known = effectsOnPage.get(key);
      if (declaresAnything(effects)) effectsOnPage.set(key, effects);
      else if (known) own.replay(known);
      return exported;
    };
  }

  return { attach, adapt, restore: () => records?.restore() };
}
