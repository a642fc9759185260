import { Injectable, inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { BP_HTTP } from '../built-ins/http/http.js';
import type { BpPromise } from '../built-ins/promise-types.js';
import { BP_Q } from '../built-ins/q.js';
import { BpRoot } from '../place/root.js';
import { merged } from './tables.js';
import type { NestedTable, Table } from './tables.js';

type UrlTemplate = string | ((part: string, language: string) => string);

interface Part {
  priority: number;
  urlTemplate?: UrlTemplate;
  isActive: boolean;
  /** By language. */
  tables: Map<string, NestedTable>;
  loads: Map<string, BpPromise<NestedTable>>;
}

/** `$translatePartialLoader`, and its provider. */
export interface PartialLoader {
  addPart(name: string, priority?: number, urlTemplate?: UrlTemplate): this;
  deletePart(name: string, removesData?: boolean): this;
  isPartAvailable(name: string): boolean;
  isPartLoaded(name: string, language: string): boolean;
  getRegisteredParts(): string[];
}

@Injectable({ providedIn: 'root' })
export class Parts implements PartialLoader {
  private readonly http = inject(BP_HTTP);
  private readonly q = inject(BP_Q);
  private readonly events = inject(BpRoot).events;
  private readonly parts = new Map<string, Part>();

  addPart(name: string, priority = 0, urlTemplate?: UrlTemplate): this {
    if (!name || typeof name !== 'string') throw misuse('add a part', 'it has no name', 'Give it a text');
    if (this.isPartAvailable(name)) return this;
    const part = this.parts.get(name) ?? { priority, urlTemplate, tables: new Map(), loads: new Map() };
    this.parts.set(name, { ...part, isActive: true });
    return this.announce(name);
  }

  deletePart(name: string, removesData = false): this {
    const [part, wasActive] = [this.parts.get(name), this.isPartAvailable(name)];
    if (removesData) this.parts.delete(name);
    else if (part) part.isActive = false;
    return wasActive ? this.announce(name) : this;
  }

  isPartAvailable(name: string): boolean {
    return !!this.parts.get(name)?.isActive;
  }

  isPartLoaded(name: string, language: string): boolean {
    return !!this.parts.get(name)?.tables.has(language);
  }

  getRegisteredParts(): string[] {
    return [...this.parts.keys()].filter((name) => this.isPartAvailable(name));
  }

  /** Each file is fetched once. A part that is added meanwhile is waited for too. */
  load(options: { key: string; urlTemplate: UrlTemplate; $http?: object }): BpPromise<Table> {
    const { key: language, $http } = options;
    const active = [...this.parts].filter(([, part]) => part.isActive).sort(([, a], [, b]) => a.priority - b.priority);
    const missing = active.filter(([, { tables }]) => !tables.has(language));
    if (!missing.length) return this.q.when(merged(active.map(([, { tables }]) => tables.get(language) ?? {})));
    const loads = missing.map(([name, { urlTemplate = options.urlTemplate, tables, loads }]) => {
      const url =
        typeof urlTemplate === 'string'
          ? urlTemplate.replaceAll('{part}', name).replaceAll('{lang}', language)
          : urlTemplate(name, language);
      const load =
        loads.get(language) ??
        this.http({ method: 'GET', url, ...$http })
          .then(({ data }) => (tables.set(language, data as NestedTable), data as NestedTable))
          .finally(() => loads.delete(language));
      loads.set(language, load);
      return load;
    });
    return this.q.all(loads).then(() => this.load(options));
  }

  private announce(name: string): this {
    this.events.emit('$translatePartialLoaderStructureChanged', name);
    return this;
  }
}
