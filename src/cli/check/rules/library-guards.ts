import type { App } from '../../model/app.js';
import { polyfill } from '../../diagnostics/check-codes.js';
import { usesCompat } from '../../model/compat.js';
import { oldServicesIn, renamedServices } from '../enforcers.js';
import type { Report } from '../../diagnostics/finding.js';
import { hasPolyfill } from '../listeners.js';
import { isBelow, requirerOf } from '../router-version.js';
import { silenceIn } from './state-events.js';

function renaming(name: string): string {
  const now = `Inject '${renamedServices.get(name)}' in place of '${name}'`;
  if (/^Permission(Provider)?$/.test(name))
    return `${now}, in a run block. A role's function then gets (roleName, transitionProperties), so read its params from transitionProperties.toParams; defineManyRoles takes an object of functions.`;
  if (name === 'RoleStore') return `${now}, and give defineRole either a list or a function, not both.`;
  return /Authorization$/.test(name) ? `${now}, and call authorizeByPermissionMap for authorize.` : `${now}.`;
}

function permissionRemedy(app: App): string {
  const names = new Set(oldServicesIn(app).map(({ name }) => name));
  return [
    "Replace angular-permission, in the manifest too, with borderpost/compat/angular-permission, which has the API of version 6, and require 'permission.ui' beside 'permission'.",
    ...[...names].map(renaming),
  ].join(' ');
}

/** Libraries whose guard is a `$stateChangeStart` listener. Their code is vendored, and so is not read. */
export function* libraryGuards(app: App): Generator<Report> {
  if (hasPolyfill(app)) return;
  const permission = app.libraries.get('angular-permission');
  // With no version to go by, the names of its services tell an old copy.
  const oldPermission = permission
    ? isBelow(permission.version, '5.3') && permission
    : !usesCompat(app) && oldServicesIn(app)[0];
  // The kit's own modules of these names use hooks.
  const hasOriginal = app.libraries.has('ngaa') || !app.libraries.has('borderpost');
  const guarding = [
    {
      name: 'ngAA',
      at: hasOriginal && requirerOf(app, /^ngAA$/),
      swap: 'Replace ngAA with the module of the same name in borderpost/compat.',
    },
    { name: 'angular-permission', at: oldPermission, swap: permissionRemedy(app) },
  ];
  for (const { name, at, swap } of guarding) {
    const message = `The guard of ${name} is a '$stateChangeStart' listener. It ${silenceIn(app)}, and whatever it guards is then open.`;
    // Version 2 throws on ui-router 1.x, with the polyfill too.
    const mayStay = name === 'ngAA' || !permission?.version.startsWith('2.');
    const remedy = mayStay ? `${swap} Or keep ${name}, and ${polyfill}.` : swap;
    if (at) yield { code: 'state-event-guard', at, state: '', subject: name, message, remedy };
  }
}

export function* oldPermissionServices(app: App): Generator<Report> {
  const version = app.libraries.get('angular-permission')?.version;
  if (!usesCompat(app) && (!version || isBelow(version, '4'))) return;
  for (const at of oldServicesIn(app)) {
    const message = `'${at.name}' is a service of angular-permission before version 4, and cannot be injected any more.`;
    const remedy = `${renaming(at.name)} Require 'permission.ui' beside 'permission'.`;
    yield { code: 'old-permission-service', at, subject: at.name, message, remedy };
  }
}
