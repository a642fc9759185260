// A new file that is put together from fixed text, imported names and pieces of the app's start-up code.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { Unknown, isDataRecord } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { isIdentifierName, quoted } from '../../syntax/names.js';
import type { Binding } from '../../syntax/scope.js';
import { textOf } from '../../syntax/script.js';
import { unwrap } from '../../syntax/tree.js';
import { contains, isCall, variablesIn } from '../../syntax/variables.js';
import type { Place } from '../../workspace/lines.js';
import { remainingUsesOfAngular } from '../analyse/angular-functions.js';
import { findFreeVariables } from '../analyse/free-variables.js';
import type { FreeVariables } from '../analyse/free-variables.js';
import { injectionOf } from '../decide/injections.js';
import type { Tie } from '../decide/ties.js';
import { printAngularFunction } from '../emit/class/angular-functions.js';
import { printParts } from '../emit/class/print-parts.js';
import type { Print } from '../emit/class/print-parts.js';
import { printerWith } from '../emit/class/print.js';
import { ModuleWriter } from '../emit/module-writer.js';
import type { TypeLookup } from '../emit/type-lookup.js';
import type { TwinLookup } from '../libraries/twin.js';
import type { ControllerShape } from '../read/controller-shape.js';
import type { TokenImport } from '../read/moved-services.js';
import { asTies, tie } from '../decide/tie.js';

/** `inside` is a block without its braces. */
export type Code = string | Node | TokenImport | { inside: Node } | Code[];

export const joined = (items: Code[], separator = ', '): Code =>
  items.map((item, index) => (index ? [separator, item] : item));

export const keyText = (key: string): string => (isIdentifierName(key) ? key : quoted(key));

export const objectOf = (entries: Code[]): Code => [entries.length > 2 ? '{\n' : '{ ', joined(entries), ' }'];

export const isKnown = (data: Data): boolean =>
  !(data instanceof Unknown) && (typeof data !== 'object' || !data || Object.values(data).every(isKnown));

/** For data that `isKnown`. */
export function dataText(data: Data): string {
  if (Array.isArray(data)) return `[${data.map(dataText).join(', ')}]`;
  if (!isDataRecord(data)) return typeof data === 'string' ? quoted(data) : String(data);
  const entries = Object.entries(data).map(([key, value]) => `${keyText(key)}: ${dataText(value)}`);
  return `{ ${entries.join(', ')} }`;
}

/** It keeps a new file's name apart from a legacy file's while the two are in one folder. */
export const newFileMark = '.ejected';

export class NewModule {
  readonly statements: Code[] = [];
  /** The variables around the moved code that the new code declares, or has replaced. */
  readonly provided = new Set<Binding>();
  readonly replacements = new Map<Node, Code>();
  readonly ties: Tie[] = [];

  constructor(
    private readonly app: App,
    readonly file: string,
    readonly place: Place,
    private readonly dialogs: TwinLookup,
  ) {}

  /** All of the app's code that it holds. */
  get roots(): Node[] {
    const nodesIn = (code: Code): Node[] => {
      if (typeof code === 'string' || 'from' in code) return [];
      return Array.isArray(code) ? code.flatMap(nodesIn) : ['inside' in code ? code.inside : code];
    };
    return [...new Set(nodesIn(this.statements))];
  }

  /** Call it once the statements are complete. */
  findTies(): Tie[] {
    const { code, blockers, dialogs } = this.freeVariables();
    const names = code.flatMap((node) => ('id' in node && node.id?.type === 'Identifier' ? node.id : []));
    const repeated = names.filter((one, index) => names.findIndex(({ name }) => name === one.name) < index);
    // A helper is copied to the top of the file, where nothing is injected.
    const stranded = [...variablesIn(code)].flatMap(([binding, [use]]) =>
      binding && use && this.provided.has(binding) ? use : [],
    );
    const isReplaced = (node: Node): boolean => [...this.replacements.keys()].some((one) => contains(one, node));
    return [
      ...this.ties,
      ...dialogs.ties,
      ...asTies(path.basename(this.place.file), blockers),
      ...[...repeated, ...stranded].map((node) => tie('tie-script', node, node.name)),
      ...remainingUsesOfAngular([...this.roots, ...code])
        .filter((node) => !isReplaced(node))
        .map((node) => tie('tie-global', node, textOf(node))),
    ];
  }

  text(types: TypeLookup): string {
    const { roots } = this;
    const freeVariables = this.freeVariables();
    const writer = new ModuleWriter(this.file, roots, freeVariables, types, {
      referTo: (name) => injectionOf(this.app, name) as TokenImport,
    });
    const print: Print = printerWith({
      adaptations: freeVariables.adaptations,
      requestAt: writer.requestAt,
      rewrite: (node) => {
        // A legacy file names a screen in a way that keeps its own compiler from following.
        const [given] = isCall(node) && node.callee.type === 'Import' ? node.arguments : [];
        const request = given && unwrap(given).type === 'StringLiteral' && writer.requestAt(unwrap(given), print);
        if (request) return `import(${quoted(request.replace(/\.ts$/, ''))})`;
        const replacement = this.replacements.get(node);
        return replacement === undefined ? printAngularFunction(node, print, writer.use) : write(replacement);
      },
    });
    const write = (code: Code): string => {
      if (typeof code === 'string') return code;
      if (Array.isArray(code)) return code.map(write).join('');
      if ('inside' in code)
        return printParts(code.inside, print, (code.inside.start ?? 0) + 1, (code.inside.end ?? 0) - 1);
      if (!('from' in code)) return print(code);
      // No name stands for the request itself, as in `import()`.
      return code.name
        ? writer.use(code.name, code.from).replace(/^type /, '')
        : quoted(writer.imports.requestOf(code.from));
    };
    return writer.textWith(...this.statements.map(write));
  }

  private freeVariables(): FreeVariables {
    const parameters = [...this.provided].map((binding) => ({ binding }));
    return findFreeVariables(this.app, { roots: this.roots, parameters } as ControllerShape, true, this.dialogs);
  }
}

/** All the new files of one app. */
export class NewModules {
  readonly all: NewModule[] = [];

  constructor(
    private readonly app: App,
    private readonly side: AngularSide,
    /** Gives the twins of the dialogs that hooks open. */
    private readonly dialogs: TwinLookup,
  ) {}

  /** In the feature's folder, and named after the legacy file: `orders.module.js` gives `orders.states.ts`. */
  beside(place: Place, kind: string): NewModule {
    const legacy = path.join(this.app.root, place.file);
    const [stem = ''] = path.basename(legacy).split('.');
    const isVague = /^(index|module|config|routes?|router|states?)$/i.test(stem);
    const name = isVague && place.file.includes('/') ? path.basename(path.dirname(legacy)) : stem;
    return this.at(this.side.folderFor(legacy), name, kind, place);
  }

  at(folder: string, name: string, kind: string, place: Place): NewModule {
    for (let count = 1; ; count++) {
      const file = path.join(folder, `${name}${count > 1 ? `-${count}` : ''}${newFileMark}.${kind}.ts`);
      if (existsSync(file) || this.all.some((one) => one.file === file)) continue;
      this.all.push(new NewModule(this.app, file, place, this.dialogs));
      return this.all.at(-1) as NewModule;
    }
  }
}
