import { loadGuarded, openGuarded, startGuarded } from '../lib/guards.js';
import { milliseconds, times } from '../lib/rows.js';
import { coldSamples, ratio, warmSamples } from '../lib/samples.js';

const growth = (small, large) => `${milliseconds(small)}, then ${milliseconds(large)} (${times(ratio(large, small))})`;

const growthRow = (measure, small, large, limit, beside = '') => ({
  measure,
  kit: growth(small, large),
  beside,
  target: `at most ${limit}×`,
  met: ratio(large, small) <= limit,
});

const starts = {
  few: { guard: 'kit', states: 500 },
  many: { guard: 'kit', states: 5000 },
  fewBare: { guard: 'bare', states: 500 },
  manyBare: { guard: 'bare', states: 5000 },
};

export async function measure(stage) {
  const { few, many, fewBare, manyBare } = await coldSamples(
    Object.keys(starts),
    (name) => loadGuarded(stage, starts[name].guard),
    (tab, name) => tab.time(startGuarded, starts[name]),
    3,
  );
  const checks = await warmSamples(
    [1000, 10_000],
    (permissions) => openGuarded(stage, 'kit', { permissions }),
    (tab) => tab.time(() => window.check(100)),
  );
  return [
    growthRow('Start with 500 states, then 5,000', few, many, 10, `bare ${growth(fewBare, manyBare)}`),
    growthRow('100,000 checks among 1,000 permissions, then 10,000', checks[1000], checks[10_000], 1.2),
  ];
}
