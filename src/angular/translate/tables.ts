/** As a translation file has it. */
export interface NestedTable {
  [key: string]: unknown;
}

/** By the whole key, such as `home.title`. */
export type Table = Record<string, string>;

/** The text of `home.home` also answers to `home`. */
export function flattened(nested: NestedTable, path: string[] = []): Table {
  const entries = Object.entries(nested).flatMap(([key, value]): [string, string][] => {
    if (typeof value === 'object' && value) return Object.entries(flattened(value as NestedTable, [...path, key]));
    const whole = [...path, key].join('.');
    const own: [string, string] = [whole, value as string];
    return key === path.at(-1) ? [[path.join('.'), `@:${whole}`], own] : [own];
  });
  return Object.fromEntries(entries);
}

/** A later table outranks an earlier one. */
export const merged = (tables: NestedTable[]): Table =>
  Object.assign({}, ...tables.map((one) => flattened(one))) as Table;
