import path from 'node:path';
import type { Tie } from '../convert/decide/ties.js';
import { tiesOfWrittenScreens, writtenSideOf } from '../convert/ties/written.js';
import type { App, State } from '../model/app.js';
import { slashed } from '../workspace/paths.js';
import type { Use } from './model.js';

/** The Angular screens of a state, and the ties that they have today. */
export function angularFactsOf(app: App, state: State): { uses: Use[]; ties: Tie[] } {
  const uses = writtenSideOf(app)
    .screensOf(state)
    .map(({ name, file }): Use => {
      const place = file ? { file: slashed(path.relative(app.root, file)), line: 1 } : undefined;
      return { kind: 'Angular screen', name: place?.file ?? name, place };
    });
  return { uses, ties: tiesOfWrittenScreens(app, state) };
}
