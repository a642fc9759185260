// The slice of AngularJS that this side uses, so that an Angular project needs no typings for it.

export interface LegacyInjector {
  get<T>(name: string): T;
  has(name: string): boolean;
}

export interface LegacyScope {
  $root: LegacyScope;
  $parent: LegacyScope;
  $new(): LegacyScope;
  $destroy(): void;
  $on(event: string, listener: () => void): () => void;
  $watch(watched: string | (() => unknown), listener?: (value: unknown) => void): () => void;
  $eval(expression: string, locals?: object): unknown;
  $evalAsync(task?: () => void): void;
  $emit(event: string, ...details: unknown[]): void;
}

export interface LegacyElement extends ArrayLike<HTMLElement> {
  data(key: string, value?: unknown): unknown;
  children(): LegacyElement;
  remove(): void;
}

export type LegacyCompile = (
  template: string,
) => (scope: LegacyScope, attach: (clone: LegacyElement) => void) => LegacyElement;
