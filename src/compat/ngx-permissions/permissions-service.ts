import { Inject, Injectable } from '@angular/core';
import { BehaviorSubject } from 'rxjs';
import type { Observable } from 'rxjs';
import { ownEntry } from '../own-entry.js';
import { combine, listOf, toBoolean } from './answers.js';
import { askTable } from './kit-link.js';
import { NgxPermissionsStore, USE_PERMISSIONS_STORE, links } from './stores.js';
import type { NgxPermission, NgxPermissionsObject, ValidationFn } from './types.js';

const toTable = (names: string[], validationFunction: ValidationFn | undefined): NgxPermissionsObject =>
  Object.fromEntries(
    names.map((name) => [name, typeof validationFunction === 'function' ? { name, validationFunction } : { name }]),
  );

@Injectable()
export class NgxPermissionsService {
  permissions$: Observable<NgxPermissionsObject>;
  private readonly source: BehaviorSubject<NgxPermissionsObject>;

  constructor(@Inject(USE_PERMISSIONS_STORE) isolate: boolean | undefined, store: NgxPermissionsStore) {
    this.source = isolate ? new BehaviorSubject({}) : store.permissionsSource;
    this.permissions$ = this.source.asObservable();
  }

  /** Replaces all permissions. */
  loadPermissions(permissions: string[], validationFunction?: ValidationFn): void {
    this.source.next(toTable(permissions, validationFunction));
  }

  addPermission(permission: string | string[], validationFunction?: ValidationFn): void {
    this.source.next({ ...this.source.value, ...toTable([permission].flat(), validationFunction) });
  }

  removePermission(permissionName: string): void {
    const { [permissionName]: _removed, ...rest } = this.source.value;
    this.source.next(rest);
  }

  flushPermissions(): void {
    this.source.next({});
  }

  getPermission(name: string): NgxPermission | undefined {
    return ownEntry(this.source.value, name);
  }

  getPermissions(): NgxPermissionsObject {
    return this.source.value;
  }

  /** Whether any of the names holds. No name at all is no demand. */
  hasPermission(permission: string | string[]): Promise<boolean> {
    const link = links.get(this.source);
    const answers = listOf(permission).map((name) =>
      link ? link.whenReady(() => link.askPermission(name)) : askTable(this.source.value, name),
    );
    return answers.length ? toBoolean(combine('any', answers)) : Promise.resolve(true);
  }
}
