import path from 'node:path';
import { requestFor } from '../../workspace/paths.js';
import { byText } from '../../workspace/lines.js';
import { quoted } from '../../syntax/names.js';

/** The import statements of one new file. */
export class Imports {
  private readonly named = new Map<string, Set<string>>();
  private readonly others: [request: string, clause: string][] = [];

  constructor(private readonly file: string) {}

  /** `from` is a package or an absolute path. `name` may be `a as b` or `type A`. */
  add(name: string, from: string): string {
    const request = this.requestOf(from);
    this.named.set(request, (this.named.get(request) ?? new Set<string>()).add(name));
    return name;
  }

  /** For a default or a namespace import. */
  addClause(clause: string, from: string): void {
    this.others.push([this.requestOf(from), clause]);
  }

  requestOf(from: string): string {
    return path.isAbsolute(from) ? requestFor(path.dirname(this.file), from).replace(/(\.d)?\.tsx?$/, '') : from;
  }

  toString(): string {
    const lists = [...this.named].flatMap(([request, names]) => {
      const sorted = [...names].sort(byText);
      const types = sorted.filter((name) => name.startsWith('type ')).map((name) => name.slice('type '.length));
      const values = sorted.filter((name) => !name.startsWith('type '));
      return [
        ...(values.length ? [[request, `{ ${values.join(', ')} }`]] : []),
        ...(types.length ? [[request, `type { ${types.join(', ')} }`]] : []),
      ] as [string, string][];
    });
    return [...lists, ...this.others]
      .sort(([a], [b]) => Number(a.startsWith('.')) - Number(b.startsWith('.')) || byText(a, b))
      .map(([request, clause]) => `import ${clause} from ${quoted(request)};\n`)
      .join('');
  }
}
