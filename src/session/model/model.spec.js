import fc from 'fast-check';
import { knownOrders } from './known-orders.fixture.js';
import { promises } from './promises.fixture.js';
import { pages } from './site.fixture.js';
import { play, scenario } from './steps.fixture.js';

const SEED = 1;
const RUNS = 150;
const PATIENCE_MS = 170_000;

function* simpler(run) {
  const { steps } = run;
  for (let size = steps.length >> 1 || steps.length; size; size >>= 1) {
    for (let from = steps.length - size; from >= 0; from -= size) yield { ...run, steps: steps.toSpliced(from, size) };
  }
  for (const key of ['lateRights', 'lateEvents']) if (run[key]) yield { ...run, [key]: false };
  for (const [index, step] of steps.entries()) {
    if (step.isSlow) yield { ...run, steps: steps.with(index, { ...step, isSlow: false }) };
  }
}

/** Drops steps until each one that is left is needed. It takes far fewer runs than shrinking every drawn value. */
async function shortestBreach(run, promise) {
  for (const candidate of simpler(run)) {
    if ((await play(candidate)).faults[promise]) return shortestBreach(candidate, promise);
  }
  const { faults, story } = await play(run);
  const { steps, ...setting } = run;
  return [faults[promise], `With ${JSON.stringify(setting)}, after these ${steps.length} steps:`, ...story].join(
    '\n  ',
  );
}

for (const cookie of [false, true]) {
  describe(`in any order of events, the kit with a ${cookie ? 'cookie' : 'token'}`, () => {
    const breaches = {};
    const reached = new Set();

    beforeAll(async () => {
      for (const drawn of [...knownOrders, ...fc.sample(scenario, { seed: SEED, numRuns: RUNS, unbiased: true })]) {
        const run = { ...drawn, cookie };
        const result = await play(run);
        for (const promise of Object.keys(result.faults)) breaches[promise] ??= run;
        result.reached.forEach((what) => reached.add(what));
      }
    }, PATIENCE_MS);

    for (const [promise, words] of Object.entries(promises)) {
      it(
        words,
        async () => {
          if (breaches[promise]) fail(await shortestBreach(breaches[promise], promise));
          else expect(breaches[promise]).toBeUndefined();
        },
        PATIENCE_MS,
      );
    }

    it('is led to every page that anyone may see, and through replays, refusals and ways back', () => {
      const open = Object.keys(pages).filter((page) => page !== 'unknown');
      const wanted = [...open, 'replay', 'way back', 'end: signed-out', 'end: expired', 'end: rejected'];
      expect(wanted.filter((what) => !reached.has(what))).toEqual([]);
    });
  });
}
