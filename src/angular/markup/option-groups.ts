/* eslint-disable @typescript-eslint/no-explicit-any -- Templates use the items untyped. */
import { Pipe } from '@angular/core';
import type { PipeTransform } from '@angular/core';

export interface OptionGroup {
  /** Missing for an item that belongs to no group. */
  label?: string;
  items: any[];
}

/** `books | bpGroups: 'author.name'` groups as `ng-options` does: each group stands where its first item stood. */
@Pipe({ name: 'bpGroups', pure: false })
export class BpGroups implements PipeTransform {
  transform(items: readonly unknown[], path: string): OptionGroup[] {
    const groups = new Map<string | number, OptionGroup>();
    for (const [index, item] of items.entries()) {
      const value = path.split('.').reduce((part: any, name) => part?.[name], item);
      const label = value === undefined ? undefined : String(value);
      const group = groups.get(label ?? index) ?? { label, items: [] };
      groups.set(label ?? index, group);
      group.items.push(item);
    }
    return [...groups.values()];
  }
}
