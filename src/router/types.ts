import type { StateDeclaration, StateObject, Transition } from '@uirouter/core';
import type { MakePromise, MaybePromise } from '../common/maybe-async.js';
import type { Params, Rule } from '../permits/rule.js';

/** A function whose arguments AngularJS injects: plain, with `$inject`, or array-annotated. */
export type Injectable<T = unknown> = ((...args: never[]) => T) | readonly (string | ((...args: never[]) => T))[];

/** A file's URL, a named ocLazyLoad module, an ocLazyLoad configuration, or a function such as `() => import(...)`. */
export type LoadItem = string | (() => unknown) | object;

/** A standalone Angular component, a function that gives it or its module, or a name that the Angular bundle exports. */
export type Screen = string | (() => unknown) | (new (...args: never[]) => unknown);

/** For a declaration that several states share. A state that it does not name keeps its legacy view. */
export type ScreensByState = Record<string, Screen>;

export interface TitleContext {
  params: Params;
  resolves: Record<string, unknown>;
}

/** The keys that Borderpost adds to a state declaration. */
export interface StateKeys {
  /** Must hold for this state and all below it. */
  permit?: Rule;
  /** The states below this one, and its templates, use the isolated rights of this name. */
  permitArea?: string;
  /** Where a move to this abstract state ends. */
  default?: string | Injectable<MaybePromise<string>> | PromiseLike<string>;
  /** Fetched, in order, before the state's resolves run. */
  load?: LoadItem | readonly LoadItem[];
  screen?: Screen | ScreensByState;
  title?: string | ((context: TitleContext) => string);
  /** For each resolve, the dynamic params that make it run again. */
  rerun?: Record<string, readonly string[]>;
  /** For each param, a function that gives its value when a move leaves it out. */
  paramDefaults?: Record<string, Injectable>;
}

export type Declaration = StateDeclaration & StateKeys;

export const keysOf = (state: StateObject): Declaration => state.self;

export interface RouterSettings {
  /** Where a refused guest goes: a state, or a function that leaves for an outside sign-in page. */
  signIn?: string | (() => void);
  /** Where a refused user who is signed in goes. */
  forbidden?: string;
  home?: string;
  /** Refuses every state that no rule covers. */
  requirePermit?: boolean;
  /** Formats the page's title. With `false`, the title is left alone. */
  title?: boolean | ((title: string) => string);
}

/** What the plugin needs from the framework that it runs in. */
export interface RouterHost {
  promise: MakePromise;
  /** Runs the task soon, and then brings the page up to date. */
  later(task: () => void): void;
  report(error: unknown): void;
  /** The names that a function wants injected, and the function itself. */
  annotate(injectable: Injectable): [names: string[], call: (...args: unknown[]) => unknown];
  /** Throws if there is no such service. */
  service(name: string): unknown;
}

/** Something that has to happen before a transition can start, and only for a user who may enter. */
export interface Detour {
  /** Gives nothing if the transition does not need this detour. */
  (transition: Transition): (() => MaybePromise<unknown>) | undefined;
}
