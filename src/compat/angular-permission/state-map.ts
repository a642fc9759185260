import type { StateObject } from '@uirouter/core';
import type { Kit } from '../../angularjs/kit.js';
import { ownEntry } from '../own-entry.js';
import { levelsOf } from './authorization.js';
import { mapNotes } from './permission-map.js';
import type { PermissionMapClass } from './permission-map.js';
import type { PermissionMap, RawPermissionMap, StatePermissionMap } from './types.js';

export interface PermissionState {
  $$permissionState(): StateObject;
}

export type StatePermissionMapClass = new (state: PermissionState) => StatePermissionMap;

/** `data` is inherited, and each level must count once. */
const ownRule = (state: StateObject): RawPermissionMap | undefined =>
  ownEntry<RawPermissionMap>(state.data as never, 'permissions');

/** The states whose rules apply to `target`, from the root down. A future state's rule stays on its successor. */
export function ruledStates({ gate }: Kit, target: StateObject): StateObject[] {
  const states = target.path.flatMap((state) => [...(gate.registry.placeholderOf(state)?.path ?? []), state]);
  return [...new Set(states)].filter(ownRule);
}

export function statePermissionMapClass(kit: Kit, Base: PermissionMapClass): StatePermissionMapClass {
  return class extends (Base as unknown as new () => PermissionMap<string[]>) {
    constructor(state: PermissionState) {
      super();
      for (const level of ruledStates(kit, state.$$permissionState()))
        this.extendPermissionMap(new Base(ownRule(level)));
    }

    extendPermissionMap(map: PermissionMap): void {
      this.only = [...this.only, ...levelsOf(map.only)];
      this.except = [...this.except, ...levelsOf(map.except)];
      if (map.redirectTo) this.redirectTo = { ...this.redirectTo, ...map.redirectTo };
      const notes = mapNotes.get(map);
      if (notes?.fault) mapNotes.set(this, notes);
    }
  };
}
