import type { Node } from '@babel/types';
import type { Environment } from './environment.js';
import { either, Native, Opaque, tick } from './values.js';
import type { Behaviour, CallSite, Closure, Slot, Value } from './values.js';

/** How names and files outside the one in hand are reached. */
export interface Linker {
  /** A global, or one of `require`, `module`, `exports` and `define`. */
  global(name: string, env: Environment): Slot;
  /** Makes a script's top-level variable visible to other scripts. */
  publish(name: string, slot: Slot, env: Environment): void;
  published(name: string): Slot | undefined;
  /** Reads the scripts that may set this name. Tells whether there were any. */
  seek(name: string, env: Environment): boolean;
  imported(specifier: Node, env: Environment): Slot;
  /** Carries out an `import` or `export` statement, apart from the declaration in it. */
  link(statement: Node, env: Environment): void;
}

const stepsPerTask = 1_000_000;
/** Most callbacks handle events and lead to no declaration, so one with no sign of any gets only a glance. */
const glance = { runs: 2, steps: 1000 };
const closeLook = { runs: 50, steps: stepsPerTask };
const signOfDeclaring = /\.(state|module|config|run)\(|states|route|regist/i;

class OutOfSteps extends Error {}

interface Branch {
  start: number;
  /** What each older slot held before the branch wrote to it. */
  before: Map<Slot, Value>;
}

/**
 * The state of one evaluation. The evaluator follows the app's syntax with descriptions in place of values, and knows
 * nothing of the outside but what `describe` tells it, so nothing that the app's code asks for really happens.
 */
export class Machine {
  linker!: Linker;
  /** Gets a call to something unknown. With no answer, the result is unknown and its callbacks are followed later. */
  onUnknownCall?: (method: string | undefined, site: CallSite) => Value;
  /** The calls that have been followed. */
  readonly reached = new Set<Node>();
  /** The latest environment of each scope that was entered. */
  readonly entered = new Map<Node, Environment>();
  /** Where a task was given up for its length or depth. */
  readonly abandoned: Node[] = [];
  /** Functions that were handed to something unknown, and are yet to be followed. */
  readonly callbacks: { callback: Closure; steps: number }[] = [];
  /** The calls in progress, the outermost first. */
  stack: { call: Node; code: Node; doubt: number }[] = [];
  /** Above zero while the code in hand may or may not run. */
  doubt = 0;
  #branches: Branch[] = [];
  #steps = stepsPerTask;
  readonly #outside = new Map<string, Value>();
  readonly #allowances = new Map<Node, typeof glance>();

  /** Says what functions outside the app do, by their paths below `owner`. Spaces part several names for one. */
  describe(owners: string, behaviours: Record<string, Behaviour>): void {
    for (const [names, behaviour] of Object.entries(behaviours)) {
      for (const owner of owners.split(' ')) {
        for (const name of names.split(' ')) {
          const path = owner ? `${owner}.${name}` : name;
          this.#outside.set(path, new Native(behaviour, path));
        }
      }
    }
  }

  alias(path: string, other: string): void {
    this.#outside.set(path, this.outside(other));
  }

  described(path: string): Value {
    return this.#outside.get(path);
  }

  /** The global, service or package member with this path. */
  outside(path: string): Value {
    if (!this.#outside.has(path)) this.#outside.set(path, new Opaque(path));
    return this.#outside.get(path);
  }

  step(count = 1): void {
    if ((this.#steps -= count) < 0) throw new OutOfSteps();
  }

  /** Runs a file, a block or a factory apart from what is in progress, and within a limit. */
  task<T>(node: Node, work: () => T, doubtful = false, steps = stepsPerTask): T | Opaque {
    const outer = [this.stack, this.doubt, this.#branches, this.#steps] as const;
    [this.stack, this.doubt, this.#branches, this.#steps] = [[], 0, [], steps];
    try {
      return doubtful ? this.maybe(work) : work();
    } catch (error) {
      if (!(error instanceof OutOfSteps || error instanceof RangeError)) throw error;
      if (steps === stepsPerTask) this.abandoned.push(node);
      return new Opaque();
    } finally {
      [this.stack, this.doubt, this.#branches, this.#steps] = outer;
    }
  }

  /** Follows code that may or may not run. Afterwards, whatever it overwrote holds either value. */
  maybe<T>(work: () => T): T {
    const branch: Branch = { start: tick(), before: new Map() };
    this.#branches.push(branch);
    this.doubt++;
    try {
      return work();
    } finally {
      this.doubt--;
      this.#branches.pop();
      for (const [slot, before] of branch.before) slot.value = either(before, slot.value);
    }
  }

  write(owner: { born: number }, slot: Slot, { value, node, origin }: Slot): void {
    const branch = this.#branches.at(-1);
    if (branch && owner.born < branch.start && !branch.before.has(slot)) branch.before.set(slot, slot.value);
    [slot.value, slot.node, slot.origin] = [value, node, origin];
    if (slot.getter) slot.getter = undefined;
  }

  /** Whether a change to this object, made now, may or may not happen. */
  isInDoubt(owner: { born: number }): boolean {
    return owner.born < (this.#branches.at(-1)?.start ?? 0);
  }

  postpone(callback: Closure): void {
    const { code, env } = callback;
    const text = (): string => env.frame.script.text.slice(code.start ?? 0, code.end ?? 0);
    const { runs, steps } = this.#allowances.get(code) ?? (signOfDeclaring.test(text()) ? closeLook : glance);
    this.#allowances.set(code, { runs: runs - 1, steps });
    if (runs > 0) this.callbacks.push({ callback, steps });
  }
}
