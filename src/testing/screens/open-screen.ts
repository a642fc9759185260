import { aName, expectValue } from '../../common/misuse.js';
import { openHarness } from '../harness.js';
import type { Move } from '../move.js';
import { expectOptions } from '../options.js';
import { exceptionsOf, giveUp } from './obstacles.js';
import { rehearse, screenShape } from './rehearse.js';
import type { ScreenOptions } from './rehearse.js';
import { chooseForm, expectNoFallBack } from './views.js';

/** Opens a state with its screen, whatever `useScreen` says. It rejects if the legacy view is shown in its place. */
export async function openScreen(given: ScreenOptions): Promise<Move> {
  expectOptions('open a screen', given, screenShape);
  expectValue('open a screen', "'state'", given.state, aName);
  const { state, ifUnready } = given;
  const tried = `open the screen of '${state}'`;
  const { options, missing, hasArrived, state: landing } = await rehearse(given);
  if (hasArrived && landing !== state) {
    giveUp(state, { cause: `the app goes on to '${landing}'`, remedy: "Make that the spec's 'state'" }, ifUnready);
  }
  const { app, harness } = await openHarness(options);
  chooseForm(app, tried, true);
  const move = await harness.go(state, options.params);
  expectNoFallBack(app, tried, move);
  if (missing && move.state === state && move.errors.length && !exceptionsOf(move).length) {
    giveUp(state, missing, ifUnready);
  }
  return move;
}
