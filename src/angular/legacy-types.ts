// The slice of AngularJS that this side uses, so that an Angular project needs no typings for it.

export interface LegacyInjector {
  get<T>(name: string): T;
  has(name: string): boolean;
}

export interface LegacyScope {
  $root: LegacyScope;
  $parent: LegacyScope;
  $new(isolate?: boolean): LegacyScope;
  $destroy(): void;
  $on(event: string, listener: (event: unknown) => void): () => void;
  $watch(watched: string | (() => unknown), listener?: (value: unknown) => void): () => void;
  $eval(expression: string, locals?: object): unknown;
  $evalAsync(task?: () => void): void;
  $applyAsync(task?: () => void): void;
  $apply(task?: () => void): void;
  $emit(event: string, ...details: unknown[]): unknown;
  $broadcast(event: string, ...details: unknown[]): unknown;
}

export interface LegacyElement extends ArrayLike<HTMLElement> {
  data(key: string, value?: unknown): unknown;
  children(): LegacyElement;
  remove(): void;
}

export type LegacyCompile = (
  template: string,
) => (scope: LegacyScope, attach: (clone: LegacyElement) => void) => LegacyElement;
