// Works out all that `migrate` changes, and writes nothing.
import type { App, State } from '../model/app.js';
import type { OnProgress } from '../progress.js';
import type { FileChange } from '../workspace/changes.js';
import { angularSideOf, assess, judge } from './assess.js';
import type { Assessment } from './assess.js';
import type { ScreenDraft } from './emit/screen-draft.js';
import { karmaAdvice, planFixture } from './emit/fixture.js';
import type { Outcome } from './generate.js';
import { isLegacyScreen } from './read/view.js';

export interface MigratedScreen extends Assessment {
  state: string;
  /** It had its `screen` before this run, and was left as it is. */
  unchanged: boolean;
  /** Its new files, by absolute path. */
  files: string[];
}

export interface Migration {
  screens: MigratedScreen[];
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

/** `recording` is the path of a HAR file for the specs, from the project's folder. */
export async function planMigration(
  app: App,
  states: State[],
  recording: string | undefined,
  onProgress: OnProgress,
): Promise<Migration> {
  const { side } = angularSideOf(app);
  const work = new Map<State, ScreenDraft[]>();
  const judged = states.map((state, index) => {
    onProgress('Converting', index, states.length);
    const views = state.views.filter((view) => isLegacyScreen(view) && !view.screen);
    if (!views.length) return { state, unchanged: true, assessment: assess(app, state) as Assessment };
    const { assessment, drafts } = judge(app, state, views);
    if (assessment.result !== 'blocked') work.set(state, drafts);
    return { state, unchanged: false, assessment };
  });
  // Loaded here because TypeScript takes a second to start.
  const generated = work.size ? await (await import('./generate.js')).generate(app, side, work, onProgress) : undefined;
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
  return {
    screens,
    changes: [...(generated?.changes ?? []), ...(fixture?.changes ?? [])],
    warnings: fixture?.warnings ?? [],
    advice: fixture ? karmaAdvice(app, side, specs, recording) : [],
  };
}
