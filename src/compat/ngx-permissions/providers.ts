import type { Provider } from '@angular/core';
import { NgxPermissionsConfigurationService } from './configuration-service.js';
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

export const stores: Provider[] = [KitLink, NgxPermissionsStore, NgxRolesStore, NgxPermissionsConfigurationStore];

export const services = (config: NgxPermissionsModuleConfig): Provider[] => [
  { provide: USE_PERMISSIONS_STORE, useValue: config.permissionsIsolate },
  { provide: USE_ROLES_STORE, useValue: config.rolesIsolate },
  { provide: USE_CONFIGURATION_STORE, useValue: config.configurationIsolate },
  NgxPermissionsService,
  NgxRolesService,
  NgxPermissionsConfigurationService,
  NgxPermissionsGuard,
];
