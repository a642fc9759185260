export interface Clock {
  /** Milliseconds since the page's start. */
  now(): number;
  isDue(): boolean;
  /** Sets a timer for a time that may lie between two milliseconds. */
  at(time: number, run: () => void): void;
  /** Runs each timer that is due, and those that they set with no delay, in a task of its own. */
  runDue(): Promise<void>;
  moveTo(time: number): void;
  /** True if only frames and fast loops are due then. There are too many of those to ask the network about each. */
  moveToNextTimer(limit: number): boolean;
}

/** Replaces the page's time with one that stands still until it is moved. */
export function installClock(startTime: number, nextTask: () => Promise<void>): Clock {
  interface Timer {
    due: number;
    run: () => void;
    /** How many short timers in a row led to this one. */
    depth: number;
    isRoutine: boolean;
    period?: number;
  }
  const FRAME = 16;
  /** Browsers slow a chain of timers in the same way, but sooner. A long free chain hides one side's extra hops. */
  const FREE_DEPTH = 30;
  const SHORTEST_LOOP = 4;
  const timers = new Map<number, Timer>();
  const report = reportError.bind(window);
  let now = 0;
  let lastId = 0;
  let depth = 0;

  function add(timer: Timer): number {
    timers.set(++lastId, timer);
    return lastId;
  }
  const schedule =
    (repeats: boolean) =>
    (handler: TimerHandler, delay?: number, ...values: unknown[]): number => {
      const isLoop = repeats || depth > FREE_DEPTH;
      const wait = Math.max(Number(delay) | 0, isLoop ? SHORTEST_LOOP : 0);
      return add({
        due: wait ? Math.floor(now) + wait : now,
        run: () => (typeof handler === 'function' ? handler.apply(window, values) : window.eval(handler)),
        depth: wait > FRAME ? 0 : depth + 1,
        isRoutine: isLoop && wait <= FRAME,
        period: repeats ? wait : undefined,
      });
    };
  const onFrame = (run: () => void): number =>
    add({ due: now - (now % FRAME) + FRAME, run, depth: 0, isRoutine: true });
  const cancel = (id: unknown): void => void timers.delete(Number(id));
  Object.assign(window, {
    setTimeout: schedule(false),
    setInterval: schedule(true),
    requestAnimationFrame: (callback: FrameRequestCallback) => onFrame(() => callback(Math.floor(now))),
    requestIdleCallback: (callback: IdleRequestCallback) =>
      onFrame(() => {
        // A loop that works until the time is up must see it run out.
        let remaining = 50;
        callback({ didTimeout: false, timeRemaining: () => Math.max(remaining--, 0) });
      }),
    clearTimeout: cancel,
    clearInterval: cancel,
    cancelAnimationFrame: cancel,
    cancelIdleCallback: cancel,
  });

  // A loop that spins until a time has come would never end, so very many readings in one task do move the time.
  const SPIN_READINGS = 1_000_000;
  let readings = 0;
  const read = (): number => Math.floor(now) + Math.max(++readings - SPIN_READINGS, 0);
  const dateNow = (): number => startTime + read();
  const RealDate = Date;
  RealDate.now = dateNow;
  window.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
    apply: () => new RealDate(dateNow()).toString(),
    construct: (target, values, newTarget) =>
      Reflect.construct(target, values.length ? values : [dateNow()], newTarget),
  });
  performance.now = read;
  Object.defineProperty(performance, 'timeOrigin', { value: startTime });
  const format = Object.getOwnPropertyDescriptor(Intl.DateTimeFormat.prototype, 'format');
  Object.defineProperty(Intl.DateTimeFormat.prototype, 'format', {
    get(this: Intl.DateTimeFormat) {
      return (date: unknown = dateNow()): unknown => format?.get?.call(this)(date);
    },
  });

  function earliest(): [number, Timer] | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of timers) if (!first || entry[1].due < first[1].due) first = entry;
    return first;
  }

  return {
    now: () => now,
    isDue: () => (earliest()?.[1].due ?? Infinity) <= now,
    at: (due, run) => void add({ due, run, depth: 0, isRoutine: false }),
    moveTo: (time) => void (now = time),
    moveToNextTimer(limit) {
      now = Math.max(now, Math.min(earliest()?.[1].due ?? limit, limit));
      return [...timers.values()].every((timer) => timer.due > now || timer.isRoutine);
    },
    async runDue() {
      readings = 0;
      for (let next = earliest(); next && next[1].due <= now; next = earliest()) {
        const [id, timer] = next;
        if (timer.period) timer.due = Math.floor(now) + timer.period;
        else timers.delete(id);
        depth = timer.depth;
        try {
          timer.run();
        } catch (error) {
          report(error);
        }
        await nextTask();
        depth = readings = 0;
      }
    },
  };
}
