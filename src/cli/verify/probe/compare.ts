import { diffArrays } from 'diff';
import type { Comparison, Snapshot } from '../contracts.js';
import type { Difference } from '../result.js';
import { aspects } from '../../config/verify-types.js';
import { comparePixels } from './pixels.js';

/** Beyond this the two pages have little in common, and the search for the shortest difference gets slow. */
const MOST_EDITS = 2000;

function compareLines(before: string[], after: string[]): Omit<Difference, 'aspect'> | undefined {
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!changes) return { before: before.join('\n'), after: after.join('\n') };
  const removed = changes.flatMap((change) => (change.removed ? change.value : []));
  const added = changes.flatMap((change) => (change.added ? change.value : []));
  if (!removed.length && !added.length) return undefined;
  const lines = { before: removed.join('\n'), after: added.join('\n') };
  return lines.before === lines.after ? { ...lines, after: `${lines.after}\n(in another place)` } : lines;
}

export function compareSnapshots(before: Snapshot, after: Snapshot): Comparison {
  const differences = aspects.flatMap((aspect): Difference[] => {
    const lines = aspect !== 'pixels' && compareLines(before[aspect], after[aspect]);
    return lines ? [{ aspect, ...lines }] : [];
  });
  const pixels = before.pixels && after.pixels && comparePixels(before.pixels, after.pixels);
  return pixels ? { differences: [...differences, pixels.difference], picture: pixels.picture } : { differences };
}
