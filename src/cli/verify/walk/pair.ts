import type { BrowserContext } from 'playwright-core';
import { UserError } from '../../user-error.js';
import type { Comparison, Network, RouterFacts, Snapshot } from '../contracts.js';
import { compareSnapshots } from '../probe/compare.js';
import { checkSelectors, openProbe } from '../probe/probe.js';
import type { Pictures, SideName } from '../result.js';
import type { VerifyOptions } from '../run-options.js';
import type { Step } from '../../config/verify-types.js';
import { describeAction, toAction } from './actions.js';
import type { Action } from './actions.js';
import { noBrowserState, readBrowserState } from './browser-state.js';
import { Side } from './side.js';
import type { Obstacle } from './side.js';

const PATIENCE_MS = 60_000;

/** What one action did to the two sides. */
export interface Outcome extends Comparison {
  /** Set if the action could be done on neither side. */
  obstacle?: Obstacle;
  routers: Record<SideName, RouterFacts | undefined>;
  /** Where the old version is, unless it has left the app. */
  address: string | undefined;
  handlersRun: string[];
  /** Call before the next action. */
  pictures(): Promise<Pictures>;
}

async function signIn(side: Side, user: string, steps: Step[]): Promise<void> {
  const fail = (cause: string): UserError =>
    new UserError(
      `sign in as '${user}' at ${side.url}`,
      cause,
      "Correct the user's 'signIn' steps in the configuration",
    );
  for (const action of steps.map(toAction)) {
    const obstacle = await side.perform(action, true);
    if (obstacle) throw fail(`for the step '${describeAction(action).join()}', the control is ${obstacle.cause}`);
  }
  await side.probe.settle();
  if (await side.probe.page.locator('input[type=password]:visible').count()) {
    throw fail('the page still asks for a password after the last step');
  }
  await side.keepBrowserState();
}

/** Both versions of the app, open for one user. Whatever is done is done to both. */
export class Pair {
  private constructor(
    readonly user: string,
    readonly before: Side,
    private readonly after: Side,
    private readonly options: VerifyOptions,
  ) {}

  static async open(user: string, options: VerifyOptions, network: Network): Promise<Pair> {
    const { browser, settings } = options;
    const { browserState, signIn: steps } = settings.users[user] ?? {};
    const urls = { before: options.before, after: options.after ?? options.before };
    async function openSide(name: SideName, other: SideName): Promise<Side> {
      const url = urls[name];
      const stored = browserState ? readBrowserState(browserState, url, urls[other]) : noBrowserState;
      const context = await browser.newContext({ viewport: settings.viewport, serviceWorkers: 'block' });
      context.setDefaultTimeout(PATIENCE_MS);
      const traffic = await network.attach(context, name, user);
      const probe = await openProbe(context, traffic, {
        url,
        startTime: network.recordedAt,
        seed: settings.seed,
        useScreen: options.after ? undefined : name === 'after',
        regions: settings.exclude.regions,
      });
      await checkSelectors(probe.page, settings.exclude.controls, 'control');
      const side = new Side(probe, url, stored, (text) => network.keepSecret(text));
      if (steps) await traffic.signingIn(() => side.start().then(() => signIn(side, user, steps)));
      else await side.start();
      // What the start has requested and logged belongs to no screen.
      await probe.snapshot(['requests', 'errors']);
      return side;
    }
    const [before, after] = await Promise.all([openSide('before', 'after'), openSide('after', 'before')]);
    return new Pair(user, before, after, options);
  }

  async act(action: Action, keepsStorage?: boolean): Promise<Outcome> {
    const sides = [this.before, this.after];
    const obstacles = await Promise.all(sides.map((side) => side.perform(action, keepsStorage)));
    const [before, after] = await Promise.all(
      sides.map(async (side, index) => {
        const obstacle = obstacles[index];
        // A side that waited for a control has a later clock.
        await side.settleAsOftenAs(side === this.before ? this.after : this.before);
        const [snapshot, router] = await Promise.all([
          side.probe.snapshot(this.options.settings.compare),
          side.probe.router(),
        ]);
        return { obstacle, snapshot, router };
      }) as [Promise<Seen>, Promise<Seen>],
    );
    const { differences, picture } = compareSnapshots(before.snapshot, after.snapshot);
    const [obstacle, otherObstacle] = [before.obstacle, after.obstacle];
    if (obstacle?.cause !== otherObstacle?.cause) {
      const stateOf = (one: Obstacle | undefined): string =>
        `${(obstacle ?? otherObstacle)?.name} ${one ? `is ${one.cause}` : 'can be used'}`;
      differences.unshift({ aspect: 'roles', before: stateOf(obstacle), after: stateOf(otherObstacle) });
    }
    return {
      differences,
      obstacle: otherObstacle && obstacle,
      routers: { before: before.router, after: after.router },
      address: this.before.addressOf(),
      handlersRun: await this.before.probe.takeHandlersRun(),
      pictures: async () => ({
        before: before.snapshot.pixels ?? (await this.before.probe.screenshot()),
        after: after.snapshot.pixels ?? (await this.after.probe.screenshot()),
        difference: picture,
      }),
    };
  }

  async close(): Promise<void> {
    const contexts: BrowserContext[] = [this.before, this.after].map(({ probe }) => probe.page.context());
    await Promise.all(contexts.map((context) => context.close()));
  }
}

interface Seen {
  obstacle: Obstacle | undefined;
  snapshot: Snapshot;
  router: RouterFacts | undefined;
}
