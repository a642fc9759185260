import { expectNoCycle } from './cycle.js';
import { aName, anObject, either, expectShape, expectValue, someNames } from '../common/misuse.js';

export interface Role {
  parent?: string | readonly string[];
  grants?: readonly string[];
}

export type RoleTable = ReadonlyMap<string, Role>;

export const parentsOf = (role: Role | undefined): string[] => [role?.parent ?? []].flat();

/** Checks the roles, and copies them so that a later edit of the caller's objects changes nobody's rights. */
export function toRoleTable(roles: Record<string, Role>): RoleTable {
  expectValue('define roles', 'the table', roles, anObject);
  const table = new Map<string, Role>();
  for (const [name, role] of Object.entries(roles)) {
    expectShape(`define role '${name}'`, 'the role', role, { parent: either(aName, someNames), grants: someNames });
    table.set(name, JSON.parse(JSON.stringify(role)) as Role);
  }
  expectNoCycle('role', table.keys(), (name) => parentsOf(table.get(name)));
  return table;
}

/** The given names, with every role and grant that they bring. */
export function expand(names: Iterable<string>, roles: RoleTable): Set<string> {
  const reached = new Set(names);
  // Iterating a Set also visits what is added on the way.
  for (const name of reached) {
    const role = roles.get(name);
    if (role) for (const brought of [...parentsOf(role), ...(role.grants ?? [])]) reached.add(brought);
  }
  return reached;
}

/** At most four look-ups, however many names are held. */
export function isAmong(name: string, held: ReadonlySet<string>): boolean {
  const colon = name.indexOf(':');
  return (
    held.has(name) ||
    (colon > 0 && (held.has(`*${name.slice(colon)}`) || held.has(`${name.slice(0, colon)}:*`) || held.has('*:*')))
  );
}
