// The values that the evaluator works with. They describe the app's values and never hold any of its behaviour.
import type { Class, Function as FunctionNode, Node } from '@babel/types';
import type { Environment } from './environment.js';

export type Primitive = string | number | boolean | null | undefined;
export type Value = Primitive | Thing;

/** A value in a variable, a property or an argument, and where it came from. */
export interface Slot {
  value: Value;
  /** The expression that put it here. */
  node?: Node;
  /** The expression that first made it. */
  origin?: Node;
  getter?: Closure;
  /** A list's item that is there only under a condition that the source does not settle. */
  maybe?: boolean;
}

let clock = 0;

/** Tells which of two things was made first. */
export const tick = (): number => ++clock;

/** Any object. */
export class Thing {
  readonly born = tick();
  proto?: Thing;
  /** It may have keys, or items, besides those that are known. */
  partial = false;
  /** It stands for the module that exports it, so its `default` is itself. */
  isOwnDefault?: boolean;
  #props?: Map<string, Slot>;

  /** `literal` is the expression that made it. */
  constructor(public literal?: Node) {}

  get props(): Map<string, Slot> {
    return (this.#props ??= new Map());
  }

  /** Its own or an inherited property. */
  find(key: string): Slot | undefined {
    return this.#props?.get(key) ?? this.proto?.find(key);
  }

  with(key: string, value: Value): this {
    this.props.set(key, { value });
    return this;
  }
}

export class List extends Thing {
  constructor(
    public items: Slot[] = [],
    partial = false,
  ) {
    super();
    this.partial = partial;
  }

  /** Every item is known to be there, and no other. */
  get isWhole(): boolean {
    return !this.partial && !this.items.some(({ maybe }) => maybe);
  }
}

/** A function or a class of the app's. */
export class Closure extends Thing {
  /** The class that a class extends, or that the class of a method does. */
  base?: Value;

  constructor(
    readonly code: FunctionNode | Class,
    readonly env: Environment,
  ) {
    super();
  }
}

export interface CallSite {
  node: Node;
  env: Environment;
  self: Value;
  args: Slot[];
}

export type Behaviour = (site: CallSite) => Value;

/** Our description of a function of the language, of AngularJS or of a library. */
export class Native extends Thing {
  /** With a `path` it may have described members, as `Array` does. */
  constructor(
    readonly run: Behaviour,
    readonly path?: string,
  ) {
    super();
  }
}

export class Pattern extends Thing {
  constructor(
    readonly source: string,
    readonly flags: string,
  ) {
    super();
  }
}

/** A value that the source does not settle. */
export class Opaque extends Thing {
  override partial = true;
  /** For a string, how it ends. */
  suffix?: string;
  /** For a string, some known text comes before the unknown part. */
  hasKnownStart?: boolean;
  /** The members that have been read, so that each is the same one next time. */
  members?: Map<string, Value>;

  /** `path` names what comes from outside the app: `angular.module`, `$stateProvider`, `package:moment`. */
  constructor(readonly path?: string) {
    super();
  }
}

/** The text of an HTML file, or of a template that is asked for by URL. */
export class TemplateRef extends Opaque {
  constructor(readonly source: { file: string } | { url: string }) {
    super();
  }
}

export const isKnown = (value: Value): boolean => !(value instanceof Opaque);

export const isCallable = (value: Value): value is Closure | Native =>
  value instanceof Closure || value instanceof Native;

/** An object with keys: neither a list, a function nor unknown. The brand keeps a `false` from ruling out every Thing. */
export const isRecord = (value: Value): value is Thing & { brand: 'record' } =>
  value instanceof Thing && isKnown(value) && !(value instanceof List) && !isCallable(value);

export const asString = (value: Value): string | undefined => (typeof value === 'string' ? value : undefined);

export const valuesOf = (slots: readonly Slot[]): Value[] => slots.map(({ value }) => value);

export const listOf = (values: readonly Value[], partial = false): List =>
  new List(
    values.map((value) => ({ value })),
    partial,
  );

const alwaysThere = /^(angular|document|\$\w+)$/;

/** `undefined` where it cannot be told. */
export function truthOf(value: Value): boolean | undefined {
  if (!(value instanceof Opaque)) return !!value;
  return value instanceof TemplateRef || alwaysThere.test(value.path ?? '') ? true : undefined;
}

/** What a place holds if it may hold either. An object wins over nothing, since code that goes on to use it has it. */
export function either(a: Value, b: Value): Value {
  if (a === b) return a;
  if (a == null && b instanceof Thing) return b;
  return b == null && a instanceof Thing ? a : new Opaque();
}
