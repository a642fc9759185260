/* eslint-disable @typescript-eslint/no-explicit-any -- A reason may be anything, and converted code uses it untyped. */

type Callback<Given, Result> = ((given: Given) => Result | PromiseLike<Result>) | null | undefined;
type OnProgress = ((progress: any) => unknown) | null;

/** A promise of `$q`. Its callbacks run before the page is brought up to date, and it can tell of progress. */
export interface BpPromise<T = any> {
  then<Fulfilled = T, Rejected = never>(
    onValue?: Callback<T, Fulfilled>,
    onFailure?: Callback<any, Rejected>,
    onProgress?: OnProgress,
  ): BpPromise<Fulfilled | Rejected>;
  catch<Rejected = never>(onFailure?: Callback<any, Rejected>): BpPromise<T | Rejected>;
  finally(onEnd?: (() => unknown) | null, onProgress?: OnProgress): BpPromise<T>;
}

export interface Deferred<T = any> {
  promise: BpPromise<T>;
  resolve(value?: T | PromiseLike<T>): void;
  reject(reason?: any): void;
  notify(progress?: any): void;
}

interface When {
  (): BpPromise<void>;
  <T>(value: T): BpPromise<Awaited<T>>;
  <T, Fulfilled = Awaited<T>, Rejected = never>(
    value: T,
    onValue: Callback<Awaited<T>, Fulfilled>,
    onFailure?: Callback<any, Rejected>,
    onProgress?: OnProgress,
  ): BpPromise<Fulfilled | Rejected>;
}

type Results<All> = 0 extends 1 & All ? any : { -readonly [Key in keyof All]: Awaited<All[Key]> };

/** `$q`. */
export interface BpQ {
  <T = any>(start: (resolve: Deferred<T>['resolve'], reject: Deferred['reject']) => unknown): BpPromise<T>;
  new <T = any>(start: (resolve: Deferred<T>['resolve'], reject: Deferred['reject']) => unknown): BpPromise<T>;
  defer<T = any>(): Deferred<T>;
  when: When;
  resolve: When;
  reject<T = never>(reason?: any): BpPromise<T>;
  /** Takes a list or an object, and gives the same. */
  all<All extends readonly unknown[] | [] | object>(promises: All): BpPromise<Results<All>>;
  race<T>(promises: readonly T[] | Record<string, T>): BpPromise<Awaited<T>>;
}
