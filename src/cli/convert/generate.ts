// Turns drafts into changes of files. All screens are emitted and checked first, so that one that fails leaves no trace.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { withoutRepeats } from '../diagnostics/diagnostic.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isRoot } from '../model/ancestry.js';
import type { App, State } from '../model/app.js';
import type { OnProgress } from '../progress.js';
import type { AngularSide } from '../setup/angular-side.js';
import type { FileChange } from '../workspace/changes.js';
import { buildOptionsOf } from './check/build-options.js';
import { createChecker } from './check/checker.js';
import { checkScreens } from './check/screens.js';
import type { Subject } from './check/subject.js';
import type { ScreenDraft } from './emit/screen-draft.js';
import { configWithAliases } from './emit/aliases.js';
import { formatCode } from './emit/format.js';
import { importedSources, ScreenSet } from './emit/screen-set.js';
import type { Screen } from './emit/screen-set.js';
import { specSource } from './emit/spec.js';
import { Tokens } from './emit/tokens.js';
import { wireScreens } from './emit/wiring.js';
import { printPart } from './parts/part-files.js';
import type { PrintedPart } from './parts/part-files.js';
import { importsOf } from './parts/part-set.js';
import type { PartSet } from './parts/part-set.js';
import { recordWith } from './parts/record.js';
import type { PartOutcomes } from './parts/report.js';
import { kebabCase } from '../syntax/names.js';

/** What the checks made of one state's screens. */
export interface Outcome {
  blockers: Diagnostic[];
  warnings: Diagnostic[];
  /** The new files that it uses, which are none if it has a blocker. */
  files: string[];
}

export interface Generated {
  changes: FileChange[];
  outcomes: Map<State, Outcome>;
  ofParts: PartOutcomes;
}

function subjectOf({ draft: { plan, freeVariables, source, template }, files, blockers }: Screen): Subject {
  const code = [...plan.controller.shape.roots, ...freeVariables.code];
  return {
    files,
    code,
    template: source.template,
    imports: template.imports,

    view: source.view,
    blockers,
    warnings: [],
  };
}

async function specFor(
  app: App,
  side: AngularSide,
  state: State,
  component: string,
  taken: Map<string, string>,
): Promise<FileChange | undefined> {
  const names = [
    component.replace(/ts$/, 'spec.js'),
    path.join(path.dirname(component), `${kebabCase(state.name)}.screen.spec.js`),
  ];
  const file = names.find((name) => !taken.has(name) && !existsSync(name));
  const source = file && !isRoot(state) && specSource(app, side, state, file);
  return source ? { file, text: await formatCode(source, file) } : undefined;
}

/** Gives only the parts that fail their checks, if any do: the drafts count on them. */
export async function generate(
  app: App,
  side: AngularSide,
  work: Map<State, ScreenDraft[]>,
  onProgress: OnProgress,
  parts: PartSet,
  /** The files of the parts to write even if no screen uses them. */
  wanted: string[],
): Promise<Generated | { failed: PrintedPart[] }> {
  const texts = new Map<string, string>();
  const allDrafts = [...work.values()].flat();
  const newPartsOf = (drafts: ScreenDraft[]) =>
    parts
      .reachedFrom([...wanted, ...drafts.flatMap(({ template }) => importsOf(template))])
      .filter(({ draft }) => draft);
  const moved = [
    ...allDrafts.map(({ source, freeVariables }) => ({
      injects: source.controller?.injections.map(({ name }) => name),
      freeVariables,
    })),
    ...newPartsOf(allDrafts).flatMap(({ draft }) => draft ?? []),
  ];
  const checker = createChecker(texts, buildOptionsOf(side), importedSources(app, moved));
  const tokens = new Tokens(path.join(path.dirname(side.entry), 'legacy-services.ts'), app, checker);
  const printed = newPartsOf(allDrafts).map((part) => printPart(part, parts, { tokens, types: checker, texts }));
  texts.set(tokens.file, tokens.wholeText());
  if (printed.length)
    await checkScreens(
      printed.map(({ subject }) => subject),
      { side, texts, checker },
      onProgress,
    );
  const failed = printed.filter(({ subject }) => subject.blockers.length);
  if (failed.length) return { failed };

  const screens = new ScreenSet(app, side, tokens, checker, texts);
  const views = new Map(
    [...work].map(([state, drafts], index) => {
      onProgress('Writing classes', index, work.size);
      return [state, drafts.map((draft) => ({ draft, screen: screens.screenFor(draft) }))];
    }),
  );

  texts.set(tokens.file, tokens.wholeText());
  const subjects = new Map(screens.all.map((screen) => [screen, subjectOf(screen)]));
  await checkScreens([...subjects.values()], { side, texts, checker }, onProgress);

  const outcomes = new Map<State, Outcome>();
  for (const [state, list] of views) {
    const found = (key: 'blockers' | 'warnings'): Diagnostic[] =>
      withoutRepeats(list.flatMap(({ screen }) => (subjects.get(screen) as Subject)[key]));
    outcomes.set(state, { blockers: found('blockers'), warnings: found('warnings'), files: [] });
  }
  const outcomeOf = (state: State): Outcome => outcomes.get(state) as Outcome;
  const passing = (): typeof views => new Map([...views].filter(([state]) => !outcomeOf(state).blockers.length));
  const wiring = wireScreens(app, side, passing());
  for (const [state, blocker] of wiring.refused) outcomeOf(state).blockers.push(blocker);

  const created = new Map<string, string>();
  for (const [state, list] of passing()) {
    const { files } = outcomeOf(state);
    files.push(
      ...list
        .flatMap(({ screen: { files: own } }) => [own.component, own.template, own.islands])
        .filter((file) => texts.has(file)),
    );
    for (const file of files) created.set(file, texts.get(file) as string);
    const spec = await specFor(app, side, state, files[0] as string, created);
    if (!spec) continue;
    created.set(spec.file, spec.text);
    files.push(spec.file);
  }
  const kept = [...passing().values()].flat();
  const used = newPartsOf(kept.map(({ draft }) => draft));
  const keptParts = printed.filter(({ part }) => used.includes(part));
  for (const file of keptParts.flatMap(({ files }) => files)) created.set(file, texts.get(file) as string);
  const users = [...kept.map(({ screen }) => screen), ...keptParts];
  const ofTokens = await tokens.change(new Set(users.flatMap(({ services }) => [...services])));
  const aliases = [...kept, ...used].flatMap(({ draft }) => [...(draft?.freeVariables?.aliases ?? [])]);
  return {
    changes: [
      ...[...created].map(([file, text]) => ({ file, text })),
      ...(ofTokens ? [ofTokens] : []),
      ...recordWith(side, used),
      ...wiring.entry,
      ...configWithAliases(side, new Map(aliases)),
      ...wiring.states,
    ],
    outcomes,
    ofParts: new Map(keptParts.map(({ part, subject: { warnings }, files }) => [part, { warnings, files }])),
  };
}
