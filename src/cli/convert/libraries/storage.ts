import type { Library } from './library.js';

const from = 'borderpost/angular';

export const ngStorage: Library = {
  name: 'ngStorage',
  modules: ['ngStorage', 'ngstorage'],
  successor: {
    services: {
      $localStorage: { name: 'BP_LOCAL_STORAGE', from },
      $sessionStorage: { name: 'BP_SESSION_STORAGE', from },
    },
  },
};

export const angularLocalStorage: Library = {
  name: 'angular-local-storage',
  modules: ['LocalStorageModule', 'angular-local-storage'],
  successor: { services: { localStorageService: { name: 'BP_STORAGE_SERVICE', from } } },
};
