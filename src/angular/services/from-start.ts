// Run blocks, interceptors and angular-mocks specs inject a service at once, and cannot wait for Angular to start.
import type { LegacyInjector } from '../legacy-types.js';

/** `bpAngular`. */
export interface ServiceHandle {
  readonly started: boolean;
  start(): PromiseLike<unknown>;
  service(name: string): unknown;
}

interface LegacyModule {
  provider(name: string, recipe: unknown[]): LegacyModule;
  run(recipe: unknown[]): LegacyModule;
}

interface Page {
  angular?: { module(name: string): LegacyModule };
  borderpostAngular?: { default?: unknown };
}

const page = globalThis as Page;

/** It works in any AngularJS injector that is made from now on, also in a spec's, which may lack the kit. */
export function serveFromStart(
  side: object,
  isShared: (name: string) => boolean,
  instanceOf: ($injector: LegacyInjector, name: string) => unknown,
): void {
  function handleFor($injector: LegacyInjector): ServiceHandle {
    // Only when asked, since the kit may need `$http`, whose interceptors may need a shared service.
    const own = (): ServiceHandle => $injector.get<{ angular: ServiceHandle }>('borderpost').angular;
    return {
      get started() {
        return own().started;
      },
      start: () => own().start(),
      service: (name) => (isShared(name) ? instanceOf($injector, name) : own().service(name)),
    };
  }

  function takeOver($provide: { factory(name: string, recipe: unknown[]): void }, providers: LegacyInjector): void {
    $provide.factory('bpAngular', ['$injector', handleFor]);
    const bundle = page.borderpostAngular;
    if (bundle?.default !== side || !providers.has('borderpostProvider')) return;
    // To fetch the bundle again would give each service a second class.
    providers.get<{ configure(settings: object): void }>('borderpostProvider').configure({ angular: () => bundle });
  }

  // The run blocks of `ng` come after all config blocks, and before all other run blocks.
  page.angular
    ?.module('ng')
    .provider('bpSharedServices', [
      '$provide',
      '$injector',
      function (...given: Parameters<typeof takeOver>) {
        return { $get: [() => (takeOver(...given), true)] };
      },
    ])
    .run(['bpSharedServices', () => undefined]);
}
