import { isScreen, judge } from '../convert/assess.js';
import type { Tie } from '../convert/decide/ties.js';
import { islandsAmong } from '../convert/ties/written.js';
import { isLegacyScreen } from '../convert/read/view.js';
import type { App, State } from '../model/app.js';
import { angularFactsOf } from './angular-facts.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Remark, ScreenFacts } from './model.js';
import { hasOutlet, linesOf, usesOf } from './state-facts.js';

export const sentence = (text: string): string => text.replace(/[^.?!]$/, '$&.');

export const toRemark = ({ file, line, message, remedy }: Omit<Diagnostic, 'code'>): Remark => ({
  file,
  line,
  text: `${sentence(message)} ${sentence(remedy)}`.trim(),
});

/** A view that has its `screen` is described by its Angular files, and any other by what the converter makes of it. */
export function screenFactsOf(app: App, state: State): ScreenFacts | undefined {
  if (!isScreen(state)) return undefined;
  const angular = angularFactsOf(app, state);
  const common = { lines: linesOf(state), hasOutlet: hasOutlet(state), uses: [...angular.uses, ...usesOf(state)] };
  const written = islandsAmong(angular.ties).map(toRemark);
  const legacy = state.views.filter(isLegacyScreen);
  const pending = legacy.filter(({ screen }) => !screen);
  if (!pending.length) {
    const status = legacy.length ? 'switched' : 'migrated';
    return { ...common, status, islands: written, ties: angular.ties, blockers: [], warnings: [] };
  }
  const { result, islands, ties, blockers, warnings } = judge(app, state, pending).assessment;
  const withOwnRemedy = (tie: Tie): Tie => {
    const island =
      tie.code === 'tie-island' && islands.find(({ file, line }) => file === tie.file && line === tie.line);
    return island ? { ...tie, message: island.message, remedy: island.remedy } : tie;
  };
  return {
    ...common,
    status: result === 'converted' ? 'ready' : result,
    islands: [...written, ...islands.map(toRemark)],
    ties: [...angular.ties, ...ties.map(withOwnRemedy)],
    blockers: blockers.map(toRemark),
    warnings: warnings.map(toRemark),
  };
}
