import { EnvironmentInjector, createEnvironmentInjector } from '@angular/core';
import type { EnvironmentProviders, Injector, Provider, Type } from '@angular/core';
import { misuse } from '../common/misuse.js';
import type { AngularSide, AngularStart, RunningAngular } from '../router/angular-contract.js';
import { fillTemplateCache } from './cached-templates.js';
import { findComponent } from './find-component.js';
import { hasOneAngular, injectorOf } from './internals.js';
import type { LegacyInjector } from './legacy-types.js';
import { hasBridge, startAtOnce, startBehindBridge } from './own-bridge.js';
import { Repaints } from './place/repaints.js';
import { screenView } from './screen-view.js';
import type { SharedServices } from './services/share-services.js';

export interface AngularSideOptions {
  providers?: (Provider | EnvironmentProviders)[];
  /** Which of the app's own downgraded modules the screens belong to, if it has several. */
  downgradedModule?: string;
  /** The services that AngularJS gets from Angular, from `shareServices()`. */
  services?: SharedServices;
}

const providersOf = ({ services, providers = [] }: AngularSideOptions): (Provider | EnvironmentProviders)[] => [
  ...(services?.providers ?? []),
  ...providers,
];

/** A second bridge would make each of the app's own downgraded components ask which module it belongs to. */
const hasOwnAngular = ($injector: LegacyInjector, { downgradedModule }: AngularSideOptions): boolean =>
  !!downgradedModule || (hasOneAngular($injector) && !hasBridge($injector));

async function startInjector(from: AngularStart, options: AngularSideOptions): Promise<EnvironmentInjector> {
  const providers = providersOf(options);
  const { $injector } = from;
  const environmentOf = (injector: Injector): EnvironmentInjector => injector.get(EnvironmentInjector);

  if (hasOwnAngular($injector, options)) {
    const root = environmentOf(await injectorOf($injector, options.downgradedModule));
    return createEnvironmentInjector(providers, root);
  }
  return environmentOf(await startBehindBridge(from, providers));
}

/** Describes the Angular side of the app. Make it the default export of the module that the `angular` setting loads. */
export function angularSide(options: AngularSideOptions = {}): AngularSide {
  const side: AngularSide = {
    async start(from): Promise<RunningAngular> {
      const injector = await startInjector(from, options);
      const repaints = injector.get(Repaints);
      const components = new WeakMap<object, Type<unknown>>();
      fillTemplateCache(from);
      function exported(name: string): unknown {
        if (Object.hasOwn(from.exports, name)) return from.exports[name];
        throw misuse(
          `find '${name}'`,
          'the Angular side does not export it',
          'Export it from the file with angularSide()',
        );
      }
      return {
        service(name) {
          repaints.sharesServices = true;
          return injector.get(exported(name) as Type<unknown>);
        },
        async load(screen, declaration) {
          components.set(declaration, await findComponent(typeof screen === 'string' ? exported(screen) : screen));
        },
        view: (config) => screenView(injector, components.get(config.viewDecl) as Type<unknown>, config),
      };
    },
  };
  options.services?.serve(side, ($injector) => {
    if (!hasOwnAngular($injector, options)) return startAtOnce($injector, providersOf(options));
    throw misuse(
      'share a service',
      "the app's own Angular has not started the side",
      'Wait for bpAngular.start() first',
    );
  });
  return side;
}
