// Works out all that `migrate` changes, and writes nothing.
import path from 'node:path';
import type { App, State } from '../model/app.js';
import type { OnProgress } from '../progress.js';
import type { FileChange } from '../workspace/changes.js';
import { projectRootOf } from '../workspace/project.js';
import { angularSideOf, assess, judge } from './assess.js';
import type { Assessment } from './assess.js';
import type { ScreenDraft } from './emit/screen-draft.js';
import { karmaAdvice, planFixture } from './emit/fixture.js';
import { planServerData } from './emit/server-data.js';
import type { Generated, Outcome } from './generate.js';
import type { PartName, Twin, TwinLookup } from './libraries/twin.js';
import { partsKeptByState } from './parts/kept-state.js';
import { PartSet, importsOf, isConverted } from './parts/part-set.js';
import { reportParts } from './parts/report.js';
import type { MigratedPart } from './parts/report.js';
import { mappingsOf } from './read/mappings.js';
import { installAdviceOf } from './read/successors.js';
import { isLegacyScreen } from './read/view.js';
import { partsNamed } from './select-parts.js';
import { islandsAmong, tiesOfWrittenScreens } from './ties/written.js';
import type { UpdatedComponent } from './update/replace-islands.js';

export interface MigratedScreen extends Assessment {
  state: string;
  /** It had its `screen` before this run, and was left as it is. */
  unchanged: boolean;
  /** Its new files, by absolute path. */
  files: string[];
}

export interface Migration {
  screens: MigratedScreen[];
  parts: MigratedPart[];
  /** The screens and parts of earlier runs that use a part which was named. */
  updated: UpdatedComponent[];
  /** A part that was named has no twin, or still has an island. */
  isPartLeft?: boolean;
  /** The twins of the dialogs that were named. */
  dialogs?: Map<string, Twin>;
  changes: FileChange[];
  /** About the run as a whole. */
  warnings: string[];
  /** How to have Karma run what was written, as lines. */
  advice: string[];
}

export const statesToMigrate = (app: App): State[] =>
  app.states.filter((state) => !state.future && state.views.some(isLegacyScreen));

function withOutcome(assessment: Assessment, { blockers, warnings }: Outcome): Assessment {
  return {
    ...assessment,
    result: blockers.length ? 'blocked' : assessment.result,
    blockers,
    warnings: [...assessment.warnings, ...warnings],
  };
}

/** A state that has its screens is described by their files, of which its legacy views say nothing any more. */
function asWritten(app: App, state: State): Assessment {
  const ties = tiesOfWrittenScreens(app, state);
  const islands = islandsAmong(ties);
  const result = islands.length ? 'islands' : 'converted';
  return { ...(assess(app, state) as Assessment), result, blockers: [], islands, ties };
}

export interface MigrationOptions {
  /** The path of a HAR file for the specs, from the project's folder. */
  recording?: string;
  withParts?: boolean;
  /** Twins that need no writing. */
  given?: TwinLookup;
  /** Parts to convert for their own sake, and to put into what earlier runs wrote. */
  partNames?: string[];
  /** Dialogs to convert for their own sake, by their parts' names. */
  dialogs?: string[];
}

interface Round {
  judged: { state: State; unchanged: boolean; assessment: Assessment; asked?: PartName[] }[];
  work: Map<State, ScreenDraft[]>;
  generated?: Generated;
}

const filesOf = (named: PartName[], parts: PartSet): string[] =>
  named.map((name) => parts.verdictOn(name)).flatMap((part) => (isConverted(part) ? part.twin.from : []));

/** A part that fails its checks is withdrawn, and its users are converted again. Parts only go, so this ends. */
async function convert(
  app: App,
  states: State[],
  parts: PartSet,
  named: PartName[],
  onProgress: OnProgress,
): Promise<Round> {
  const { side } = angularSideOf(app);
  const work = new Map<State, ScreenDraft[]>();
  const judged = states.map((state, index) => {
    onProgress('Converting', index, states.length);
    const views = state.views.filter((view) => isLegacyScreen(view) && !view.screen);
    if (!views.length) return { state, unchanged: true, assessment: asWritten(app, state) };
    const { assessment, drafts, asked } = judge(app, state, views, parts);
    assessment.ties.push(...tiesOfWrittenScreens(app, state));
    if (assessment.result !== 'blocked') work.set(state, drafts);
    return { state, unchanged: false, assessment, asked };
  });
  const wanted = filesOf(named, parts);
  if (!work.size && !wanted.length) return { judged, work };
  const withdrawsForState = (written: typeof work): boolean => {
    const imported = [...written.values()].flat().flatMap(({ template }) => importsOf(template));
    const kept = partsKeptByState(app, parts.reachedFrom([...wanted, ...imported]), written);
    for (const [part, blocker] of kept) parts.withdraw(part, [blocker]);
    return kept.length > 0;
  };
  if (withdrawsForState(work)) return convert(app, states, parts, named, onProgress);
  // Loaded here because TypeScript takes a second to start.
  const generated = await (await import('./generate.js')).generate(app, side, work, onProgress, parts, wanted);
  if ('failed' in generated) for (const { part, subject } of generated.failed) parts.withdraw(part, subject.blockers);
  else {
    const passed = new Map([...work].filter(([state]) => !generated.outcomes.get(state)?.blockers.length));
    if (!withdrawsForState(passed)) return { judged, work, generated };
  }
  return convert(app, states, parts, named, onProgress);
}

export async function planMigration(
  app: App,
  states: State[],
  { recording, withParts, partNames = [], dialogs = [], given }: MigrationOptions,
  onProgress: OnProgress,
): Promise<Migration> {
  const { side } = angularSideOf(app);
  const parts = new PartSet(app, side, withParts, given);
  if (Object.values(mappingsOf(app)).some(({ size }) => size))
    (await import('./check/mappings.js')).checkMappings(app.root, side.entry);
  const named = partsNamed(app, partNames, parts);
  const wanted: PartName[] = [...named, ...dialogs.map((name) => ({ usedAs: 'dialog' as const, name }))];
  const { judged, work, generated } = await convert(app, states, parts, wanted, onProgress);
  const written = judged.filter(({ state }) => generated?.outcomes.get(state)?.files.length);
  const imported = written.flatMap(({ state }) => work.get(state) ?? []).flatMap(({ template }) => importsOf(template));
  const asked = written.flatMap((one) => one.asked ?? []);
  const screens = judged.map(({ state, unchanged, assessment }): MigratedScreen => {
    const outcome = generated?.outcomes.get(state);
    return {
      state: state.name,
      ...(outcome ? withOutcome(assessment, outcome) : assessment),
      unchanged,
      files: outcome?.files ?? [],
    };
  });
  const specs = screens.flatMap(({ files }) => files).filter((file) => file.endsWith('.spec.js'));
  const fixture = specs.length || recording ? await planFixture(app, side, recording) : undefined;
  const planned = [...(generated?.changes ?? []), ...(fixture?.changes ?? [])];
  if (recording) planned.push(...(await planServerData(side, path.join(projectRootOf(app.root), recording))));
  const { updated, changes } = named.length
    ? await (await import('./adopt-parts.js')).adoptParts(app, side, { named, parts, planned })
    : { updated: [], changes: planned };
  const isRefused = (name: PartName): boolean => 'blockers' in (parts.verdictOn(name) ?? {});
  return {
    screens,
    parts: reportParts(
      parts,
      [...imported, ...filesOf(wanted, parts)],
      [...asked, ...wanted],
      generated?.ofParts ?? new Map(),
    ),
    dialogs: new Map(
      dialogs
        .map((name) => parts.verdictOn({ usedAs: 'dialog', name }))
        .filter(isConverted)
        .map(({ name, twin }) => [name, twin]),
    ),
    updated,
    isPartLeft: named.some(isRefused) || updated.some(({ blockers }) => blockers.length > 0),
    changes,
    warnings: [...(fixture?.warnings ?? []), ...installAdviceOf(app)],
    advice: fixture ? karmaAdvice(app, side, specs, recording) : [],
  };
}
