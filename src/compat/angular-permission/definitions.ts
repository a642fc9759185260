import type { IPromise, IQService, auto } from 'angular';
import { isFunction } from '../../common/misuse.js';
import type { Injectable } from '../../router/types.js';
import type { Permission, PermissionStore, Role, RoleStore } from './types.js';
import type { Validators } from './validators.js';

export type PermissionClass = new (name: string, validator: Injectable) => Permission;
export type RoleClass = new (name: string, validator: Injectable) => Role;

/** The wording is angular-permission's, since apps' tests compare it. */
export function expectParameter(fits: boolean, parameter: string, demand: string): void {
  if (!fits) throw new TypeError(`Parameter "${parameter}" ${demand}`);
}

const isValidator = (value: unknown): boolean => isFunction(value) || Array.isArray(value);

/** The permissions of each role that was given as a list. */
export const listedPermissions = new WeakMap<Role, readonly string[]>();

export const permissionClass = (validators: Validators): PermissionClass =>
  class {
    constructor(
      public permissionName: string,
      public validationFunction: Injectable,
    ) {
      expectParameter(typeof permissionName === 'string', 'permissionName', 'name must be String');
      const demand = 'must be Function or an injectable Function using explicit annotation';
      expectParameter(isValidator(validationFunction), 'validationFunction', demand);
    }

    validatePermission(): IPromise<unknown> {
      return validators.validate(this.validationFunction, 'permissionName', this.permissionName);
    }
  };

export function roleClass(
  validators: Validators,
  permissions: PermissionStore,
  $q: IQService,
  $injector: auto.IInjectorService,
): RoleClass {
  function validateEntry(name: string): IPromise<unknown> {
    const permission = permissions.getPermissionDefinition(name);
    if (permission) return permission.validatePermission();
    // Roles do not nest, although the kit knows them by name.
    const isRole = $injector.get<RoleStore>('PermRoleStore').hasRoleDefinition(name);
    return validators.toPromise(name, !isRole && validators.askKit(name));
  }

  return class {
    constructor(
      public roleName: string,
      public validationFunction: Injectable,
    ) {
      expectParameter(typeof roleName === 'string', 'roleName', 'name must be String');
      expectParameter(isValidator(validationFunction), 'validationFunction', 'must be array or function');
      if (isFunction([validationFunction].flat().pop())) return;
      const names = validationFunction as string[];
      listedPermissions.set(this, names);
      this.validationFunction = () => $q.all(names.map(validateEntry));
    }

    validateRole(): IPromise<unknown> {
      return validators.validate(this.validationFunction, 'roleName', this.roleName);
    }
  };
}
