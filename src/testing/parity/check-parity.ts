import { aName, expectValue, isFunction, misuse } from '../../common/misuse.js';
import type { App } from '../app/boot.js';
import { describeMove, messageOf } from '../describe-move.js';
import { withHarness } from '../harness.js';
import type { Harness, OpenHarness } from '../harness.js';
import { backstage } from '../move.js';
import type { Move } from '../move.js';
import { expectOptions } from '../options.js';
import { freezeClock } from '../sandbox/clock.js';
import type { FrozenClock } from '../sandbox/clock.js';
import { giveUp, missingAnswers } from '../screens/obstacles.js';
import type { Obstacle } from '../screens/obstacles.js';
import { rehearse, screenShape } from '../screens/rehearse.js';
import type { ScreenOptions } from '../screens/rehearse.js';
import { chooseForm, expectNoFallBack, hasBothForms, showsAnything, viewsOnPath } from '../screens/views.js';
import { compareSnapshots, difference } from './compare.js';
import type { Difference } from './compare.js';
import { takeSnapshot } from './snapshot.js';
import type { Snapshot } from './snapshot.js';

export interface ParityOptions extends ScreenOptions {
  /** The time at which the clock stands on both sides, or `false` for the real clock. Default: the check's start. */
  now?: Date | number | false;
  /** Each is run on both sides, and the pages are compared after it. */
  steps?: readonly ((harness: Harness) => unknown)[];
}

interface Run {
  snapshots: Snapshot[];
  /** Why the next step could not be taken. */
  stop?: unknown;
  /** Why it would prove little if the two sides agreed. */
  doubt?: Obstacle | undefined;
}

const nothingShown: Obstacle = {
  cause: 'its view shows no text, link or field to compare',
  remedy: "Give the fixture the data that it shows, or an 'html' page with its outlet",
};

/** Without these, the check would compare a view with itself. */
function expectSwitched(app: App, opened: Move, state: string, showsScreen: boolean): void {
  const tried = `check the parity of '${state}'`;
  if (!backstage.get(opened)?.path.includes(state)) {
    throw misuse(tried, `the move ${describeMove(opened)}`, "Give it the 'user', 'params' and stubs that it needs");
  }
  if (!viewsOnPath(app.router.globals.$current).some(hasBothForms)) {
    throw misuse(tried, "none of its views has both a legacy form and a 'screen'", 'Keep both until they agree');
  }
  if (showsScreen) expectNoFallBack(app, tried, opened);
}

async function runSide(
  { app, harness, driver }: OpenHarness,
  options: ParityOptions,
  showsScreen: boolean,
  clock: FrozenClock | undefined,
): Promise<Run> {
  const { state, params, steps = [] } = options;
  chooseForm(app, 'check parity', showsScreen);
  clock?.reseed(0);
  const since = Date.now();
  const opened = await harness.go(state, params);
  expectSwitched(app, opened, state, showsScreen);
  const snapshots = [takeSnapshot(app, opened, since)];
  let hasShown = showsAnything(app);
  for (const step of steps) {
    clock?.reseed(snapshots.length);
    // A step may make several moves, and each takes its own share of the requests and errors.
    const moves: Move[] = [];
    const stopListening = driver.onMove((move) => moves.push(move));
    try {
      await step(harness);
      const last = await harness.settle();
      const [requests, errors] = [moves.flatMap((move) => move.requests), moves.flatMap((move) => move.errors)];
      snapshots.push(takeSnapshot(app, { ...last, requests, errors }, since));
      hasShown ||= showsAnything(app);
    } catch (error) {
      if (!showsScreen) throw error;
      return { snapshots, stop: error };
    } finally {
      stopListening();
    }
  }
  return { snapshots, doubt: missingAnswers(app) ?? (hasShown ? undefined : nothingShown) };
}

/** Opens a state in two fresh apps, one with legacy views and one with screens, and resolves to how they differ. */
export async function checkParity(given: ParityOptions): Promise<Difference[]> {
  expectOptions('check parity', given, {
    ...screenShape,
    now: [
      (value) => value === false || ((value instanceof Date || typeof value === 'number') && Number.isFinite(+value)),
      'a date, or false',
    ],
    steps: [(value) => Array.isArray(value) && value.every(isFunction), 'a list of functions'],
  });
  expectValue('check parity', "'state'", given.state, aName);
  const { state, ifUnready, now = Date.now() } = given;
  const options = ifUnready ? (await rehearse(given)).options : given;
  function run(showsScreen: boolean): Promise<Run> {
    const clock = now === false ? undefined : freezeClock(+now);
    return withHarness(options, (opened) => runSide(opened, options, showsScreen, clock), clock?.swaps);
  }
  const legacy = await run(false);
  const { snapshots, stop } = await run(true);
  const all = snapshots.flatMap((snapshot, step) =>
    compareSnapshots(step, legacy.snapshots[step] as Snapshot, snapshot),
  );
  if (stop) all.push(difference(snapshots.length, 'step', 'done', messageOf(stop)));
  if (ifUnready && !all.length && legacy.doubt) giveUp(state, legacy.doubt, ifUnready);
  // A difference that stays through the steps is told once.
  const isSame = (one: Difference, other: Difference): boolean =>
    one.aspect === other.aspect && one.legacy === other.legacy && one.screen === other.screen;
  return all.filter((one) => all.find((other) => isSame(one, other)) === one);
}
