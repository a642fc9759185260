import type { State } from '../../model/app.js';
import type { ScreenResult } from '../result.js';
import type { Explorer } from './explorer.js';
import type { Findings } from './findings.js';
import { handlerKey, handlersOf } from './handlers.js';
import type { Route } from './routes.js';

export type Reason = NonNullable<ScreenResult['reason']>;

/** What the run has learnt of one state so far. */
export interface Screen {
  state: State;
  route: Route | undefined;
  /** Shared by all users, so that a later one tries only what the earlier ones did not have. */
  explorer: Explorer;
  findings: Findings;
  users: string[];
  steps: number;
  milliseconds: number;
  outOfTime: boolean;
  /** How many differences did not show a second time. */
  unconfirmed: number;
  /** Where a user has reached it. A later user whose links give no params tries this. */
  address?: string;
  /** Why the last user who tried did not reach it. */
  reason?: Reason;
  /** Why it cannot count as the same, although it was opened. */
  doubt?: Reason;
}

export const reasons = {
  excluded: (): Reason => ({
    code: 'excluded',
    message: 'The configuration excludes it.',
    remedy: "Take it out of 'exclude' to have it walked.",
  }),
  noParams: (state: string, names: string[]): Reason => ({
    code: 'no-params',
    message: `No link gave a value for ${names.map((name) => `'${name}'`).join(', ')}.`,
    remedy: `Add them under "params": { "${state}": { … } } in the configuration.`,
  }),
  noAddress: (): Reason => ({
    code: 'no-address',
    message: 'It has no URL that the scan could read, and a side has no $state to ask.',
    remedy: 'Add a journey that leads to it.',
  }),
  redirected: (user: string, address: string, landing: string): Reason => ({
    code: 'redirected',
    message: `As ${user}, ${address} led to ${landing}.`,
    remedy: "Add a user who may open it, or 'params' for which its data exists.",
  }),
  fellBack: (states: string[]): Reason => ({
    code: 'fell-back',
    message: `The new side showed the legacy view of ${states.join(', ')}, so the screen was not compared.`,
    remedy: "Turn 'useScreen' on for it, or look in the browser's console for why it failed to load.",
  }),
  noSwitch: (): Reason => ({
    code: 'no-switch',
    message: 'The running app does not have both a legacy view and a screen for it, although the source has.',
    remedy: 'Build the app again, and serve that build.',
  }),
  failed: (error: unknown): Reason => ({
    code: 'failed',
    message: `The browser could not go on: ${String(error instanceof Error ? error.message : error).split('\n')[0]}`,
    remedy: 'Check that both servers are up, and run it again with --state.',
  }),
};

export function resultOf(screen: Screen, handlersRun: ReadonlySet<string>): ScreenResult {
  const { state, findings, users, steps, outOfTime } = screen;
  const reason = screen.doubt ?? (users.length ? undefined : screen.reason);
  const result = findings.unaccepted.length ? 'different' : reason || !users.length ? 'unreached' : 'same';
  return {
    state: state.name,
    result,
    reason,
    users,
    steps,
    seconds: Math.round(screen.milliseconds / 100) / 10,
    outOfTime,
    findings: findings.list,
    handlersNotRun: handlersOf(state).filter(({ source }) => !handlersRun.has(handlerKey(source))),
  };
}
