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
} from '../common/misuse.js';
import type { Expectation } from '../common/misuse.js';
import { parentsOf, toRoleTable } from '../permits/roles.js';
import type { SessionSettings } from '../session/types.js';
import type { CoreSettings } from './core.js';

export const coreShape: Record<keyof CoreSettings, Expectation> = {
  roles: anObject,
  session: anObject,
  timeout: [(value) => typeof value === 'number' && value > 0 && value < 2 ** 31, 'a number of milliseconds'],
  strategies: tableOf(aFunction),
  defaultStrategy: aName,
};

const someText: Expectation = [(value) => typeof value === 'string', 'text'];
const oneOf = (first: string, second: string, third: string): Expectation => [
  (value) => [first, second, third].includes(value as string),
  `'${first}', '${second}' or '${third}'`,
];
const sessionShape: Record<keyof SessionSettings, Expectation> = {
  signInUrl: someText,
  refreshUrl: someText,
  signOutUrl: someText,
  restoreUrl: someText,
  userUrl: someText,
  server: oneOf('oauth2', 'jhipster', 'django'),
  clientId: aName,
  rolesFrom: either(aName, someNames),
  backend: anObject,
  sendTokenTo: [someNames[0], 'a list of URLs'],
  storage: oneOf('local', 'session', 'memory'),
  prefix: someText,
  header: aName,
  scheme: someText,
  cookie: aBoolean,
};

/** Checks what lies below the keys of `coreShape`. */
export function expectCoreSettings({ session, roles = {} }: CoreSettings): void {
  if (session) expectShape('take its settings', "'session'", session, sessionShape);
  const table = toRoleTable(roles);
  for (const [name, role] of table) {
    const missing = parentsOf(role).find((parent) => !table.has(parent));
    if (missing) throw misuse(`define role '${name}'`, `its parent '${missing}' is no role`, "Add it to 'roles'");
  }
}
