import type { Library } from './library.js';
import type { TwinBinding } from './twin.js';

/** Version 2 had `only` and `except` with no prefix. */
const inputs = {
  permissionOnly: 'bpOnly',
  only: 'bpOnly',
  permissionExcept: 'bpExcept',
  except: 'bpExcept',
  permissionSref: 'bpState',
};

export const angularPermission: Library = {
  name: 'angular-permission',
  modules: ['permission', 'permission.ui', 'angular-permission', 'borderpost/compat/angular-permission'],
  directives: [
    {
      keys: /^permission$/,
      containers: /./,
      isUnprefixed: true,
      replacement: 'bp-show or bp-permit, with borderpost/compat/angular-permission in place of the library',
    },
  ],
  successor: {
    needsCompat: true,
    contrarySettings: /\bsetDefaultOn(Una|A)uthorizedMethod\b/,
    directives: {
      permission: {
        className: 'BpPermission',
        from: 'borderpost/angular',
        attribute: 'bpPermission',
        bindings: Object.entries(inputs).map(([attribute, name]): TwinBinding => ({ attribute, name, mode: 'value' })),
        rivals: ['permissionOnAuthorized', 'permissionOnUnauthorized'],
      },
    },
  },
};
