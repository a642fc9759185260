// The screens of one run, with their names and their text before the checks.
import path from 'node:path';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import { isTypeScript } from '../../setup/angular-side.js';
import type { AngularSide } from '../../setup/angular-side.js';
import type { FreeVariables } from '../analyse/free-variables.js';
import type { ScreenDraft } from './screen-draft.js';
import { screenNamer } from './naming.js';
import type { ScreenFiles } from './naming.js';
import { screenSource } from './screen-file.js';
import { classFileOf } from './tokens.js';
import type { Tokens } from './tokens.js';
import type { TypeLookup } from './type-lookup.js';

export interface Screen {
  draft: ScreenDraft;
  files: ScreenFiles;
  /** Those whose tokens it injects. */
  services: Set<string>;
  blockers: Diagnostic[];
}

/** The app's TypeScript files that the moved code and its tokens may import. */
export function importedSources(app: App, moved: { injects?: string[]; freeVariables?: FreeVariables }[]): string[] {
  const injected = new Set(moved.flatMap(({ injects }) => injects ?? []));
  const ofServices = app.registrations
    .filter(({ name }) => injected.has(name))
    .flatMap((one) => classFileOf(app, one) ?? []);
  const imported = moved.flatMap(({ freeVariables }) => freeVariables?.imports.map(({ from }) => from) ?? []);
  return [...new Set([...ofServices, ...imported.filter((file) => path.isAbsolute(file) && isTypeScript(file))])];
}

export class ScreenSet {
  readonly all: Screen[] = [];
  /** The screens of one template, by the text that they would have in the files of the first. */
  private readonly byTemplate = new Map<string, { files: ScreenFiles; byText: Map<string, Screen> }>();
  private readonly name: ReturnType<typeof screenNamer>;

  /** It puts the screens' files into `texts`. */
  constructor(
    app: App,
    side: AngularSide,
    private readonly tokens: Tokens,
    private readonly types: TypeLookup,
    private readonly texts: Map<string, string>,
  ) {
    this.name = screenNamer(app.root, side);
  }

  /** Views that come out the same share one screen. */
  screenFor(draft: ScreenDraft): Screen {
    const { html, islandsModule } = draft.template;
    const key = [draft.source.template.file, draft.source.template.line, html, islandsModule].join('\0');
    const alike = this.byTemplate.get(key);
    const services = new Set<string>();
    let files: ScreenFiles | undefined;
    try {
      const asFirst = alike && this.print(draft, alike.files, new Set());
      const same = asFirst && alike.byText.get(asFirst);
      if (same) return same;
      files = this.name(draft.source);
      const text = this.print(draft, files, services);
      const screen = this.add({ draft, files, services, blockers: [] });
      this.texts.set(files.component, text).set(files.template, html);
      if (islandsModule) this.texts.set(files.islands, islandsModule);
      const group = alike ?? { files, byText: new Map<string, Screen>() };
      group.byText.set(asFirst ?? text, screen);
      this.byTemplate.set(key, group);
      return screen;
    } catch (error) {
      const blockers = [diagnose('converter-failed', draft.source.view, String(error))];
      return this.add({ draft, files: files ?? this.name(draft.source), services, blockers });
    }
  }

  private add(screen: Screen): Screen {
    this.all.push(screen);
    return screen;
  }

  private print(draft: ScreenDraft, files: ScreenFiles, services: Set<string>): string {
    const referTo: Tokens['referTo'] = (service) => {
      services.add(service);
      return this.tokens.referTo(service);
    };
    return screenSource(draft, files, { referTo }, this.types);
  }
}
