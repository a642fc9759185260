// Opens a state with its legacy view, to learn what a spec of its screen needs and whether it has that.
import type { Param } from '@uirouter/core';
import { aName, anObject, misuse } from '../../common/misuse.js';
import type { Expectation } from '../../common/misuse.js';
import type { Params } from '../../permits/rule.js';
import { loadAllStates } from '../app/load-all.js';
import { messageOf } from '../describe-move.js';
import { withHarness } from '../harness.js';
import type { OpenHarness } from '../harness.js';
import { backstage } from '../move.js';
import type { Refusal } from '../move.js';
import type { HarnessOptions } from '../options.js';
import { giveUp, missingAnswers, obstacleIn } from './obstacles.js';
import type { IfUnready, Obstacle } from './obstacles.js';
import { recordedParams, sampleOf } from './params.js';
import { chooseForm, hasBothForms, migratedViews } from './views.js';

export interface ScreenOptions extends HarnessOptions {
  state: string;
  params?: Params;
  /** Tries the legacy view first, and says what becomes of the spec if that does not open with these options. */
  ifUnready?: IfUnready;
}

export const screenShape: Record<string, Expectation> = {
  state: aName,
  params: anObject,
  ifUnready: [(value) => value === 'pending' || value === 'fail', "'pending' or 'fail'"],
};

interface Attempt {
  /** Where it ended. */
  state?: string;
  hasArrived?: boolean;
  refusal?: Refusal | undefined;
  obstacle: Obstacle | undefined;
  missing: Obstacle | undefined;
  reads: string[];
}

export interface Rehearsal<T> extends Attempt {
  /** With the user and the params that were left out. */
  options: T;
}

interface Survey {
  required: Param[];
  hasLegacyView: boolean;
  recorded: readonly string[];
}

async function survey({ app, driver }: OpenHarness, { state, ifUnready }: ScreenOptions): Promise<Survey> {
  const find = () => app.router.stateRegistry.get().find(({ name }) => name === state);
  const [failed] = find() ? [] : await loadAllStates(app, driver);
  if (!find() && failed) {
    const cause = `the code of '${failed[0]}' did not load (${messageOf(failed[1])})`;
    giveUp(state, { cause, remedy: "Have Karma 'serve' it, or stub it in 'files'" }, ifUnready);
  }
  if (!find()) throw misuse(`open '${state}'`, 'there is no such state', "Check that its module is in 'modules'");
  const built = app.router.stateService.target(state).$state();
  const views = migratedViews(built);
  if (!views.length) throw misuse(`open the screen of '${state}'`, "it has no 'screen'", 'Migrate it first');
  return {
    required: built.parameters().filter(({ isOptional }) => !isOptional),
    hasLegacyView: views.some(hasBothForms),
    recorded: app.replay?.reads ?? [],
  };
}

const attempt = (options: ScreenOptions): Promise<Attempt> =>
  withHarness(options, async ({ app, harness }) => {
    chooseForm(app, `open '${options.state}'`, false);
    const outcome = await harness.go(options.state, options.params).then(
      (move) => {
        const hasArrived = !!backstage.get(move)?.path.includes(options.state);
        return { state: move.state, hasArrived, refusal: move.refusal, obstacle: obstacleIn(app, move, hasArrived) };
      },
      (error: unknown) => ({
        obstacle: { cause: `the move does not end (${messageOf(error)})`, remedy: 'A long poll takes noReply' },
      }),
    );
    const reads = harness.requests.filter(({ method }) => method === 'GET').map(({ url }) => url);
    return { ...outcome, missing: missingAnswers(app), reads };
  });

/** With no `user`, it starts as a guest, and then signs in with each name that a rule asks for. */
async function attemptAsAnyone<T extends ScreenOptions>(given: T): Promise<Rehearsal<T>> {
  const permissions: string[] = [];
  for (let options = given; ; options = { ...given, user: { permissions: [...permissions] } }) {
    const tried = await attempt(options);
    const { refusal } = tried;
    const name = refusal?.reason === 'not-held' ? refusal.name : undefined;
    const isNewName = name !== undefined && !permissions.includes(name);
    if (given.user !== undefined || tried.hasArrived || !refusal || (options.user && !isNewName)) {
      return { ...tried, options };
    }
    if (isNewName) permissions.push(name);
  }
}

/** Ends the spec if the options are too few for the legacy view, since the screen is not to blame for that. */
export async function rehearse<T extends ScreenOptions>(given: T): Promise<Rehearsal<T>> {
  const { state, ifUnready } = given;
  const { required, hasLegacyView, recorded } = await withHarness(given, (opened) => survey(opened, given));
  const wanted = required.filter(({ id }) => given.params?.[id] === undefined);
  const samples = Object.fromEntries(wanted.map((param) => [param.id, sampleOf(param)]));
  const withParams = (more: Params): T => ({ ...given, params: { ...given.params, ...more } });
  const real = recorded.length
    ? await recordedParams(wanted, recorded, async (marked) => (await attemptAsAnyone(withParams(marked))).reads)
    : {};
  const params = { ...samples, ...real };
  const unknown = Object.keys(params).find((id) => params[id] === undefined);
  if (unknown)
    giveUp(state, { cause: `its param '${unknown}' has no value`, remedy: "Give one in 'params'" }, ifUnready);

  const rehearsal = await attemptAsAnyone(withParams(params));
  const { obstacle, refusal, missing } = rehearsal;
  // With no legacy view, this was the screen itself, and only a refusal or a missing answer excuses it.
  if (obstacle && (hasLegacyView || refusal || missing)) giveUp(state, obstacle, ifUnready);
  return rehearsal;
}
