import { swapValue } from './globals.js';
import type { Swap } from './globals.js';

export interface FrozenClock {
  swaps: Swap[];
  /** Starts the random numbers of a step, so that a number drawn by one side alone does not shift the later steps. */
  reseed(step: number): void;
}

/** `Date` stands at `time`, and `Math.random` gives the same numbers on each run. Timers still fire. */
export function freezeClock(time: number): FrozenClock {
  const now = (): number => time;
  const FrozenDate = new Proxy(Date, {
    construct: (RealDate, args, subclass) => Reflect.construct(RealDate, args.length ? args : [time], subclass) as Date,
    apply: (RealDate) => String(new RealDate(time)),
    get: (RealDate, key): unknown => (key === 'now' ? now : Reflect.get(RealDate, key)),
  });
  // The Lehmer generator with the constants of C++'s `minstd_rand`.
  const [MULTIPLIER, MODULUS] = [48_271, 2 ** 31 - 1];
  const seedOf = (step: number): number => ((step + 2) * 987_654_321) % MODULUS;
  let state = seedOf(-1);
  const random = (): number => (state = (state * MULTIPLIER) % MODULUS) / MODULUS;
  return {
    swaps: [swapValue(window, 'Date', FrozenDate), swapValue(Math, 'random', random)],
    reseed: (step) => void (state = seedOf(step)),
  };
}
