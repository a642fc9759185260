// What a dialog shows. It is the same in UI Bootstrap's window and in the kit's.
import { InjectionToken, Injector, NgZone, inject, runInInjectionContext } from '@angular/core';
import type { Type } from '@angular/core';
import { findComponent } from '../../angular/find-component.js';
import { usesUpgradeModule } from '../../angular/internals.js';
import type { LegacyScope } from '../../angular/legacy-types.js';
import { injectLegacyIfAny } from '../../angular/legacy.js';
import { mountScreen } from '../../angular/screen-mount.js';
import { angularJs } from '../../angular/template/angularjs.js';
import { misuse } from '../../common/misuse.js';
import type { ModalInstance, ModalOptions } from './types.js';

/** `$uibModalInstance`: the dialog that the component is shown in. */
export const BP_MODAL_INSTANCE = /* @__PURE__ */ new InjectionToken<ModalInstance>('$uibModalInstance');

export interface DialogSite {
  outlet: HTMLElement;
  /** It has `$close` and `$dismiss`. */
  scope: LegacyScope;
  instance: ModalInstance;
  resolved: Record<string, unknown>;
}

export interface DialogContent {
  /** Those that need no more than Angular have become functions without parameters. */
  resolves: Record<string, unknown>;
  /** Missing if the component is at hand. */
  loading?: PromiseLike<unknown>;
  /** Call it in a digest. The component ends with the scope. */
  show(site: DialogSite): void;
}

export const hasComponent = ({ component, loadComponent }: ModalOptions): boolean =>
  typeof component === 'function' || !!loadComponent;

/** UI Bootstrap takes a text for the name of a service, and an array for a function with its injections. */
export const needsLegacyInjector = (resolve: unknown): boolean =>
  typeof resolve === 'function'
    ? resolve.length > 0 || !!(resolve as { $inject?: string[] }).$inject?.length
    : typeof resolve === 'string' || Array.isArray(resolve);

export function injectContent(): (options: ModalOptions) => DialogContent {
  const [injector, zone, legacy] = [inject(Injector), inject(NgZone), injectLegacyIfAny()];
  // Under `UpgradeModule` each entry into the zone ends in a digest, so a digest must not enter it anew.
  const inAngular = <T>(task: () => T): T => (usesUpgradeModule(legacy) ? task() : zone.run(task));
  const inContext = (resolve: unknown): unknown =>
    typeof resolve === 'function' && !needsLegacyInjector(resolve)
      ? () => runInInjectionContext(injector, resolve as () => unknown)
      : resolve;

  function mount(component: Type<unknown>, options: ModalOptions, site: DialogSite): void {
    const { outlet, scope, instance, resolved } = site;
    const bound = options.bindToController && { $close: instance.close, $dismiss: instance.dismiss, ...scope.$parent };
    Object.assign(scope, { $resolve: resolved, $uibModalInstance: instance });
    mountScreen(component, {
      injector: Injector.create({ parent: injector, providers: [{ provide: BP_MODAL_INSTANCE, useValue: instance }] }),
      state: undefined,
      scope,
      outlet,
      resolves: { ...(bound as object), ...resolved },
      renames: {},
      inAngular,
      // Angular takes its element out of the page, where AngularJS would never find and free its data.
      clear: () => void (legacy && angularJs().element(outlet).contents().remove()),
      // An empty window may leave the user no way out.
      leaveUnbound: (host) => (
        host.replaceChildren(),
        instance.dismiss(misuse('open the dialog', 'its set-up has thrown', 'See the error before this one')),
        true
      ),
    });
  }

  return (options) => {
    let component = options.component as Type<unknown>;
    const entries = Object.entries(options.resolve ?? {});
    return {
      resolves: Object.fromEntries(entries.map(([name, resolve]) => [name, inContext(resolve)])),
      loading: options.loadComponent && findComponent(options.loadComponent).then((found) => (component = found)),
      show: (site) => inAngular(() => mount(component, options, site)),
    };
  };
}
