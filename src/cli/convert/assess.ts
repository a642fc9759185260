import { findAngularSide, plannedAngularSide } from '../setup/angular-side.js';
import type { App, State, View } from '../model/app.js';
import { isRoot } from '../model/ancestry.js';
import { draftScreen } from './draft.js';
import type { ScreenDraft } from './emit/screen-draft.js';
import { perApp } from '../model/per-app.js';
import { diagnose, withoutRepeats } from '../diagnostics/diagnostic.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { obstacleToEditing } from './emit/state-edit.js';
import type { PartName, TwinLookup } from './libraries/twin.js';
import { PartSet, importsOf, islandsOf } from './parts/part-set.js';
import { asRoutedElement } from './read/routed-element.js';
import { isBareOutlet, isLegacyScreen, readView } from './read/view.js';
import { distinctTies } from './decide/ties.js';
import type { Tie } from './decide/ties.js';

export interface Assessment {
  result: 'converted' | 'islands' | 'blocked';
  blockers: Diagnostic[];
  islands: Diagnostic[];
  warnings: Diagnostic[];
  /** What it and its parts still need AngularJS for. A service that has moved lists its own. */
  ties: Tie[];
  /** How many elements its templates and those of its parts have, and how many of them Angular renders. */
  elements: { angular: number; all: number };
}

/** Whether the state has a view, legacy or Angular, that is more than a bare outlet. */
export const isScreen = (state: State): boolean =>
  !state.future && state.views.some((view) => !!view.screen || isLegacyScreen(view));

/** The app's Angular side, or else the one that `init` would make. */
export const angularSideOf = perApp((app) => {
  const found = findAngularSide(app.root);
  return { side: found ?? plannedAngularSide(app.root), exists: !!found };
});

/** The share of a screen's elements from which one island is the whole screen. */
const wholeScreen = 0.9;

const usedInTemplates = perApp(
  (app) => new Set(app.templates.flatMap(({ directives }) => directives.map(({ name }) => name))),
);

/** A fault in one view must not cost an app the verdicts on all its others. */
function draftOf(app: App, state: State, view: View, twinOf: TwinLookup): ScreenDraft | Diagnostic {
  const { sharesBundle } = angularSideOf(app).side;
  try {
    const source = readView(app, state, view);
    if ('message' in source) return source;
    const draft = draftScreen(app, source, sharesBundle, { twinOf });
    const name = source.component?.name ?? '';
    // Its code must not be written twice, so the screen shows its twin.
    const isAlsoPart =
      !draft.blockers.length && usedInTemplates(app).has(name) && !!twinOf({ usedAs: 'directive', name });
    const element =
      (isAlsoPart || draft.blockers.some(({ code }) => code.startsWith('component-'))) && asRoutedElement(app, source);
    return element ? draftScreen(app, element, sharesBundle, { twinOf }) : draft;
  } catch (error) {
    return diagnose('converter-failed', view, String(error));
  }
}

export interface Judgement {
  assessment: Assessment;
  drafts: ScreenDraft[];
  /** The parts that its templates asked for. */
  asked: PartName[];
}

/** The verdicts before any check, which all that only assesses can share. */
export const partsOf = perApp((app) => new PartSet(app, angularSideOf(app).side));

export function judge(app: App, state: State, views: View[], parts = partsOf(app)): Judgement {
  const asked: PartName[] = [];
  const blockers: Diagnostic[] = [];
  const drafts: ScreenDraft[] = [];
  for (const view of views) {
    const draft = draftOf(app, state, view, parts.lookup(asked));
    if ('message' in draft) blockers.push(draft);
    else drafts.push(draft);
    const obstacle = view.screen || isRoot(state) ? undefined : obstacleToEditing(view);
    if (obstacle) blockers.push(obstacle);
  }
  const inner = parts.reachedFrom(drafts.flatMap(({ template }) => importsOf(template)));
  const sum = (key: 'angular' | 'all'): number =>
    [...drafts.map(({ template }) => template), ...inner].reduce((total, one) => total + one.elements[key], 0);
  const islands = [
    ...drafts.flatMap(({ source, template }) => islandsOf(template, source.template.file)),
    ...inner.flatMap((part) => part.islands),
  ];
  const elements = { angular: sum('angular'), all: sum('all') };
  const found = drafts.flatMap(({ source, template }) =>
    template.islands.map((island) => ({ file: source.template.file, ...island })),
  );
  const [largest] = [...found].sort((a, b) => b.elements - a.elements);
  // There the controller is all that the view has, and it is converted.
  const isOnlyOutlets = (): boolean => drafts.every(({ source }) => isBareOutlet(source.template));
  blockers.push(...drafts.flatMap((draft) => draft.blockers));
  const warnings = drafts.flatMap((draft) => draft.warnings);
  if (largest && (!elements.angular || largest.elements >= wholeScreen * elements.all) && !isOnlyOutlets()) {
    warnings.push(diagnose('one-big-island', largest, largest));
  }
  const assessment: Assessment = {
    result: blockers.length ? 'blocked' : islands.length ? 'islands' : 'converted',
    blockers: withoutRepeats(blockers),
    islands,
    warnings: withoutRepeats(warnings),
    ties: distinctTies([...drafts, ...inner].flatMap(({ ties = [] }) => ties)),
    elements,
  };
  return { assessment, drafts, asked };
}

const assessments = perApp(() => new Map<State, Assessment>());

/** What `migrate` makes of the state's legacy views, whether or not it has a `screen` yet. It writes nothing. */
export function assess(app: App, state: State): Assessment | undefined {
  if (!isScreen(state)) return undefined;
  const known = assessments(app);
  if (!known.has(state)) known.set(state, judge(app, state, state.views.filter(isLegacyScreen)).assessment);
  return known.get(state);
}
