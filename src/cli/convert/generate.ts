// Turns drafts into changes of files: the screens, their tokens and specs, the entry's exports and the states' keys.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AngularSide } from '../setup/angular-side.js';
import type { FileChange } from '../workspace/changes.js';
import { insert } from '../workspace/edits.js';
import type { Insertion } from '../workspace/edits.js';
import type { App, State } from '../model/app.js';
import { parseCode, scriptOf } from '../syntax/script.js';
import type { Script } from '../syntax/script.js';
import { readTextFile } from '../workspace/text-file.js';
import type { ScreenDraft } from './draft.js';
import { kebabCase } from './names.js';
import { addScreen, declarationOf } from './emit/state-edit.js';
import { createChecker } from './check/checker.js';
import { settleTypes } from './check/settle.js';
import { configWithAliases } from './emit/aliases.js';
import { formatCode } from './emit/format.js';
import { filesFor, screenNamer } from './emit/naming.js';
import type { ScreenFiles } from './emit/naming.js';
import { screenSource } from './emit/screen-file.js';
import { specSource } from './emit/spec.js';
import { Tokens } from './emit/tokens.js';

export interface Generated {
  changes: FileChange[];
  /** The new files that each state uses. */
  filesOf: Map<State, string[]>;
}

function editsOf(app: App, insertions: Map<Script, Insertion[]>): FileChange[] {
  return [...insertions].map(([script, list]) => {
    const text = insert(script.text, list);
    // An inline script's page is no program.
    if (!/\.html?$/i.test(script.file)) parseCode(script.file, text);
    return { file: path.join(app.root, script.file), before: script, text };
  });
}

function entryWith({ entry }: AngularSide, lines: Set<string>): FileChange[] {
  if (!lines.size) return [];
  const added = `${[...lines].join('\n')}\n`;
  if (!existsSync(entry)) return [{ file: entry, text: added }];
  const before = readTextFile(entry);
  const gap = /^export \{.*\n$/m.test(before.text.slice(before.text.trimEnd().lastIndexOf('\n'))) ? '' : '\n';
  return [{ file: entry, before, text: insert(before.text, [{ at: before.text.length, text: gap + added }]) }];
}

export async function generate(app: App, side: AngularSide, work: Map<State, ScreenDraft[]>): Promise<Generated> {
  const texts = new Map<string, string>();
  const checker = createChecker(texts);
  const tokens = new Tokens(path.join(path.dirname(side.entry), 'legacy-services.ts'), app, checker);
  const nameScreen = screenNamer(app.root, side);
  const screens = new Map<string, ScreenFiles>();
  const insertions = new Map<Script, Insertion[]>();
  const exportLines = new Set<string>();
  const aliases = new Map([...work.values()].flat().flatMap(({ outside }) => [...outside.aliases]));
  const filesOf = new Map<State, string[]>();

  /** Views that come out the same share one screen. */
  async function screenFor(draft: ScreenDraft): Promise<ScreenFiles> {
    const { html, islandsModule } = draft.template;
    const { file, line } = draft.source.template;
    const sameness = [
      file,
      line,
      html,
      islandsModule,
      screenSource(draft, filesFor(app.root, 'any'), tokens, checker),
    ].join('\0');
    const files = screens.get(sameness) ?? nameScreen(draft.source);
    if (screens.has(sameness)) return files;
    screens.set(sameness, files);
    texts.set(files.component, await formatCode(screenSource(draft, files, tokens, checker), files.component));
    texts.set(files.template, html);
    if (islandsModule) texts.set(files.islands, await formatCode(islandsModule, files.islands));
    return files;
  }

  async function addSpec(state: State, component: string): Promise<string[]> {
    const names = [
      component.replace(/ts$/, 'spec.js'),
      path.join(path.dirname(component), `${kebabCase(state.name)}.screen.spec.js`),
    ];
    const file = names.find((name) => !texts.has(name) && !existsSync(name));
    const source = file && specSource(app, side, state, file);
    if (source) texts.set(file, await formatCode(source, file));
    return source ? [file] : [];
  }

  for (const [state, drafts] of work) {
    const used: string[] = [];
    for (const draft of drafts) {
      const { view } = draft.source;
      const { component, template, islands, className } = await screenFor(draft);
      const script = scriptOf(declarationOf(view) as never);
      const { screen, exportLine } = side.refer(path.join(app.root, script.file), component, className);
      insertions.set(script, [...(insertions.get(script) ?? []), ...addScreen(view, screen)]);
      if (exportLine) exportLines.add(exportLine);
      used.push(...[component, template, islands].filter((file) => texts.has(file)));
    }
    filesOf.set(state, [...used, ...(await addSpec(state, used[0] as string))]);
  }

  const ofTokens = await tokens.change();
  if (ofTokens) texts.set(tokens.file, ofTokens.text);
  await settleTypes(
    checker,
    texts,
    [...screens.values()].map(({ component }) => component),
  );
  texts.delete(tokens.file);
  const created = [...texts].map(([file, text]) => ({ file, text }));
  return {
    changes: [
      ...created,
      ...(ofTokens ? [ofTokens] : []),
      ...entryWith(side, exportLines),
      ...configWithAliases(side, aliases),
      ...editsOf(app, insertions),
    ],
    filesOf,
  };
}
