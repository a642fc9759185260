// The file of typed tokens for the AngularJS services that screens inject. It is only ever added to.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { FileChange } from '../../workspace/changes.js';
import { insert } from '../../workspace/edits.js';
import type { App, Registration } from '../../model/app.js';
import { scriptOf } from '../../syntax/script.js';
import { readTextFile } from '../../workspace/text-file.js';
import type { TextFile } from '../../workspace/text-file.js';
import { parentOf } from '../../syntax/tree.js';
import { claimName, constantCase, pascalCase, quoted } from '../names.js';
import type { Checker } from '../check/checker.js';
import { formatCode } from './format.js';
import { Imports } from './imports.js';
import { interfaceBodyOf } from './service-type.js';

const libraryTypes = new Map([
  ['$http', ['IHttpService', 'angular']],
  ['$interval', ['IIntervalService', 'angular']],
  ['$location', ['ILocationService', 'angular']],
  ['$log', ['ILogService', 'angular']],
  ['$q', ['IQService', 'angular']],
  ['$timeout', ['ITimeoutService', 'angular']],
  ['$rootScope', ['ScreenScope', 'borderpost/angular']],
  ['$state', ['StateService', '@uirouter/core']],
]);

const heading =
  "// Tokens for the AngularJS services that screens inject. 'borderpost migrate' adds to this file and keeps your edits.\n";

export class Tokens {
  private readonly before: TextFile | undefined;
  private readonly byService = new Map<string, string>();
  private readonly taken: Set<string>;
  private readonly imports: Imports;
  private readonly added: string[] = [];

  constructor(
    readonly file: string,
    private readonly app: App,
    private readonly checker: Checker,
  ) {
    this.before = existsSync(file) ? readTextFile(file) : undefined;
    const text = this.before?.text ?? '';
    for (const [, token = '', service = ''] of text.matchAll(
      /^export const ([\w$]+)[^=]*=\s*legacyToken\b[^'"]*['"]([^'"]+)/gm,
    )) {
      this.byService.set(service, token);
    }
    this.taken = new Set(text.replace(/\/\/.*/g, '').match(/[\w$]+/g));
    this.imports = new Imports(file);
    if (!this.taken.has('legacyToken')) this.imports.add('legacyToken', 'borderpost/angular');
  }

  tokenFor(service: string): string {
    const known = this.byService.get(service);
    if (known) return known;
    const token = claimName(this.taken, constantCase(service), `${constantCase(service)}_SERVICE`);
    const { type, declaration = '' } = this.typeOf(service);
    this.added.push(`${declaration}export const ${token} = legacyToken<${type}>(${quoted(service)});\n`);
    this.byService.set(service, token);
    return token;
  }

  async change(): Promise<FileChange | undefined> {
    const { file, before } = this;
    if (!this.added.length) return undefined;
    const [imports, added] = [
      await formatCode(String(this.imports), file),
      await formatCode(this.added.join('\n'), file),
    ];
    if (!before) return { file, text: `${heading}${imports}\n${added}` };
    const firstImport = Math.max(0, before.text.search(/^import\b/m));
    const end = before.text.length;
    return {
      file,
      before,
      text: insert(before.text, [
        { at: firstImport, text: imports },
        { at: end, text: `\n${added}` },
      ]),
    };
  }

  private typeOf(service: string): { type: string; declaration?: string } {
    const [libraryType, library = ''] = libraryTypes.get(service) ?? [];
    if (libraryType && this.checker.hasTypes(library, this.file))
      return { type: this.importType(libraryType, library) };
    const registration = this.app.registrations.find(
      ({ name, kind }) => name === service && /^(service|factory|value|constant)$/.test(kind),
    );
    const imported = registration && this.importClass(registration);
    const body = registration && !imported ? interfaceBodyOf(this.app, registration) : undefined;
    if (!body) return { type: imported ?? 'any' };
    // An interface with the name of a global one, such as Storage, would hide it.
    const type = claimName(
      this.taken,
      pascalCase(service).replace(/^(Record|Object|Array|Promise)$/, '$1Service'),
      `${pascalCase(service)}Service`,
    );
    return { type, declaration: `export interface ${type} {\n${body}\n}\n` };
  }

  private importType(name: string, from: string): string {
    const type = claimName(this.taken, name);
    this.imports.add(`type ${name}${type === name ? '' : ` as ${type}`}`, from);
    return type;
  }

  /** A service that is an exported TypeScript class has its type already. */
  private importClass({ kind, injectable }: Registration): string | undefined {
    const node = injectable?.node;
    if (kind !== 'service' || node?.type !== 'ClassDeclaration' || !node.id || node.typeParameters) return undefined;
    const statement = parentOf(node);
    const file = path.join(this.app.root, scriptOf(node).file);
    const isExported = statement?.type === 'ExportNamedDeclaration' && parentOf(statement)?.type === 'Program';
    return isExported && file.endsWith('.ts') && this.checker.isClean(file)
      ? this.importType(node.id.name, file)
      : undefined;
  }
}
