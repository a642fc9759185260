import type { Realms } from '../router/access.js';

export interface NativeNames {
  held: ReadonlySet<string>;
  defined: ReadonlySet<string>;
  roles: ReadonlySet<string>;
}

const known = new WeakMap<Realms, NativeNames & { version: number }>();

/** The names that the kit knows. A long list of elements asks for them once a row, so they are read once a change. */
export function nativeNames(realms: Realms): NativeNames {
  const { version, root } = realms;
  if (known.get(realms)?.version !== version) {
    known.set(realms, {
      version,
      held: new Set(root.rights.list()),
      defined: new Set(root.rights.listDefinitions()),
      roles: new Set(Object.keys(root.rights.listRoles())),
    });
  }
  return known.get(realms) as NativeNames;
}

/** Which of the kit's definitions are roles of angular-permission. Kept on the kit, as the reader may be in another bundle. */
export const oldRoles = (realms: Realms): Set<string> =>
  ((realms as Realms & { oldRoles?: Set<string> }).oldRoles ??= new Set());
