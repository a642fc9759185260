// AngularJS's records of its modules outlive an app. A lazy load adds to them, and ocLazyLoad empties their run blocks.
import angular from 'angular';
import { applySwaps, swapValue } from '../sandbox/globals.js';
import { QUEUES, runBlocksOf } from '../internals.js';
import type { ModuleRecord } from '../internals.js';

type Entry = [module: string, queue: (typeof QUEUES)[number], item: unknown];

/** What a piece of lazy code did, so that it can be done again for the next app: the code itself runs once a page. */
export interface Effects {
  touched: Set<string>;
  definesModule: boolean;
  added: Entry[];
}

export interface ModuleRecords {
  /** Notes what happens to modules until the returned function is called. */
  capture(): () => Effects;
  replay(effects: Effects): void;
  /** Remembers the run blocks that ocLazyLoad is about to take from this module. */
  protect(name: unknown): void;
  /** Leaves the app's modules as they were at its start, and lazy ones with their run blocks. */
  restore(): void;
}

/** `lookUp` must not tell ocLazyLoad, which takes any call of `angular.module` during a load for a lazy module. */
export function trackModuleRecords(modules: readonly unknown[], lookUp: (name: string) => unknown): ModuleRecords {
  function withRequired(names: readonly unknown[]): ModuleRecord[] {
    const records = new Set<ModuleRecord>();
    const add = (name: unknown): unknown => typeof name === 'string' && records.add(lookUp(name) as ModuleRecord);
    names.forEach(add);
    for (const record of records) record.requires?.forEach(add);
    return [...records].filter(Boolean);
  }
  const entriesOf = (records: ModuleRecord[]): Entry[] =>
    records.flatMap((record) => QUEUES.flatMap((key) => record[key].map((item): Entry => [record.name, key, item])));

  const own = withRequired(modules);
  const atStart = new Set(entriesOf(own).map(([, , item]) => item));
  const runBlocks = new Map(own.map((record) => [record, new Set(runBlocksOf(record))]));
  const captured = new Set<unknown>();
  const listeners = new Set<(name: string, defines: boolean) => void>();
  let stopListening: (() => void) | undefined;

  function listen(listener: (name: string, defines: boolean) => void): () => void {
    const real = angular.module;
    const spy: typeof real = (name, requires, config) => {
      listeners.forEach((hear) => hear(name, !!requires));
      return real(name, requires, config);
    };
    stopListening ??= applySwaps([swapValue(angular, 'module', spy)]);
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  return {
    capture() {
      const effects: Effects = { touched: new Set(), definesModule: false, added: [] };
      const before = new Set(entriesOf(own).map(([, , item]) => item));
      const stop = listen((name, defines) => {
        effects.touched.add(name);
        effects.definesModule ||= defines;
      });
      return () => {
        stop();
        effects.added = entriesOf(own).filter(([, , item]) => !before.has(item));
        for (const [, , item] of effects.added) captured.add(item);
        return effects;
      };
    },
    replay({ touched, added }) {
      for (const [name, key, item] of added) {
        const queue = (lookUp(name) as ModuleRecord)[key];
        if (!queue.includes(item)) queue.push(item);
        if (!atStart.has(item)) captured.add(item);
      }
      for (const name of touched) if (lookUp(name)) angular.module(name);
    },
    protect(name) {
      for (const record of withRequired([name])) {
        runBlocks.set(record, new Set([...(runBlocks.get(record) ?? []), ...runBlocksOf(record)]));
      }
    },
    restore() {
      stopListening?.();
      stopListening = undefined;
      for (const [record, blocks] of runBlocks)
        runBlocksOf(record).splice(0, Infinity, ...new Set([...blocks, ...runBlocksOf(record)]));
      for (const record of own) {
        // AngularJS holds on to the arrays themselves.
        for (const key of QUEUES) record[key].splice(0, Infinity, ...record[key].filter((item) => !captured.has(item)));
      }
    },
  };
}
