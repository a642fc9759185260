import { guardNames, openGuarded } from '../lib/guards.js';
import { countRow, mapValues, tabulate, timeRow } from '../lib/rows.js';
import { warmSamples } from '../lib/samples.js';

export async function countMoves(stage, guard, moves) {
  const tab = await openGuarded(stage, guard);
  return tab.run((count) => window.countNavigation(count), moves).finally(tab.close);
}

export async function measure(stage) {
  const samples = await warmSamples(
    guardNames,
    (guard) => openGuarded(stage, guard),
    (tab) => tab.time(() => window.navigate(30)),
  );
  const counts = await tabulate(guardNames, (guard) => countMoves(stage, guard, 20));
  const row = (key) =>
    countRow(
      `Their ${key}, in 20 moves`,
      mapValues(counts, (one) => one[key]),
      counts.bare[key],
    );
  return [timeRow('30 guarded moves', samples, 'bare', 1.1), row('digests'), row('transitions')];
}
