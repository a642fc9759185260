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
  /** Throws unless `screen` is a component, a module with one, or the name of an exported one. */
  component(screen: unknown): unknown;
  /** The keys of an AngularJS view that shows the component. */
  view(component: unknown, config: ViewConfig): object;
}

/** What `angularSide()` gives, for the app's Angular module to export as its default. */
export interface AngularSide {
  start(from: AngularStart): Promise<RunningAngular>;
}
