// What the code on the Angular side needs AngularJS for, whichever release or person wrote it.
import path from 'node:path';
import { isCallExpression } from '@babel/types';
import type { App, State } from '../../model/app.js';
import { nodesIn } from '../../model/calls.js';
import { perApp } from '../../model/per-app.js';
import { findAngularSide } from '../../setup/angular-side.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import type { FileChange } from '../../workspace/changes.js';
import { UnreadableFile } from '../../workspace/unreadable-file.js';
import { distinctTies } from '../decide/ties.js';
import type { Tie } from '../decide/ties.js';
import { literalTextOf } from '../read/directive-element.js';
import { movedServicesOf } from '../read/moved-services.js';
import { tiesOfScript } from './code.js';
import { Sources, importAt, requestsOf } from './sources.js';
import { templatesOf, tiesOfComponent, unreadTie } from './templates.js';

/** A script, with the templates of its components. */
export interface WrittenCode {
  ties: Tie[];
  /** The scripts that it imports, by absolute path. */
  imports: string[];
  /** By their names from the app's folder. */
  texts: Map<string, string>;
}

/** Paths are absolute. */
export class WrittenSide {
  private readonly sources: Sources;
  private readonly read = new Map<string, WrittenCode>();
  private readonly entry: string | undefined;

  /** `planned` has changes that are not on the disk yet. */
  constructor(
    private readonly app: App,
    planned: readonly FileChange[] = [],
  ) {
    this.sources = new Sources(app.root, planned);
    this.entry = findAngularSide(app.root)?.entry;
  }

  codeIn(file: string): WrittenCode {
    if (!this.read.has(file)) this.read.set(file, this.readCode(file));
    return this.read.get(file) as WrittenCode;
  }

  /** These files and all that they import, but for what `isApart` picks. */
  reachedFrom(files: string[], isApart: (file: string) => boolean = () => false): string[] {
    const reached = new Set(files);
    for (const file of reached) for (const next of this.codeIn(file).imports) if (!isApart(next)) reached.add(next);
    return [...reached];
  }

  /** With those of what they import. A service that has moved lists its own, as do the files in `apart`. */
  tiesOf(files: string[], apart: ReadonlySet<string> = new Set()): Tie[] {
    const services = new Set([...movedServicesOf(this.app).values()].map(({ from }) => from));
    return this.tiesIn(this.reachedFrom(files, (file) => apart.has(file) || services.has(file) || file === this.entry));
  }

  /** Those of the files themselves. */
  tiesIn(files: string[]): Tie[] {
    return distinctTies(files.flatMap((file) => this.codeIn(file).ties));
  }

  /** Every file that the entry or a state leads to. */
  get files(): string[] {
    const screens = this.app.states.flatMap((state) => this.screensOf(state)).flatMap(({ file }) => file ?? []);
    const services = [...movedServicesOf(this.app).values()].map(({ from }) => from).filter(path.isAbsolute);
    return this.reachedFrom([this.entry ?? [], screens, services].flat());
  }

  /** Each has the name that its state gives. */
  screensOf({ lazy, views }: State): { name: string; file: string | undefined }[] {
    const { app, sources } = this;
    return [
      ...lazy
        .filter(({ key }) => key === 'screen')
        .map(({ file, request, target }) => ({
          name: request,
          file: sources.resolve(path.resolve(app.root, file), request) ?? (target && path.resolve(app.root, target)),
        })),
      ...views.flatMap(({ screen }) => {
        if (typeof screen?.value === 'string') return { name: screen.value, file: this.exportedAs(screen.value) };
        const imported = screen && importAt(unwrap(screen.node));
        return imported
          ? { name: imported.name, file: sources.resolve(sources.pathOf(screen.node), imported.request) }
          : [];
      }),
    ];
  }

  /** The file behind `export const Name = () => import('…')` or `export { Name } from '…'` in the entry. */
  private exportedAs(name: string): string | undefined {
    const { entry, sources } = this;
    const script = entry && sources.scriptOf(entry);
    if (!script || script instanceof UnreadableFile) return undefined;
    const loader = sources.exported(entry, name);
    const call = loader && nodesIn(loader, isCallExpression).find(({ callee }) => callee.type === 'Import');
    const request = literalTextOf(call?.arguments[0]);
    if (call && request) return sources.resolve(sources.pathOf(call), request);
    for (const node of script.ast.program.body) {
      if (node.type !== 'ExportNamedDeclaration') continue;
      const found = node.specifiers.find(({ exported }) => exported.type === 'Identifier' && exported.name === name);
      const from = found && (node.source?.value ?? ('local' in found ? importAt(found.local)?.request : undefined));
      if (from) return sources.resolve(entry, from);
    }
    return undefined;
  }

  /** The names that the entry gives to `provideFilters()`, by which `bpFilter` finds them without AngularJS. */
  private providesFilter(name: string): boolean {
    const script = this.entry && this.sources.scriptOf(this.entry);
    return (!script || script instanceof UnreadableFile ? [] : script.calls).some(
      ({ callee, arguments: [table] }) =>
        importAt(callee)?.name === 'provideFilters' &&
        table?.type === 'ObjectExpression' &&
        table.properties.some((one) => keyOf(one) === name),
    );
  }

  private readCode(file: string): WrittenCode {
    const { app, sources } = this;
    const script = sources.scriptOf(file);
    if (script instanceof UnreadableFile) {
      const ties = [unreadTie({ file: sources.nameOf(file), line: script.line }, script.reason)];
      return { ties, imports: [], texts: new Map() };
    }
    const templates = templatesOf(script, sources);
    const texts = new Map([[script.file, script.text]]);
    for (const { file, text } of templates) if (typeof text === 'string' && !texts.has(file)) texts.set(file, text);
    const ofTemplates = templates
      .flatMap((template) => tiesOfComponent(app, template, sources))
      .filter(({ code, name }) => code !== 'tie-filter' || !this.providesFilter(name));
    return {
      ties: distinctTies([...tiesOfScript(app, script, sources), ...ofTemplates]),
      imports: [...new Set(requestsOf(script).flatMap(({ request }) => sources.resolve(file, request) ?? []))],
      texts,
    };
  }
}

/** As it is on the disk. */
export const writtenSideOf = perApp((app) => new WrittenSide(app));

/** The ties of the views that a state has on Angular already. */
export function tiesOfWrittenScreens(app: App, state: State): Tie[] {
  const side = writtenSideOf(app);
  return side.tiesOf(side.screensOf(state).flatMap(({ file }) => file ?? []));
}

export const islandsAmong = (ties: Tie[]): Tie[] => ties.filter(({ code }) => code === 'tie-island');
