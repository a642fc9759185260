import { isScreen, judge } from '../convert/assess.js';
import { tiesOfScreen } from '../convert/app-ties.js';
import { islandsAmong } from '../convert/ties/written.js';
import { isLegacyScreen } from '../convert/read/view.js';
import type { App, State } from '../model/app.js';
import { angularFactsOf } from './angular-facts.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Remark, ScreenFacts } from './model.js';
import { hasOutlet, linesOf, usesOf } from './state-facts.js';

const sentence = (text: string): string => text.replace(/[^.?!]$/, '$&.');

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
  const { assessment } = judge(app, state, pending);
  const { result, islands, blockers, warnings } = assessment;
  return {
    ...common,
    status: result === 'converted' ? 'ready' : result,
    islands: [...written, ...islands.map(toRemark)],
    ties: [...angular.ties, ...tiesOfScreen(state.name, { ...assessment, blockers: [] })],
    blockers: blockers.map(toRemark),
    warnings: warnings.map(toRemark),
  };
}
