// Edits of a TypeScript file that an earlier run wrote.
import path from 'node:path';
import type { ImportDeclaration, ImportSpecifier, Node } from '@babel/types';
import { parentOf } from '../../syntax/tree.js';
import { isVariable } from '../../syntax/variables.js';
import { afterRemark, lineStart } from '../../workspace/edits.js';
import type { Edit, Insertion } from '../../workspace/edits.js';
import { quoted } from '../../workspace/paths.js';
import { parseModule } from '../check/syntax.js';
import { Imports } from '../emit/imports.js';
import type { WrittenFile } from './written-file.js';

export const asEdit = ({ at, text }: Insertion): Edit => ({ start: at, end: at, text });

/** Takes a range out, and its lines too if it has them to itself. */
export function removalOf(text: string, start: number, end: number): Edit {
  const from = lineStart(text, start);
  const rest = /^[ \t]*\r?\n/.exec(text.slice(end))?.[0];
  return rest && !text.slice(from, start).trim()
    ? { start: from, end: end + rest.length, text: '' }
    : { start, end, text: '' };
}

/** Takes one item out of a list with commas. Comments beside it stay. */
export function removalFrom(text: string, items: readonly (Node | null)[], item: Node): Edit {
  const [start, end] = [item.start ?? 0, item.end ?? 0];
  const comma = /^[ \t]*,[ \t]*/.exec(text.slice(end))?.[0];
  if (comma) return removalOf(text, start, end + comma.length);
  const before = items[items.indexOf(item) - 1]?.end ?? start;
  return /^\s*,\s*$/.test(text.slice(before, start)) ? { start: before, end, text: '' } : { start, end, text: '' };
}

const importedNameOf = ({ imported }: ImportSpecifier): string =>
  imported.type === 'Identifier' ? imported.name : imported.value;

export class WrittenModule {
  private parsed: { text: string; nodes: Node[] } | undefined;

  constructor(readonly source: WrittenFile) {}

  /** All of them, as the text is now. An edit makes them stale. */
  get nodes(): Node[] {
    const { source } = this;
    if (this.parsed?.text === source.text) return this.parsed.nodes;
    const parsed = parseModule(source.text);
    if ('reason' in parsed) throw source.unreadableAt(parsed.at, parsed.reason);
    return (this.parsed = parsed).nodes;
  }

  textOf(node: Node): string {
    return this.source.text.slice(node.start ?? 0, node.end ?? 0);
  }

  replace(node: Node, text: string): void {
    this.source.edit([{ start: node.start ?? 0, end: node.end ?? 0, text }]);
  }

  /** Its name in this file, if it is imported. `from` is a package or an absolute path. */
  localNameOf(name: string, from: string): string | undefined {
    return this.specifierOf(name, from)?.local.name;
  }

  /** The TypeScript file beside this one from which it imports the name. */
  fileOf(name: string): string | undefined {
    const request = this.imports.find(({ specifiers }) =>
      specifiers.some((one) => one.type === 'ImportSpecifier' && importedNameOf(one) === name),
    )?.source.value;
    return request?.startsWith('.')
      ? `${path.resolve(path.dirname(this.source.file), request).replace(/\.[jt]s$/, '')}.ts`
      : undefined;
  }

  /** Gives the name to use, which is another if the file has something else under this one. */
  addImport(name: string, from: string): string {
    const known = this.localNameOf(name, from);
    if (known) return known;
    let local = name;
    for (let count = 2; this.declares(local); count++) local = `${name}${count}`;
    const clause = local === name ? name : `${name} as ${local}`;
    const names = this.importsFrom(from).flatMap(({ specifiers }) =>
      specifiers.filter((one) => one.type === 'ImportSpecifier'),
    );
    const next = names.find((one) => importedNameOf(one) > name);
    const beside = next ?? names.at(-1);
    this.source.edit([asEdit(beside ? this.besideName(beside, clause, !!next) : this.newImport(clause, from))]);
    return local;
  }

  /** Whether it has a variable of this name, in any scope. */
  declares(name: string): boolean {
    return this.nodes.some((node) => isVariable(node) && node.name === name);
  }

  /** Adds a statement at the end. */
  append(statement: string): void {
    const at = this.source.text.trimEnd().length;
    this.source.edit([asEdit({ at, text: `\n\n${statement}` })]);
  }

  /** Whether the file names the import anywhere else. */
  usesImport(local: string): boolean {
    const isUse = (node: Node): boolean =>
      node.type === 'Identifier' &&
      node.name === local &&
      (isVariable(node) || parentOf(node)?.type.startsWith('TS') === true) &&
      parentOf(node)?.type !== 'ImportSpecifier';
    return this.nodes.some(isUse);
  }

  removeImportIfUnused(name: string, from: string): void {
    const specifier = this.specifierOf(name, from);
    if (!specifier || this.usesImport(specifier.local.name)) return;
    const { specifiers, start, end } = parentOf(specifier) as ImportDeclaration;
    const { text } = this.source;
    this.source.edit([
      specifiers.length > 1 ? removalFrom(text, specifiers, specifier) : removalOf(text, start ?? 0, end ?? 0),
    ]);
  }

  private get imports(): ImportDeclaration[] {
    return this.nodes.filter((node) => node.type === 'ImportDeclaration');
  }

  private importsFrom(from: string): ImportDeclaration[] {
    const bare = (file: string): string => file.replace(/\.[jt]s$/, '');
    const targetOf = (request: string): string =>
      request.startsWith('.') ? path.resolve(path.dirname(this.source.file), request) : request;
    return this.imports.filter((one) => one.importKind !== 'type' && bare(targetOf(one.source.value)) === bare(from));
  }

  private specifierOf(name: string, from: string): ImportSpecifier | undefined {
    return this.importsFrom(from)
      .flatMap(({ specifiers }) => specifiers)
      .find((one): one is ImportSpecifier => one.type === 'ImportSpecifier' && importedNameOf(one) === name);
  }

  private besideName({ start, end }: Node, clause: string, isBefore: boolean): Insertion {
    const { text } = this.source;
    const indent = text.slice(lineStart(text, start ?? 0), start ?? 0);
    const gap = indent.trim() ? ' ' : `\n${indent}`;
    return isBefore ? { at: start ?? 0, text: `${clause},${gap}` } : { at: end ?? 0, text: `,${gap}${clause}` };
  }

  private newImport(clause: string, from: string): Insertion {
    const last = this.imports.at(-1);
    const request = quoted(new Imports(this.source.file).requestOf(from), last && this.textOf(last.source).charAt(0));
    const statement = `import { ${clause} } from ${request};`;
    return last
      ? { at: afterRemark(this.source.text, last.end ?? 0), text: `\n${statement}` }
      : { at: 0, text: `${statement}\n` };
  }
}
