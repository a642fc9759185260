// What the AngularJS side and the Angular side promise each other. They may sit in separate bundles.
import type { ViewConfig } from '@uirouter/core';

export interface AngularStart {
  $injector: { get<T>(name: string): T; has(name: string): boolean };
  addModules(names: string[]): PromiseLike<unknown>;
  /** What the app's Angular module exports. */
  exports: Record<string, unknown>;
}

export interface RunningAngular {
  /** The instance of an exported service. */
  service(exportName: string): unknown;
  /**
   * Finds the component of a view's declaration. `screen` is a component, a module with one, or the name of an export
   * that is one of those or a function that loads one. It fails for anything else.
   */
  load(screen: unknown, declaration: object): Promise<void>;
  /** The keys of an AngularJS view that shows the component that was loaded for it. */
  view(config: ViewConfig): object;
}

/** What `angularSide()` gives, for the app's Angular module to export as its default. */
export interface AngularSide {
  start(from: AngularStart): Promise<RunningAngular>;
}
