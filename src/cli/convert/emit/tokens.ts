// The file of typed tokens for the AngularJS services that screens inject. It is only ever added to.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { ClassDeclaration } from '@babel/types';
import type { FileChange } from '../../workspace/changes.js';
import { insert } from '../../workspace/edits.js';
import type { App, Registration } from '../../model/app.js';
import { groupBy } from '../../group-by.js';
import { scriptOf } from '../../syntax/script.js';
import { readTextFile } from '../../workspace/text-file.js';
import type { TextFile } from '../../workspace/text-file.js';
import { parentOf } from '../../syntax/tree.js';
import { claimName, constantCase, pascalCase, quoted } from '../../syntax/names.js';
import { injectionOf } from '../decide/injections.js';
import type { TokenImport } from '../read/moved-services.js';
import { formatCode } from './format.js';
import { Imports } from './imports.js';
import { interfaceBodyOf } from './service-type.js';
import type { TypeLookup } from './type-lookup.js';

const heading =
  "// Tokens for the AngularJS services that screens inject. 'borderpost migrate' adds to this file and keeps your edits.\n";

/** A token's type, with what the file needs in order to name it. */
interface TokenType {
  type: string;
  declaration?: string;
  imported?: [name: string, from: string];
}

/** The file of a service that is an exported TypeScript class, and so has its type already. */
export function classFileOf(app: App, { kind, injectable }: Registration): string | undefined {
  const node = injectable?.node;
  if (kind !== 'service' || node?.type !== 'ClassDeclaration' || !node.id || node.typeParameters) return undefined;
  const statement = parentOf(node);
  const file = path.join(app.root, scriptOf(node).file);
  const isExported = statement?.type === 'ExportNamedDeclaration' && parentOf(statement)?.type === 'Program';
  return isExported && file.endsWith('.ts') ? file : undefined;
}

export class Tokens {
  private readonly before: TextFile | undefined;
  private readonly byService = new Map<string, string>();
  private readonly taken: Set<string>;
  private readonly hasImport: boolean;
  private readonly added = new Map<string, TokenType>();
  private readonly registrations: Map<string, Registration[]>;

  constructor(
    readonly file: string,
    private readonly app: App,
    private readonly types: TypeLookup,
  ) {
    this.before = existsSync(file) ? readTextFile(file) : undefined;
    const text = this.before?.text ?? '';
    for (const [, token = '', service = ''] of text.matchAll(
      /^export const ([\w$]+)[^=]*=\s*legacyToken\b[^'"]*['"]([^'"]+)/gm,
    )) {
      this.byService.set(service, token);
    }
    this.taken = new Set(text.replace(/\/\/.*/g, '').match(/[\w$]+/g));
    this.hasImport = this.taken.has('legacyToken');
    const services = app.registrations.filter(({ kind }) => /^(service|factory|value|constant)$/.test(kind));
    this.registrations = groupBy(services, ({ name }) => name);
  }

  /** What a class injects in the place of this name. */
  referTo(service: string): TokenImport {
    return injectionOf(this.app, service) ?? { name: this.tokenFor(service), from: this.file };
  }

  /** Its token in this file, which leads to AngularJS. */
  tokenFor(service: string): string {
    const known = this.byService.get(service);
    if (known) return known;
    const token = claimName(this.taken, constantCase(service), `${constantCase(service)}_SERVICE`);
    this.added.set(service, this.typeOf(service));
    this.byService.set(service, token);
    return token;
  }

  /** The file with every token that was asked for, to check the screens against. */
  wholeText(): string {
    return this.textWith(...this.sourcesFor([...this.added]));
  }

  /** Adds the tokens of these services, which are those of the screens that will be written. */
  async change(services: ReadonlySet<string>): Promise<FileChange | undefined> {
    const { file, before } = this;
    const wanted = [...this.added].filter(([service]) => services.has(service));
    if (!wanted.length) return undefined;
    const [imports, added] = this.sourcesFor(wanted);
    return { file, before, text: this.textWith(await formatCode(imports, file), await formatCode(added, file)) };
  }

  private sourcesFor(tokens: [service: string, TokenType][]): [imports: string, added: string] {
    const imports = new Imports(this.file);
    if (!this.hasImport) imports.add('legacyToken', 'borderpost/angular');
    const statements = tokens.map(([service, { type, declaration = '', imported }]) => {
      if (imported) imports.add(...imported);
      return `${declaration}export const ${this.byService.get(service)} = legacyToken<${type}>(${quoted(service)});\n`;
    });
    return [String(imports), statements.join('\n')];
  }

  private textWith(imports: string, added: string): string {
    if (!this.before) return `${heading}${imports}\n${added}`;
    const { text } = this.before;
    return insert(text, [
      { at: Math.max(0, text.search(/^import\b/m)), text: imports },
      { at: text.length, text: `\n${added}` },
    ]);
  }

  private typeOf(service: string): TokenType {
    if (service === '$rootScope') return this.importType('ScreenScope', 'borderpost/angular');
    const [registration] = this.registrations.get(service) ?? [];
    const classFile = registration && classFileOf(this.app, registration);
    if (classFile && this.types.isClean(classFile))
      return this.importType((registration.injectable?.node as ClassDeclaration).id?.name as string, classFile);
    const body = registration && interfaceBodyOf(this.app, registration);
    if (!body) return { type: 'any' };
    // An interface with the name of a global one, such as Storage, would hide it.
    const type = claimName(
      this.taken,
      pascalCase(service).replace(/^(Record|Object|Array|Promise)$/, '$1Service'),
      `${pascalCase(service)}Service`,
    );
    return { type, declaration: `export interface ${type} {\n${body}\n}\n` };
  }

  private importType(name: string, from: string): TokenType {
    const type = claimName(this.taken, name);
    return { type, imported: [`type ${name}${type === name ? '' : ` as ${type}`}`, from] };
  }
}
