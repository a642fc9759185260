// With AngularJS absent, this tree carries what its scopes did: inherited names, events, and the order of watchers.
// It answers to a scope's method names, so that all that stands on it has one form with and without AngularJS.
import { misuse } from '../../common/misuse.js';
import type { LegacyScope } from '../legacy-types.js';
import { isSame } from '../values/equals.js';
import { Listeners, createEvent } from './own-events.js';
import type { Listener, PlaceEvent } from './own-events.js';

type Task = () => void;

interface Watch {
  read(): unknown;
  listener: ((value: unknown) => void) | undefined;
  last: unknown;
}

const unread = Symbol('unread');
const mostRounds = 10;
let lastId = 0;

const needsAngularJs = (expression: string): Error =>
  misuse(`evaluate '${expression}'`, 'AngularJS is absent', 'Write it as a function');

export class OwnScope implements LegacyScope {
  $root: OwnRoot = this as unknown as OwnRoot;
  $parent!: OwnScope;
  $id!: number;
  protected $$children!: Set<OwnScope>;
  protected $$watches!: Set<Watch>;
  protected $$listeners!: Listeners;
  private $$isEnding!: boolean;

  protected $$begin(): this {
    this.$id = ++lastId;
    this.$$children = new Set();
    this.$$watches = new Set();
    this.$$listeners = new Listeners(this.$root.$$report);
    this.$$isEnding = false;
    return this;
  }

  get $$watchersCount(): number {
    return [...this.$$children].reduce((count, child) => count + child.$$watchersCount, this.$$watches.size);
  }

  $new(isolate?: boolean): OwnScope {
    const child: OwnScope = Object.create(isolate ? OwnScope.prototype : this);
    child.$root = this.$root;
    child.$parent = this;
    this.$$children.add(child.$$begin());
    return child;
  }

  $destroy(): void {
    if (this.$$isEnding) return;
    this.$$isEnding = true;
    this.$broadcast('$destroy');
    this.$parent?.$$children.delete(this);
    this.$$visit((scope) => {
      scope.$$isEnding = true;
      scope.$$watches.clear();
      scope.$$listeners.clear();
    });
    Reflect.set(this, '$parent', null);
  }

  $on(name: string, listener: Listener): () => void {
    return this.$$listeners.add(name, listener);
  }

  $emit(name: string, ...details: unknown[]): PlaceEvent {
    let isStopped = false;
    const event = Object.assign(createEvent(name), { stopPropagation: () => void (isStopped = true) });
    const rise = (scope: OwnScope): void => {
      scope.$$listeners.tell(event, details);
      if (!isStopped && scope.$parent) rise(scope.$parent);
    };
    rise(this);
    return event;
  }

  $broadcast(name: string, ...details: unknown[]): PlaceEvent {
    const event = createEvent(name);
    this.$$visit((scope) => scope.$$listeners.tell(event, details));
    return event;
  }

  $watch(read: string | (() => unknown), listener?: (value: unknown) => void): () => void {
    if (typeof read === 'string') throw needsAngularJs(read);
    const watch: Watch = { read, listener, last: unread };
    this.$$watches.add(watch);
    return () => void this.$$watches.delete(watch);
  }

  $eval(expression: string): never {
    throw needsAngularJs(expression);
  }

  $evalAsync(task?: Task): void {
    this.$root.$$enqueue(this.$root.$$asyncQueue, task);
  }

  $applyAsync(task?: Task): void {
    this.$root.$$enqueue(this.$root.$$laterQueue, task);
  }

  $apply(task?: Task): void {
    this.$root.$$run(task);
  }

  /** Gives whether a value has changed, here or further in. */
  protected $$runWatches(): boolean {
    let hasChanged = false;
    const run = (watch: Watch): void => {
      const value = watch.read();
      if (isSame(value, watch.last)) return;
      hasChanged = true;
      watch.last = value;
      watch.listener?.(value);
    };
    this.$$visit((scope) => scope.$$watches.forEach((watch) => this.$root.$$attempt(() => run(watch))));
    return hasChanged;
  }

  private $$visit(visit: (scope: OwnScope) => void): void {
    visit(this);
    for (const child of this.$$children) child.$$visit(visit);
  }
}

export class OwnRoot extends OwnScope {
  $$phase: string | null = null;
  readonly $$asyncQueue: Task[] = [];
  /** What waits for the start of the next digest, even if one is running. */
  readonly $$laterQueue: Task[] = [];
  private readonly $$lastQueue: Task[] = [];
  private $$timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly $$report: (error: unknown) => void) {
    super();
    this.$$begin().$on('$destroy', () => clearTimeout(this.$$timer));
  }

  $$postDigest(task: Task): void {
    this.$root.$$lastQueue.push(task);
  }

  $$attempt(task: Task | undefined): void {
    try {
      task?.();
    } catch (error) {
      this.$$report(error);
    }
  }

  $$enqueue(queue: Task[], task: Task = () => undefined): void {
    queue.push(task);
    if (!this.$$phase || queue === this.$$laterQueue) this.$$timer ??= setTimeout(() => this.$$run());
  }

  $$run(task?: Task): void {
    if (this.$$phase) return this.$$attempt(task);
    this.$$phase = '$apply';
    this.$$attempt(task);
    clearTimeout(this.$$timer);
    this.$$timer = undefined;
    for (const one of this.$$laterQueue.splice(0)) this.$$attempt(one);
    this.$$phase = '$digest';
    this.$$attempt(() => this.$$settle());
    this.$$phase = null;
    while (this.$$lastQueue.length) this.$$attempt(this.$$lastQueue.shift());
  }

  private $$settle(): void {
    for (let round = 0; round <= mostRounds; round++) {
      for (const task of this.$$asyncQueue) this.$$attempt(task);
      this.$$asyncQueue.length = 0;
      if (!this.$$runWatches() && !this.$$asyncQueue.length) return;
    }
    const cause = `watched values were still changing after ${mostRounds} rounds`;
    throw misuse('bring the page up to date', cause, 'Look for a watched function that gives a new object each time');
  }
}
