import {
  aBoolean,
  aFunction,
  aName,
  anObject,
  either,
  expectShape,
  misuse,
  someNames,
  tableOf,
} from '../permits/misuse.js';
import type { Expectation } from '../permits/misuse.js';
import { parentsOf, toRoleTable } from '../permits/roles.js';
import type { Borders } from '../router/borders.js';
import type { PluginSettings } from '../router/plugin.js';
import type { SessionSettings } from '../session/types.js';

export interface Settings extends PluginSettings {
  /** Declares `app`, `app.public` and `app.private`. Leave it out to use your own tree. */
  borders?: Borders;
  /** Gives the Angular side's module, or is the URL of a bundle that sets `window.borderpostAngular`. */
  angular?: string | (() => unknown);
  /** For each permit name, the exported Angular service whose `check` method decides it. */
  angularChecks?: Record<string, string>;
  /** For each AngularJS name, the exported Angular service that it injects once Angular runs. */
  angularServices?: Record<string, string>;
}

const settingsShape: Record<keyof Settings, Expectation> = {
  borders: either(aBoolean, tableOf(anObject)),
  signIn: either(aName, aFunction),
  forbidden: aName,
  home: aName,
  roles: anObject,
  session: anObject,
  timeout: [(value) => typeof value === 'number' && value > 0 && value < 2 ** 31, 'a number of milliseconds'],
  requirePermit: aBoolean,
  title: either(aBoolean, aFunction),
  strategies: tableOf(aFunction),
  defaultStrategy: aName,
  angular: either(aName, aFunction),
  angularChecks: tableOf(aName),
  angularServices: tableOf(aName),
};

const someText: Expectation = [(value) => typeof value === 'string', 'text'];
const sessionShape: Record<keyof SessionSettings, Expectation> = {
  signInUrl: someText,
  refreshUrl: someText,
  signOutUrl: someText,
  restoreUrl: someText,
  backend: anObject,
  sendTokenTo: [someNames[0], 'a list of URLs'],
  storage: [(value) => ['local', 'session', 'memory'].includes(value as string), "'local', 'session' or 'memory'"],
  prefix: someText,
  header: aName,
  scheme: someText,
  cookie: aBoolean,
};

/** Checks `given` and lays it over `settings`. Tables are merged by key, so that each module can add its part. */
export function mergeSettings(settings: Settings, given: Settings): void {
  const tried = 'take its settings';
  expectShape(tried, 'configure()', given, settingsShape);
  if (given.session) expectShape(tried, "'session'", given.session, sessionShape);
  const roles = toRoleTable({ ...settings.roles, ...given.roles });
  for (const [name, role] of roles) {
    const missing = parentsOf(role).find((parent) => !roles.has(parent));
    if (missing) throw misuse(`define role '${name}'`, `its parent '${missing}' is no role`, "Add it to 'roles'");
  }
  const merged = settings as Record<string, unknown>;
  for (const [key, value] of Object.entries(given)) {
    if (value !== undefined) merged[key] = anObject[0](value) ? { ...(merged[key] as object), ...value } : value;
  }
}
