/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// The functions in this folder are sent to the page as text, so each may use only its arguments and the page's globals.
import type { ProbeOptions, RouterFacts } from '../../contracts.js';
import type { watchAngularJS } from './angularjs.js';
import type { installClock } from './clock.js';
import type { watchHandlers } from './handlers.js';
import type { delayReads } from './latency.js';
import type { swallowOutput } from './output.js';
import type { seedRandom } from './random.js';
import type { PageReading, readPage } from './read.js';
import type { createRoles } from './roles.js';
import type { keepStill } from './stillness.js';
import type { watchWork } from './work.js';

export interface AgentParts {
  createRoles: typeof createRoles;
  delayReads: typeof delayReads;
  installClock: typeof installClock;
  keepStill: typeof keepStill;
  readPage: typeof readPage;
  seedRandom: typeof seedRandom;
  swallowOutput: typeof swallowOutput;
  watchAngularJS: typeof watchAngularJS;
  watchHandlers: typeof watchHandlers;
  watchWork: typeof watchWork;
}

/** What the page reports at once, since a navigation would lose it. */
export interface Message {
  kind: 'handler' | 'notice';
  text: string;
}

export interface Turn {
  /** Tells one settle from the next. */
  settle: number;
  milliseconds: number;
  /** `hold` runs only what is due, `advance` moves on to the next timers, and `skip` goes straight to the end. */
  clock: 'hold' | 'advance' | 'skip';
  /** Scripts that have arrived since the last turn, and may be modules that have yet to run. */
  modules: string[];
}

/** `busy`: something was under way, so the clock must wait. `done`: the clock is at the end, and nothing is due. */
export type TurnResult = 'busy' | 'quiet' | 'done';

export interface Agent {
  turn(turn: Turn): Promise<TurnResult>;
  nextStep(): void;
  abandon(url: string): void;
  read(): PageReading;
  height(): number;
  router(): RouterFacts | undefined;
}

export function installAgent(options: ProbeOptions, filePattern: string, parts: AgentParts): void {
  if (window !== window.top) return;
  const globals = window as unknown as { __borderpostSend?(message: string): void };
  const send = (message: Message): void => globals.__borderpostSend?.(JSON.stringify(message));
  // First, since it keeps the real timers for itself.
  const work = parts.watchWork();
  const clock = parts.installClock(options.startTime, work.nextTask);
  const reseed = parts.seedRandom(options.seed);
  const finishAnimations = parts.keepStill(options.regions);
  const router = parts.watchAngularJS(options.useScreen);
  parts.watchHandlers((text) => send({ kind: 'handler', text }));
  parts.swallowOutput((text) => send({ kind: 'notice', text }));

  let current = { settle: -1, end: 0 };
  /** Observers and scroll events wait for a real frame, which is slow, so one is awaited only at a settle's two ends. */
  let isPainted = false;
  let isSettling = false;
  // What a settle asks for is answered within it.
  parts.delayReads(clock, () => (isSettling ? current.end : Infinity), filePattern);

  async function runInstant(): Promise<boolean> {
    // The limit is for a page that starts an animation whenever one ends.
    for (let round = 0; round < 5; round++) {
      await clock.runDue();
      if (!finishAnimations()) break;
      await work.nextFrame();
    }
    return work.finish();
  }

  async function turn({ settle, milliseconds, clock: move, modules }: Turn): Promise<TurnResult> {
    if (settle !== current.settle) {
      current = { settle, end: clock.now() + milliseconds };
      isPainted = false;
      isSettling = true;
    }
    const { end } = current;
    if (move === 'skip') return (clock.moveTo(end), 'done');
    work.awaitModules(modules);
    await work.nextTask();
    if ((await work.finish()) && move === 'hold') return (await clock.runDue(), 'busy');

    if (move === 'advance' && clock.now() < end && !clock.isDue()) {
      let isRoutine: boolean;
      do {
        isRoutine = clock.moveToNextTimer(end);
        await clock.runDue();
      } while (isRoutine && clock.now() < end && !work.isUnderWay());
      isPainted = clock.now() < end;
    }
    if (await runInstant()) return 'busy';
    if (!isPainted && work.hasChanged()) {
      await work.nextFrame();
      if (await runInstant()) return 'busy';
    }
    isPainted = true;
    return clock.now() < end ? 'quiet' : 'done';
  }

  const agent: Agent = {
    turn,
    nextStep() {
      isSettling = false;
      reseed();
    },
    abandon: work.abandon,
    read: () => parts.readPage(parts.createRoles(options.regions)),
    height: () => document.scrollingElement?.scrollHeight ?? 0,
    router,
  };
  Object.defineProperty(window, '__borderpostAgent', { value: agent });
}
