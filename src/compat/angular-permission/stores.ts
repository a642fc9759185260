import { isFunction, misuse } from '../../common/misuse.js';
import { ownEntry } from '../own-entry.js';
import { expectParameter } from './definitions.js';
import type { PermissionClass, RoleClass } from './definitions.js';
import type { Mirror } from './mirror.js';
import type { PermissionStore, RoleStore } from './types.js';

interface Table<T> {
  all(): Record<string, T>;
  get(name: string): T | undefined;
  has(name: string): boolean;
  set(name: string, definition: T): void;
  remove(name: string): void;
  clear(): void;
}

function createTable<T>(mirror: Mirror): Table<T> {
  let entries: Record<string, T> = {};
  return {
    all: () => entries,
    get: (name) => ownEntry(entries, name),
    has: (name) => !!ownEntry(entries, name),
    set(name, definition) {
      entries[name] = definition;
      mirror(name);
    },
    remove(name) {
      if (ownEntry(entries, name) && delete entries[name]) mirror(name);
    },
    clear() {
      const names = Object.keys(entries);
      entries = {};
      names.forEach(mirror);
    },
  };
}

export function createPermissionStore(Permission: PermissionClass, mirror: Mirror): PermissionStore {
  const table = createTable<InstanceType<PermissionClass>>(mirror);
  const define: PermissionStore['definePermission'] = (name, validator) =>
    table.set(name, new Permission(name, validator));
  return {
    definePermission: define,
    defineManyPermissions(names, validator) {
      expectParameter(Array.isArray(names), 'permissionNames', 'name must be Array');
      for (const name of names) define(name, validator);
    },
    hasPermissionDefinition: table.has,
    getPermissionDefinition: table.get,
    removePermissionDefinition: table.remove,
    getStore: table.all,
    clearStore: table.clear,
  };
}

export function createRoleStore(Role: RoleClass, mirror: Mirror): RoleStore {
  const table = createTable<InstanceType<RoleClass>>(mirror);
  const define: RoleStore['defineRole'] = (name, validator, ...rest: unknown[]) => {
    // Version 2 took the validator third, often after an empty list, which alone holds for everybody.
    if (Array.isArray(validator) && isFunction(rest[0])) {
      const remedy = 'Give the role either its function or its list, and define the listed permissions on their own';
      throw misuse(`define the role '${name}'`, 'it has both a list and a function, as in version 2', remedy);
    }
    table.set(name, new Role(name, validator));
  };
  return {
    defineRole: define,
    defineManyRoles(roles) {
      expectParameter(!!roles && typeof roles === 'object', 'roleNames', 'name must be object');
      for (const [name, validator] of Object.entries(roles)) define(name, validator);
    },
    hasRoleDefinition: table.has,
    getRoleDefinition: table.get,
    removeRoleDefinition: table.remove,
    getStore: table.all,
    clearStore: table.clear,
  };
}
