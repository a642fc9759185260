import { EnvironmentInjector, createEnvironmentInjector } from '@angular/core';
import type { EnvironmentProviders, Injector, Provider, Type } from '@angular/core';
import { misuse } from '../common/misuse.js';
import type { AngularSide, AngularStart, RunningAngular } from '../router/angular-contract.js';
import { fillTemplateCache } from './cached-templates.js';
import { findComponent } from './find-component.js';
import { hasOneAngular, injectorOf } from './internals.js';
import { hasBridge, startBehindBridge } from './own-bridge.js';
import { Repaints } from './place/repaints.js';
import { screenView } from './screen-view.js';

export interface AngularSideOptions {
  providers?: (Provider | EnvironmentProviders)[];
  /** Which of the app's own downgraded modules the screens belong to, if it has several. */
  downgradedModule?: string;
}

async function startInjector(from: AngularStart, options: AngularSideOptions): Promise<EnvironmentInjector> {
  const { providers = [] } = options;
  const { $injector } = from;
  const environmentOf = (injector: Injector): EnvironmentInjector => injector.get(EnvironmentInjector);

  // A second bridge would make each of the app's own downgraded components ask which module it belongs to.
  if (options.downgradedModule || (hasOneAngular($injector) && !hasBridge($injector))) {
    const root = environmentOf(await injectorOf($injector, options.downgradedModule));
    return createEnvironmentInjector(providers, root);
  }
  return environmentOf(await startBehindBridge(from, providers));
}

/** Describes the Angular side of the app. Make it the default export of the module that the `angular` setting loads. */
export function angularSide(options: AngularSideOptions = {}): AngularSide {
  return {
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
}
