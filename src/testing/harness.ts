import type { Finding } from '../audit/index.js';
import { misuse } from '../common/misuse.js';
import type { Params } from '../permits/rule.js';
import { bootApp } from './app/boot.js';
import type { App } from './app/boot.js';
import { auditApp } from './audit/audit-app.js';
import type { AuditOptions } from './audit/audit-app.js';
import { createDriver } from './driver.js';
import type { Driver } from './driver.js';
import type { Move } from './move.js';
import { expectOptions } from './options.js';
import type { HarnessOptions, Services, TestUser } from './options.js';
import type { Swap } from './sandbox/globals.js';
import { loadReplay } from './sandbox/recording.js';
import type { SentRequest } from './sandbox/server.js';
import { click, fill } from './user-actions.js';
import type { FieldValue } from './user-actions.js';

/** An app under test. Each method that gives a move resolves once the app is at rest again. */
export interface Harness extends Services {
  go(state: string, params?: Params): Promise<Move>;
  /** As if typed into the address bar. The URL is the app's own, without the base or `#!`. */
  visit(url: string): Promise<Move>;
  back(): Promise<Move>;
  /** Clicks the first visible link or button with this text, or else the first match of this selector. */
  click(target: string): Promise<Move>;
  /** Finds a field by label, placeholder, name or selector. A select takes an option's text, a checkbox a boolean. */
  fill(target: string, value: FieldValue): Promise<Move>;
  /** Waits for whatever the spec has set off by other means, or for `task` and what that sets off. */
  settle(task?: () => unknown): Promise<Move>;
  signInAs(user: TestUser): Promise<Move>;
  signOut(): Promise<Move>;
  audit(options?: AuditOptions): Promise<Finding[]>;
  readonly element: HTMLElement;
  /** Every request so far. */
  readonly requests: readonly SentRequest[];
  dispose(): void;
}

export interface OpenHarness {
  harness: Harness;
  app: App;
  driver: Driver;
}

const open = new Set<Harness>();

/** Disposes of every harness that is still open. Made for `afterEach`. */
export function disposeHarnesses(): void {
  for (const harness of [...open].reverse()) harness.dispose();
}

/** Takes options that have been checked. */
export async function openHarness(options: HarnessOptions, swaps: Swap[] = []): Promise<OpenHarness> {
  const { recording, recordedUser, user } = options;
  const app = bootApp(options, recording ? await loadReplay(recording, recordedUser, user) : undefined, swaps);
  const driver = createDriver(app);
  const harness: Harness = {
    go: driver.go,
    visit: driver.visit,
    back: () =>
      driver.move('go back', () => {
        if (!app.addressBar.back()) throw misuse('go back', 'this is the first page', 'Make another move first');
      }),
    click: (target) => driver.move(`click '${target}'`, () => click(app.surfaces(), target)),
    fill: (target, value) => driver.move(`fill '${target}'`, () => fill(app.surfaces(), target, value)),
    settle: (task) => driver.move('settle', () => task?.()),
    signInAs: driver.signInAs,
    signOut: () => driver.signInAs(null),
    audit: (given) => auditApp(app, driver, given),
    get: <T>(name: string) => app.injector.get<T>(name),
    element: app.root,
    requests: app.server.requests,
    dispose() {
      open.delete(harness);
      driver.dispose();
    },
  };
  open.add(harness);
  try {
    if (options.user) await harness.signInAs(options.user);
  } catch (error) {
    harness.dispose();
    throw error;
  }
  return { harness, app, driver };
}

/** Opens a harness for the length of `task`. */
export async function withHarness<T>(
  options: HarnessOptions,
  task: (opened: OpenHarness) => Promise<T>,
  swaps?: Swap[],
): Promise<T> {
  const opened = await openHarness(options, swaps);
  try {
    const result = await task(opened);
    // The spec has timed out. Going on would disturb those that follow it.
    if (!open.has(opened.harness)) throw misuse('go on', 'the spec has ended', 'Await it, and give the spec more time');
    return result;
  } finally {
    opened.harness.dispose();
  }
}

/** Starts the app's real modules on the real router. Nothing is requested, and no state entered, until it is told to move. */
export async function stateHarness(options: HarnessOptions): Promise<Harness> {
  expectOptions('start a harness', options);
  return (await openHarness(options)).harness;
}
