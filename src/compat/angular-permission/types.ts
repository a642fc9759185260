import type { IAugmentedJQuery, IPromise } from 'angular';
import type { Injectable } from '../../router/types.js';

export interface TransitionProperties {
  toState?: object;
  toParams?: object;
  fromState?: object;
  fromParams?: object;
  options?: object;
}

export interface Permission {
  permissionName: string;
  validationFunction: Injectable;
  validatePermission(): IPromise<unknown>;
}

export interface Role {
  roleName: string;
  validationFunction: Injectable;
  validateRole(): IPromise<unknown>;
}

/** `PermPermissionStore`. */
export interface PermissionStore {
  definePermission(name: string, validator: Injectable): void;
  defineManyPermissions(names: readonly string[], validator: Injectable): void;
  hasPermissionDefinition(name: string): boolean;
  getPermissionDefinition(name: string): Permission | undefined;
  removePermissionDefinition(name: string): void;
  getStore(): Record<string, Permission>;
  clearStore(): void;
}

/** `PermRoleStore`. A list names the permissions that must all hold. */
export interface RoleStore {
  defineRole(name: string, validator: Injectable): void;
  defineManyRoles(roles: Record<string, Injectable>): void;
  hasRoleDefinition(name: string): boolean;
  getRoleDefinition(name: string): Role | undefined;
  removeRoleDefinition(name: string): void;
  getStore(): Record<string, Role>;
  clearStore(): void;
}

export type Names = string | readonly string[] | ((properties: TransitionProperties) => readonly string[]);

export interface RedirectState {
  state: string;
  params?: Record<string, unknown>;
  options?: object;
}

/** `data.permissions`. */
export interface RawPermissionMap {
  only?: Names;
  except?: Names;
  redirectTo?: string | RedirectState | Injectable | Record<string, string | RedirectState | Injectable>;
}

/** An instance of `PermPermissionMap`. */
export interface PermissionMap<List = string> {
  only: List[];
  except: List[];
  redirectTo: Record<string, Injectable> | undefined;
  resolvePropertyValidity(names: readonly string[]): IPromise<unknown>[];
  resolveRedirectState(rejectedName?: unknown): IPromise<RedirectState>;
}

/** An instance of `PermStatePermissionMap`, with one list for each level of the tree. */
export interface StatePermissionMap extends PermissionMap<string[]> {
  extendPermissionMap(map: PermissionMap): void;
}

/** `PermAuthorization`. */
export interface Authorization {
  authorizeByPermissionMap(map: PermissionMap): IPromise<unknown>;
}

/** `PermStateAuthorization`. */
export interface StateAuthorization {
  authorizeByPermissionMap(map: StatePermissionMap): IPromise<unknown>;
  authorizeByStateName(name: string): IPromise<unknown>;
}

/** `$permission`. */
export interface PermissionSettings {
  defaultOnAuthorizedMethod: string;
  defaultOnUnauthorizedMethod: string;
  suppressUndefinedPermissionWarning: boolean;
}

/** `PermPermissionStrategies`. */
export type PermissionStrategies = Record<string, (element: IAugmentedJQuery) => void>;
