import { NgModule } from '@angular/core';
import type { ModuleWithProviders, Provider } from '@angular/core';
import { NgxPermissionsConfigurationService } from './configuration-service.js';
import { NgxPermissionsDirective } from './directive.js';
import { NgxPermissionsGuard } from './guard.js';
import { KitLink } from './kit-link.js';
import { NgxPermissionsService } from './permissions-service.js';
import { NgxRolesService } from './roles-service.js';
import {
  NgxPermissionsConfigurationStore,
  NgxPermissionsStore,
  NgxRolesStore,
  USE_CONFIGURATION_STORE,
  USE_PERMISSIONS_STORE,
  USE_ROLES_STORE,
} from './stores.js';
import type { NgxPermissionsModuleConfig } from './types.js';

const services = (config: NgxPermissionsModuleConfig): Provider[] => [
  { provide: USE_PERMISSIONS_STORE, useValue: config.permissionsIsolate },
  { provide: USE_ROLES_STORE, useValue: config.rolesIsolate },
  { provide: USE_CONFIGURATION_STORE, useValue: config.configurationIsolate },
  NgxPermissionsService,
  NgxRolesService,
  NgxPermissionsConfigurationService,
  NgxPermissionsGuard,
];

@NgModule({ declarations: [NgxPermissionsDirective], exports: [NgxPermissionsDirective] })
export class NgxPermissionsModule {
  static forRoot(config: NgxPermissionsModuleConfig = {}): ModuleWithProviders<NgxPermissionsModule> {
    const stores = [KitLink, NgxPermissionsStore, NgxRolesStore, NgxPermissionsConfigurationStore];
    return { ngModule: NgxPermissionsModule, providers: [stores, services(config)] };
  }

  /** Shares the root's stores, except those that `config` isolates. */
  static forChild(config: NgxPermissionsModuleConfig = {}): ModuleWithProviders<NgxPermissionsModule> {
    return { ngModule: NgxPermissionsModule, providers: services(config) };
  }
}
