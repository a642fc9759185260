import type { StateObject } from '@uirouter/core';
import type { ILogService } from 'angular';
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

/** Version 1 also read a rule on the state itself. */
function ruleOutsideData({ self }: StateObject): RawPermissionMap | undefined {
  const rule = ownEntry<RawPermissionMap>(self as never, 'permissions');
  return rule?.only || rule?.except ? rule : undefined;
}

/** `data` is inherited, and each level must count once. */
const ownRule = (state: StateObject): RawPermissionMap | undefined =>
  ownEntry<RawPermissionMap>(state.data as never, 'permissions') ?? ruleOutsideData(state);

/** A bare list or a misspelt key keeps nobody out. It is not refused, since a guard of the app's own may read it. */
export function warnOfUnreadKeys(state: StateObject, $log: ILogService): void {
  const rule = ownRule(state);
  if (!rule || rule.only || rule.except) return;
  const isBlank = ([key, value]: [string, unknown]): boolean =>
    key === 'redirectTo' || (/^(only|except)$/.test(key) && value !== undefined);
  if (typeof rule === 'object' && Object.entries(rule).every(isBlank)) return;
  $log.warn(`data.permissions of '${state.name}' keeps nobody out, as it has no 'only' or 'except'. Give it one.`);
}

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
