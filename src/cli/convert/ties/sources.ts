// The scripts of the Angular side as they are now. They may lie outside the scanned folder, so the scan lacks them.
import { statSync } from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import { bindingOf } from '../../syntax/scope.js';
import { parseScript, scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { isMemberAccess, usesOf } from '../../syntax/variables.js';
import type { FileChange } from '../../workspace/changes.js';
import { slashed } from '../../workspace/paths.js';
import { decodeText, readTextFile } from '../../workspace/text-file.js';
import type { TextFile } from '../../workspace/text-file.js';
import { UnreadableFile } from '../../workspace/unreadable-file.js';
import { literalTextOf } from '../read/directive-element.js';

/** `request` is what follows `from`. */
export interface Imported {
  name: string;
  request: string;
}

const nameOf = (node: Node): string => (node.type === 'Identifier' ? node.name : (literalTextOf(node) ?? ''));

/** What an expression was imported as, under any local name and through a namespace. */
export function importAt(node: Node): Imported | undefined {
  const local = isMemberAccess(node) ? unwrap(node.object) : node;
  const specifier = local.type === 'Identifier' ? bindingOf(local)?.declaration : undefined;
  const statement = specifier && parentOf(specifier);
  if (statement?.type !== 'ImportDeclaration') return undefined;
  const request = statement.source.value;
  if (local !== node)
    return specifier?.type === 'ImportNamespaceSpecifier' ? { name: keyOf(node) ?? '', request } : undefined;
  return specifier?.type === 'ImportSpecifier' ? { name: nameOf(specifier.imported), request } : undefined;
}

/** The requests that are left once the types are gone. */
export function requestsOf({ ast, calls }: Script): { request: string; node: Node }[] {
  const isUsed = ({ local }: { local: Node }): boolean => {
    const binding = local.type === 'Identifier' ? bindingOf(local) : undefined;
    return !binding || usesOf(binding).length > 0;
  };
  const statements = ast.program.body.flatMap((node) => {
    if (node.type === 'ImportDeclaration')
      return node.importKind !== 'type' && (!node.specifiers.length || node.specifiers.some(isUsed)) ? node.source : [];
    const isExport = node.type === 'ExportNamedDeclaration' || node.type === 'ExportAllDeclaration';
    return isExport && node.source && node.exportKind !== 'type' ? node.source : [];
  });
  const lazy = calls.flatMap(({ callee, arguments: [first] }) => (callee.type === 'Import' && first ? first : []));
  return [...statements, ...lazy].flatMap((node) => {
    const request = literalTextOf(unwrap(node));
    return request ? { request, node } : [];
  });
}

/** All paths are absolute, but a script's `file` is from the app's folder, as in the scan. */
export class Sources {
  private readonly scripts = new Map<string, Script | UnreadableFile>();
  private readonly planned: Map<string, string>;

  /** `planned` has changes that are not on the disk yet. */
  constructor(
    private readonly root: string,
    planned: readonly FileChange[] = [],
  ) {
    this.planned = new Map(planned.map(({ file, text }) => [file, text]));
  }

  nameOf(file: string): string {
    return slashed(path.relative(this.root, file));
  }

  pathOf(node: Node): string {
    return path.resolve(this.root, scriptOf(node).file);
  }

  textOf(file: string): TextFile | UnreadableFile {
    const planned = this.planned.get(file);
    if (planned !== undefined) return decodeText(Buffer.from(planned));
    return this.has(file)
      ? unlessUnreadable(() => readTextFile(file))
      : new UnreadableFile(file, 'there is no such file', 'Restore it');
  }

  scriptOf(file: string): Script | UnreadableFile {
    if (!this.scripts.has(file)) {
      const text = this.textOf(file);
      const parse = (source: TextFile) => unlessUnreadable(() => parseScript(this.nameOf(file), source));
      this.scripts.set(file, text instanceof UnreadableFile ? text : parse(text));
    }
    return this.scripts.get(file) as Script | UnreadableFile;
  }

  /** The script that a relative request leads to. */
  resolve(from: string, request: string): string | undefined {
    if (!request.startsWith('.')) return undefined;
    const base = path.resolve(path.dirname(from), request.replace(/\.[jt]s$/, ''));
    const candidates = [`${base}.ts`, `${base}.js`, path.join(base, 'index.ts'), path.join(base, 'index.js')];
    return candidates.find((file) => this.has(file));
  }

  /** What a variable is declared with, in whichever file. */
  valueOf(node: Node): Node | undefined {
    const imported = importAt(node);
    if (imported) return this.exported(this.resolve(this.pathOf(node), imported.request), imported.name);
    const declaration = node.type === 'Identifier' ? bindingOf(node)?.declaration : undefined;
    return declaration?.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined;
  }

  /** The value of an exported variable, also through files that export it again. */
  exported(file: string | undefined, name: string, seen = new Set<string>()): Node | undefined {
    if (!file || seen.has(`${file} ${name}`)) return undefined;
    seen.add(`${file} ${name}`);
    const script = this.scriptOf(file);
    for (const node of script instanceof UnreadableFile ? [] : script.ast.program.body) {
      const from = (request: string, as: string) => this.exported(this.resolve(file, request), as, seen);
      const inAll = node.type === 'ExportAllDeclaration' && from(node.source.value, name);
      if (inAll) return inAll;
      if (node.type !== 'ExportNamedDeclaration') continue;
      const declarators = node.declaration?.type === 'VariableDeclaration' ? node.declaration.declarations : [];
      const value = declarators.find(({ id }) => nameOf(id) === name)?.init;
      if (value) return unwrap(value);
      const specifier = node.specifiers.find(({ exported }) => nameOf(exported) === name);
      if (specifier?.type !== 'ExportSpecifier') continue;
      const again = node.source
        ? { name: specifier.local.name, request: node.source.value }
        : importAt(specifier.local);
      return again ? from(again.request, again.name) : this.valueOf(specifier.local);
    }
    return undefined;
  }

  private has(file: string): boolean {
    return this.planned.has(file) || !!statSync(file, { throwIfNoEntry: false })?.isFile();
  }
}

function unlessUnreadable<T>(read: () => T): T | UnreadableFile {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnreadableFile) return error;
    throw error;
  }
}
