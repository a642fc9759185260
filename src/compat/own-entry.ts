/** Only a table's own entries count: `constructor` is nobody's permission. */
export const ownEntry = <T>(table: Readonly<Record<string, T>> | undefined, key: unknown): T | undefined =>
  table && Object.prototype.hasOwnProperty.call(table, key as string) ? table[key as string] : undefined;
