import { stateOfView } from '../../angularjs/internals.js';
import { hasLegacyView } from '../../angularjs/screen-choice.js';
import type { View } from '../../angularjs/screen-choice.js';
import { aName, anObject, expectValue, isFunction, misuse } from '../../common/misuse.js';
import type { Params } from '../../permits/rule.js';
import { keysOf } from '../../router/types.js';
import type { App } from '../app/boot.js';
import { describeMove, messageOf } from '../describe-move.js';
import { withHarness } from '../harness.js';
import type { Harness, OpenHarness } from '../harness.js';
import { backstage } from '../move.js';
import type { Move } from '../move.js';
import { expectOptions } from '../options.js';
import type { HarnessOptions } from '../options.js';
import { compareSnapshots, difference } from './compare.js';
import type { Difference } from './compare.js';
import { takeSnapshot } from './snapshot.js';
import type { Snapshot } from './snapshot.js';

export interface ParityOptions extends HarnessOptions {
  state: string;
  params?: Params;
  /** Each is run on both sides, and the pages are compared after it. */
  steps?: readonly ((harness: Harness) => unknown)[];
}

interface Run {
  snapshots: Snapshot[];
  /** Why the next step could not be taken. */
  stop?: unknown;
}

/** Without these, the check would compare a view with itself. */
function expectSwitched({ router }: App, opened: Move, state: string, showsScreen: boolean): void {
  const tried = `check the parity of '${state}'`;
  if (!backstage.get(opened)?.path.includes(state)) {
    throw misuse(tried, `the move ${describeMove(opened)}`, "Give it the 'user', 'params' and stubs that it needs");
  }
  const hasBoth = (view: View): boolean => hasLegacyView(view) && !!(view.screen ?? keysOf(stateOfView(view)).screen);
  const views = router.globals.$current.path.flatMap((step) => Object.values(step.views ?? {})) as View[];
  if (!views.some(hasBoth)) {
    throw misuse(tried, "none of its views has both a legacy form and a 'screen'", 'Keep both until they agree');
  }
  // The kit gives a view that shows its screen a declaration of its own.
  const shown = router.globals.successfulTransitions.peekTail().views('to');
  if (showsScreen && shown.some(({ viewDecl }) => views.includes(viewDecl) && hasBoth(viewDecl))) {
    const cause = opened.errors.map(messageOf).join(' ') || 'no error was logged';
    throw misuse(tried, `its screen did not load (${cause})`, 'Fix that first');
  }
}

async function runSide(
  { app, harness, driver }: OpenHarness,
  options: ParityOptions,
  showsScreen: boolean,
): Promise<Run> {
  const { state, params, steps = [] } = options;
  if (!app.kit) throw misuse('check parity', 'the app does not use Borderpost', "Add 'borderpost' to its modules");
  app.kit.settings.useScreen = showsScreen;
  const since = Date.now();
  const opened = await harness.go(state, params);
  expectSwitched(app, opened, state, showsScreen);
  const snapshots = [takeSnapshot(app, opened, since)];
  for (const step of steps) {
    // A step may make several moves, and each takes its own share of the requests and errors.
    const moves: Move[] = [];
    const stopListening = driver.onMove((move) => moves.push(move));
    try {
      await step(harness);
      const last = await harness.settle();
      const [requests, errors] = [moves.flatMap((move) => move.requests), moves.flatMap((move) => move.errors)];
      snapshots.push(takeSnapshot(app, { ...last, requests, errors }, since));
    } catch (error) {
      if (!showsScreen) throw error;
      return { snapshots, stop: error };
    } finally {
      stopListening();
    }
  }
  return { snapshots };
}

/** Opens a state in two fresh apps, one with legacy views and one with screens, and resolves to how they differ. */
export async function checkParity(options: ParityOptions): Promise<Difference[]> {
  expectOptions('check parity', options, {
    state: aName,
    params: anObject,
    steps: [(value) => Array.isArray(value) && value.every(isFunction), 'a list of functions'],
  });
  expectValue('check parity', "'state'", options.state, aName);
  const legacy = await withHarness(options, (opened) => runSide(opened, options, false));
  const { snapshots, stop } = await withHarness(options, (opened) => runSide(opened, options, true));
  const all = snapshots.flatMap((snapshot, step) =>
    compareSnapshots(step, legacy.snapshots[step] as Snapshot, snapshot),
  );
  if (stop) all.push(difference(snapshots.length, 'step', 'done', messageOf(stop)));
  // A difference that stays through the steps is told once.
  const isSame = (one: Difference, other: Difference): boolean =>
    one.aspect === other.aspect && one.legacy === other.legacy && one.screen === other.screen;
  return all.filter((one) => all.find((other) => isSame(one, other)) === one);
}
