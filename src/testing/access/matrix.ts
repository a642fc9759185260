import type { Param, StateObject } from '@uirouter/core';
import { aFunction, anObject, either, misuse, tableOf } from '../../common/misuse.js';
import type { Params } from '../../permits/rule.js';
import { keysOf } from '../../router/types.js';
import { loadAllStates } from '../app/load-all.js';
import { messageOf } from '../describe-move.js';
import { withHarness } from '../harness.js';
import type { OpenHarness } from '../harness.js';
import type { Move } from '../move.js';
import { aUser, expectOptions } from '../options.js';
import type { HarnessOptions, TestUser } from '../options.js';
import { sampleOf } from '../screens/params.js';
import { TABLE_VERSION } from './table.js';
import type { AccessTable } from './table.js';

export interface AccessOptions extends Omit<HarnessOptions, 'user'> {
  /** The columns. Default: `guest`, and each role of the app. */
  users?: Record<string, TestUser>;
  /** Sample params by name, or a function that gives them for a state. A required param without one gets `1`. */
  params?: Params | ((state: string) => Params | undefined);
  /** Picks the rows. Default: every state that can be aimed at. */
  only?(state: string): boolean;
}

const TRIED = 'make the access matrix';

interface Plan {
  users: Record<string, TestUser>;
  rows: { state: string; params: Params; isInPlace: boolean }[];
}

function sampleFor(param: Param, state: string): unknown {
  const sample = sampleOf(param);
  if (sample !== undefined) return sample;
  throw misuse(`open '${state}'`, `its param '${param.id}' needs a value`, "Give one in 'params'");
}

function paramsFor(state: StateObject, given: AccessOptions['params']): Params {
  const samples = (typeof given === 'function' ? given(state.name) : given) ?? {};
  const entries = state.parameters().flatMap((param) => {
    if (Object.hasOwn(samples, param.id)) return [[param.id, samples[param.id]]];
    return param.isOptional ? [] : [[param.id, sampleFor(param, state.name)]];
  });
  return Object.fromEntries(entries) as Params;
}

async function makePlan({ app, driver }: OpenHarness, { users, params, only }: AccessOptions): Promise<Plan> {
  const { stateRegistry, stateService } = app.router;
  const futures = stateRegistry.get().flatMap(({ name = '' }) => (name.endsWith('.**') ? name.slice(0, -2) : []));
  const atStart = new Set(stateRegistry.get().map(({ name }) => name));
  // States that could not be listed would go unchecked.
  for (const [name, error] of await loadAllStates(app, driver)) {
    throw misuse(
      'list the states',
      `the code of '${name}' did not load (${messageOf(error)})`,
      "Serve it, or stub it in 'files'",
    );
  }
  const rows = stateRegistry
    .get()
    .map(({ name = '' }) => stateService.target(name).$state())
    .filter((state) => state.name && !state.name.endsWith('.**') && (!state.abstract || keysOf(state).default))
    .filter(({ name }) => only?.(name) ?? true)
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .map((state) => ({
      state: state.name,
      params: paramsFor(state, params),
      isInPlace: atStart.has(state.name) || futures.some((prefix) => `${state.name}.`.startsWith(prefix)),
    }));
  const roles = Object.keys(app.kit?.permits.listRoles() ?? {});
  return { rows, users: users ?? { guest: null, ...Object.fromEntries(roles.map((role) => [role, role])) } };
}

function outcomeOf({ state, refusal, failure }: Move, wanted: string): string {
  if (refusal) return state ? `refused to ${state}` : 'refused';
  if (failure !== undefined) return 'fails';
  return state === wanted ? 'enters' : `redirected to ${state}`;
}

/** Opens each state as each user, in a fresh app every time, so that no cell depends on another. */
export async function accessMatrix(options: AccessOptions): Promise<AccessTable> {
  expectOptions(TRIED, options, {
    users: tableOf(aUser),
    params: either(anObject, aFunction),
    only: aFunction,
  });
  const { rows, users } = await withHarness({ ...options, user: null }, (opened) => makePlan(opened, options));
  if (!rows.length) throw misuse(TRIED, 'it has no states', "Check 'modules' and 'only'");
  if (!Object.keys(users).length) throw misuse(TRIED, 'it has no users', "Name one in 'users'");
  const states: AccessTable['states'] = {};
  for (const { state, params, isInPlace } of rows) {
    const row: Record<string, string> = (states[state] = {});
    for (const [name, user] of Object.entries(users)) {
      row[name] = await withHarness({ ...options, user }, async ({ app, driver }) => {
        // No placeholder stands for this name, so the router knows it only once its code is there.
        if (!isInPlace) await loadAllStates(app, driver);
        return outcomeOf(await driver.go(state, params), state);
      });
    }
  }
  return { version: TABLE_VERSION, states };
}
