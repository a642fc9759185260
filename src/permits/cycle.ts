import { misuse } from '../common/misuse.js';

/** Throws, naming the way round, if following `next` from one of `starts` comes back to a name. */
export function expectNoCycle(kind: string, starts: Iterable<string>, next: (name: string) => readonly string[]): void {
  const cleared = new Set<string>();
  const visit = (name: string, way: string[]): void => {
    if (cleared.has(name)) return;
    if (way.includes(name)) {
      const cycle = [...way.slice(way.indexOf(name)), name].join(' -> ');
      throw misuse(`define ${kind} '${name}'`, `${cycle} is a cycle`, 'Remove one of those links');
    }
    for (const other of next(name)) visit(other, [...way, name]);
    cleared.add(name);
  };
  for (const name of starts) visit(name, []);
}
