// The ties of the whole app, by what causes them.
import type { Tie } from '../../convert/decide/ties.js';
import { groupBy } from '../../group-by.js';
import { byText } from '../../workspace/lines.js';
import type { PlannedScreen } from '../model.js';

export interface Cause {
  /** The first of them. */
  tie: Tie;
  /** How many are on the Angular side. The others will be, once their screens have moved. */
  written: number;
  screens: string[];
}

const keyOf = ({ code, name }: Tie): string => `${code} ${name}`;

/** An island that is yet to be written names all of its causes, and its remedy is for the first. */
const withOneCause = (tie: Tie): Tie =>
  tie.code === 'tie-island' ? { ...tie, name: tie.name.split(', ')[0] ?? tie.name } : tie;

/** Those that hold most come first. */
export function causesOf(written: Tie[], screens: PlannedScreen[]): Cause[] {
  const ofScreens = screens.flatMap(({ name, screen }) => screen.ties.map(withOneCause).map((tie) => ({ tie, name })));
  const byKey = groupBy([...written.map((tie) => ({ tie, name: undefined })), ...ofScreens], ({ tie }) => keyOf(tie));
  return [...byKey.values()]
    .map((found) => ({
      tie: found[0]!.tie,
      written: found.filter(({ name }) => name === undefined).length,
      screens: [...new Set(found.flatMap(({ name }) => name ?? []))],
    }))
    .sort((a, b) => b.written - a.written || b.screens.length - a.screens.length || byText(a.tie.name, b.tie.name));
}
