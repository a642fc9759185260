import { makeEnvironmentProviders } from '@angular/core';
import type { EnvironmentProviders } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import type { StoredObjectSettings } from '../storage/ng-storage.js';
import type { StorageServiceSettings } from '../storage/storage-service.js';
import type { AnchorScrollSettings } from './anchor-scroll.js';
import type { LogSettings } from './browser.js';
import { SETTINGS_CHANGES } from './built-in.js';
import type { CookieSettings } from './cookies.js';
import type { HttpSettings } from './http/types.js';
import type { QSettings } from './q.js';
import type { ResourceSettings } from './resource/types.js';
import type { SceSettings } from './sce.js';

/** What a config block could set for each service, through its provider. */
export interface BuiltInSettings {
  $anchorScroll: AnchorScrollSettings;
  $cookies: CookieSettings;
  $http: HttpSettings;
  $localStorage: StoredObjectSettings;
  $sessionStorage: StoredObjectSettings;
  localStorageService: StorageServiceSettings;
  $log: LogSettings;
  $q: QSettings;
  $resource: ResourceSettings;
  $sce: SceSettings;
  /** For `BP_MODAL` of `borderpost/bootstrap`. */
  $uibModal: { options: Record<string, unknown> };
}

const services = [
  '$anchorScroll',
  '$cookies',
  '$http',
  '$log',
  '$q',
  '$resource',
  '$sce',
  '$uibModal',
  '$localStorage',
  '$sessionStorage',
  'localStorageService',
];

/**
 * What a config block becomes in an app without AngularJS. `change` gets what was the service's provider when the
 * service is first injected, and may call `inject()`. Several run in the order in which they are listed.
 */
export function provideSettings<Service extends keyof BuiltInSettings>(
  service: Service,
  change: (settings: BuiltInSettings[Service]) => unknown,
): EnvironmentProviders {
  if (!services.includes(service))
    throw misuse(`change the settings of '${service}'`, 'it has none', `Name one of ${services.join(', ')}`);
  return makeEnvironmentProviders([{ provide: SETTINGS_CHANGES, multi: true, useValue: { service, change } }]);
}
