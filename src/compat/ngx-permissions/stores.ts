import { Injectable, InjectionToken, inject } from '@angular/core';
import { BehaviorSubject } from 'rxjs';
import type { Observable } from 'rxjs';
import { KitLink } from './kit-link.js';
import type { NgxPermissionsObject, NgxRolesObject, Strategy } from './types.js';

export const USE_PERMISSIONS_STORE = new InjectionToken<boolean | undefined>('USE_PERMISSIONS_STORE');
export const USE_ROLES_STORE = new InjectionToken<boolean | undefined>('USE_ROLES_STORE');
export const USE_CONFIGURATION_STORE = new InjectionToken<boolean | undefined>('USE_CONFIGURATION_STORE');

/** The link behind each table that is shared with the kit. An isolated table has none. */
export const links = new WeakMap<object, KitLink>();

@Injectable()
export class NgxPermissionsStore {
  permissionsSource: BehaviorSubject<NgxPermissionsObject> = sharedTable('permissions');
  permissions$: Observable<NgxPermissionsObject> = this.permissionsSource.asObservable();
}

@Injectable()
export class NgxRolesStore {
  rolesSource: BehaviorSubject<NgxRolesObject> = sharedTable('roles');
  roles$: Observable<NgxRolesObject> = this.rolesSource.asObservable();
}

@Injectable()
export class NgxPermissionsConfigurationStore {
  strategiesSource = new BehaviorSubject<Strategy>({});
  strategies$: Observable<Strategy> = this.strategiesSource.asObservable();
  onAuthorisedDefaultStrategy: string | undefined;
  onUnAuthorisedDefaultStrategy: string | undefined;
}

function sharedTable<K extends 'permissions' | 'roles'>(key: K): KitLink[K] {
  let link: KitLink | null = null;
  try {
    link = inject(KitLink, { optional: true });
  } catch {
    // Apps' tests make stores with `new`, outside any injector.
  }
  if (!link) return new BehaviorSubject({});
  links.set(link[key], link);
  return link[key];
}
