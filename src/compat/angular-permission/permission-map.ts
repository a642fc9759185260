import type { IPromise, IQService, auto } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { isFunction, isRecord, misuse } from '../../common/misuse.js';
import type { Injectable } from '../../router/types.js';
import { nativeNames } from '../native-names.js';
import { ownEntry } from '../own-entry.js';
import type {
  PermissionMap,
  PermissionSettings,
  PermissionStore,
  RawPermissionMap,
  RedirectState,
  RoleStore,
  TransitionProperties,
} from './types.js';
import type { Validators } from './validators.js';

export type PermissionMapClass = new (raw?: RawPermissionMap) => PermissionMap;

/** What a map knows beyond its three public fields. */
export const mapNotes = new WeakMap<object, { move: TransitionProperties; fault?: Error }>();

const isCallable = (value: unknown): value is Injectable => isFunction(value) || Array.isArray(value);

function toRedirects(redirectTo: unknown): Record<string, Injectable> | undefined {
  if (redirectTo == null) return undefined;
  const isOne =
    typeof redirectTo === 'string' || isCallable(redirectTo) || (isRecord(redirectTo) && redirectTo['state']);
  if (!isOne && !isRecord(redirectTo)) {
    throw new ReferenceError('Property "redirectTo" must be String, Function, Array or Object');
  }
  const entries = Object.entries(isOne ? { default: redirectTo } : redirectTo).filter(([, to]) => to != null);
  return Object.fromEntries(entries.map(([name, to]) => [name, isCallable(to) ? to : () => to]));
}

export function permissionMapClass(
  kit: Kit,
  validators: Validators,
  $q: IQService,
  $injector: auto.IInjectorService,
): PermissionMapClass {
  const roles = $injector.get<RoleStore>('PermRoleStore');
  const permissions = $injector.get<PermissionStore>('PermPermissionStore');
  const settings = $injector.get<PermissionSettings>('$permission');

  function validate(name: string): IPromise<unknown> {
    if (roles.hasRoleDefinition(name)) return roles.getRoleDefinition(name)?.validateRole() as IPromise<unknown>;
    if (permissions.hasPermissionDefinition(name)) {
      return permissions.getPermissionDefinition(name)?.validatePermission() as IPromise<unknown>;
    }
    const answer = validators.askKit(name);
    const { defined, roles: nativeRoles } = nativeNames(kit.gate.realms);
    const isNative = defined.has(name) || nativeRoles.has(name);
    if (answer === false && !settings.suppressUndefinedPermissionWarning && !isNative) {
      $injector.get('$log').warn(`Permission or role ${name} was not defined.`);
    }
    return validators.toPromise(name, answer);
  }

  function readNames(map: object, key: string, given: unknown): string[] {
    const names = isFunction(given)
      ? given(validators.move as never)
      : typeof given === 'string'
        ? [given]
        : given || [];
    if (Array.isArray(names)) return names as string[];
    const remedy = 'Give a name, a list of names, or a function that returns a list at once';
    mapNotes.set(map, { move: validators.move, fault: misuse(`read '${key}'`, 'it gives no list', remedy) });
    return [];
  }

  return class {
    only: string[];
    except: string[];
    redirectTo: Record<string, Injectable> | undefined;

    constructor(raw?: RawPermissionMap) {
      mapNotes.set(this, { move: validators.move });
      this.only = readNames(this, 'only', raw?.only);
      this.except = readNames(this, 'except', raw?.except);
      this.redirectTo = toRedirects(raw?.redirectTo);
    }

    resolvePropertyValidity(names: readonly string[]): IPromise<unknown>[] {
      return validators.during(mapNotes.get(this)?.move ?? validators.move, () => names.map(validate));
    }

    resolveRedirectState(rejectedName?: unknown): IPromise<RedirectState> {
      const redirect = ownEntry(this.redirectTo, rejectedName) ?? this.redirectTo?.['default'];
      return $q
        .when(redirect && validators.invoke(redirect, 'rejectedPermission', rejectedName))
        .then((to) => (typeof to === 'string' ? { state: to } : isRecord(to) ? to : $q.reject()) as never);
    }
  };
}
