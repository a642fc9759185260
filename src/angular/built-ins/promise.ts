// A promise whose callbacks run in `$q`'s order. A native one would run them after the page has been painted.
import { isThenable } from '../../common/maybe-async.js';

/** Where a family of promises runs its callbacks, and takes its faults. */
export interface PromiseQueue {
  run(task: () => void): void;
  /** As `run`, for the callbacks of a settled promise, which may yet handle a rejection. */
  deliver(task: () => void): void;
  /** A promise was rejected while nothing listened to it. */
  suspect(outcome: Outcome): void;
  /** A callback threw, and so rejected its promise. */
  threw(error: unknown): void;
  report(error: unknown): void;
}

// Apps read these numbers from `$$state.status`.
const FOLLOWING = -1;
const OPEN = 0;
const FULFILLED = 1;
const REJECTED = 2;

export interface Outcome {
  status: number;
  value?: unknown;
  isHandled?: boolean;
}

interface Reaction {
  next: QueuedPromise;
  onValue: unknown;
  onFailure: unknown;
  onProgress: unknown;
}

type Thenable = { then(...callbacks: ((given: unknown) => void)[]): unknown };

export class QueuedPromise {
  readonly $$state: Outcome = { status: OPEN };
  // Under `$$` names, which `toJson` leaves out. Not `#` ones, since `copy` clones a promise with the data that holds it.
  private readonly $$queue: PromiseQueue;
  private $$reactions: Reaction[] = [];
  private $$isDue = false;

  constructor(queue: PromiseQueue) {
    this.$$queue = queue;
  }

  then(onValue?: unknown, onFailure?: unknown, onProgress?: unknown): QueuedPromise {
    if ([onValue, onFailure, onProgress].every((callback) => callback === undefined)) return this;
    const next = new QueuedPromise(this.$$queue);
    this.$$reactions.push({ next, onValue, onFailure, onProgress });
    if (this.$$state.status > OPEN) this.$$schedule();
    return next;
  }

  catch(onFailure?: unknown): QueuedPromise {
    return this.then(null, onFailure);
  }

  finally(onEnd?: unknown, onProgress?: unknown): QueuedPromise {
    const settled = (how: '$$resolve' | '$$reject', value: unknown): QueuedPromise => {
      const promise = new QueuedPromise(this.$$queue);
      promise[how](value);
      return promise;
    };
    const pass = (how: '$$resolve' | '$$reject') => (value: unknown) => {
      let waiting: unknown;
      try {
        waiting = typeof onEnd === 'function' && onEnd();
      } catch (error) {
        return settled('$$reject', error);
      }
      if (!isThenable(waiting)) return settled(how, value);
      return waiting.then(
        () => settled(how, value) as PromiseLike<unknown>,
        (reason) => settled('$$reject', reason) as PromiseLike<unknown>,
      );
    };
    return this.then(pass('$$resolve'), pass('$$reject'), onProgress);
  }

  $$resolve(value: unknown): void {
    if (this.$$state.status !== OPEN) return;
    if (value === this) this.$$settle(REJECTED, new TypeError('A promise cannot be resolved with itself.'));
    else this.$$adopt(value);
  }

  $$reject(reason: unknown): void {
    if (this.$$state.status === OPEN) this.$$settle(REJECTED, reason);
  }

  $$notify(progress: unknown): void {
    const reactions = this.$$reactions;
    if (this.$$state.status > OPEN || !reactions.length) return;
    this.$$queue.run(() => {
      for (const { next, onProgress } of [...reactions]) {
        try {
          next.$$notify(typeof onProgress === 'function' ? onProgress(progress) : progress);
        } catch (error) {
          this.$$queue.report(error);
        }
      }
    });
  }

  private $$adopt(value: unknown): void {
    let isDecided = false;
    const once = (decide: (given: unknown) => void) => (given: unknown) => {
      if (isDecided) return;
      isDecided = true;
      decide(given);
    };
    const fail = once((reason) => this.$$settle(REJECTED, reason));
    try {
      const then = Object(value) === value ? (value as Thenable).then : undefined;
      if (typeof then !== 'function') return this.$$settle(FULFILLED, value);
      this.$$state.status = FOLLOWING;
      const follow = once((next) => this.$$adopt(next));
      then.call(value, follow, fail, (progress) => this.$$notify(progress));
    } catch (error) {
      fail(error);
    }
  }

  private $$settle(status: number, value: unknown): void {
    Object.assign(this.$$state, { status, value });
    if (this.$$reactions.length) this.$$schedule();
    else if (status === REJECTED) this.$$queue.suspect(this.$$state);
  }

  /** All the callbacks that wait by then run in one turn. */
  private $$schedule(): void {
    if (this.$$isDue) return;
    this.$$isDue = true;
    this.$$queue.deliver(() => {
      const reactions = this.$$reactions;
      this.$$reactions = [];
      this.$$isDue = false;
      this.$$state.isHandled = true;
      for (const reaction of reactions) this.$$react(reaction);
    });
  }

  private $$react({ next, onValue, onFailure }: Reaction): void {
    const { status, value } = this.$$state;
    const callback = status === FULFILLED ? onValue : onFailure;
    try {
      if (typeof callback === 'function') next.$$resolve(callback(value));
      else if (status === FULFILLED) next.$$resolve(value);
      else next.$$reject(value);
    } catch (error) {
      next.$$reject(error);
      this.$$queue.threw(error);
    }
  }
}
