import path from 'node:path';

/** Adds to the list that a map holds under a key. */
export function addTo<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

function sharedStart(a: readonly string[], b: readonly string[]): number {
  const differs = a.findIndex((part, index) => part !== b[index]);
  return differs < 0 ? a.length : differs;
}

function best<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scores = items.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b), 0);
  return items.filter((_item, index) => scores[index] === top);
}

/** The items whose files share the most folders with `from`. */
export function nearestTo<T>(from: string, items: readonly T[], fileOf: (item: T) => string): readonly T[] {
  return items.length < 2 ? items : best(items, (item) => sharedStart(fileOf(item).split('/'), from.split('/')));
}

const endsOf = (file: string): string[] => file.toLowerCase().split('/').reverse();

/** Finds the app's files by paths whose base is known only to a server or a bundler. */
export class FileIndex {
  readonly #files: ReadonlySet<string>;
  /** By the last part of their paths, and by the last two, in lower case. */
  readonly #byEnd = new Map<string, string[]>();

  constructor(
    files: readonly string[],
    readonly rootName: string,
  ) {
    this.#files = new Set(files);
    for (const file of files) {
      const [name = '', folder = rootName.toLowerCase()] = endsOf(file);
      for (const end of [name, `${folder}/${name}`]) addTo(this.#byEnd, end, file);
    }
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  /** The file that `request` names from the folder of `from`, or from the nearest folder above that has one. */
  above(from: string, request: string): string | undefined {
    for (let folder = path.posix.dirname(from); ; folder = path.posix.dirname(folder)) {
      const file = path.posix.join(folder, request);
      if (this.has(file)) return file;
      if (folder === '.') return undefined;
    }
  }

  /** The files that end most like `request`, in name and folder at least. Several mean that it is ambiguous. */
  endingLike(from: string, request: string): readonly string[] {
    const ends = endsOf(path.posix.normalize(request).replace(/^(\.{0,2}\/)+/, ''));
    const candidates = this.#byEnd.get(ends.slice(0, 2).reverse().join('/')) ?? [];
    const longest = best(candidates, (file) => sharedStart(ends, endsOf(`${this.rootName}/${file}`)));
    return nearestTo(from, longest, (file) => file);
  }
}
