// Which of the libraries that enforce a state's rule an app loads.
import type { App, Injection } from '../model/app.js';
import { usesCompat } from '../model/compat.js';
import { isBelow } from './router-version.js';

const packages: Record<string, RegExp> = {
  borderpost: /^borderpost/,
  permission: /angular-permission/,
  'permission.ui': /angular-permission/,
  ngAA: /ng-?aa/i,
};

/** Also by a string anywhere, as in `angular.bootstrap(root, ['name'])` or `requires.push('name')`. */
export function loadsModule(app: App, name: keyof typeof packages): boolean {
  const quoted = new RegExp(`(bootstrap|requires\\.(push|unshift)|modules?)\\b[^;]*?['"]${name}['"]`);
  return (
    app.modules.some(({ requires }) => requires.some((each) => each === name || packages[name]?.test(each))) ||
    app.scripts.some(({ text }) => text.includes(name) && text.split('\n').some((line) => quoted.test(line)))
  );
}

/** What angular-permission called its services before version 4, and calls them now. */
export const renamedServices = new Map([
  ['Permission', 'PermRoleStore'],
  ['PermissionProvider', 'PermRoleStore'],
  ['PermissionStore', 'PermPermissionStore'],
  ['RoleStore', 'PermRoleStore'],
  ['Authorization', 'PermAuthorization'],
  ['StateAuthorization', 'PermStateAuthorization'],
  ['PermissionMap', 'PermPermissionMap'],
  ['StatePermissionMap', 'PermStatePermissionMap'],
  ['TransitionProperties', 'PermTransitionProperties'],
  ['TransitionEvents', 'PermTransitionEvents'],
]);

export function oldServicesIn(app: App): Injection[] {
  if (!loadsModule(app, 'permission') && !loadsModule(app, 'permission.ui')) return [];
  const own = new Set(app.registrations.flatMap(({ name }) => [name, `${name}Provider`]));
  return app.injectables
    .flatMap(({ injections }) => injections)
    .filter(({ name }) => renamedServices.has(name) && !own.has(name));
}

/** Version 3 moved the guard from `permission` to `permission.ui`. The kit's `permission` has it. */
export function enforcesPermissions(app: App): boolean {
  if (loadsModule(app, 'permission.ui')) return true;
  if (!loadsModule(app, 'permission')) return false;
  const version = app.libraries.get('angular-permission')?.version;
  return usesCompat(app) || !version || isBelow(version, '3');
}

export const loadsKit = (app: App): boolean =>
  app.settings.size > 0 ||
  loadsModule(app, 'borderpost') ||
  app.injectables.some(({ injections }) => injections.some(({ name }) => /^(borderpost|bp[A-Z])/.test(name))) ||
  (usesCompat(app) &&
    app.modules.some(({ requires }) => requires.some((name) => /^(permission|ngAA|ui\.router\.default)/.test(name))));
