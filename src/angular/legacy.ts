import { InjectionToken, inject } from '@angular/core';
import type { ProviderToken } from '@angular/core';
import type { StateObject } from '@uirouter/core';
import type { Core } from '../router/core.js';
import type { Plugin } from '../router/plugin.js';
import type { LegacyInjector, LegacyScope } from './legacy-types.js';

/** The token under which `@angular/upgrade` provides AngularJS's injector. */
export const LEGACY_INJECTOR = '$injector' as unknown as ProviderToken<LegacyInjector>;

/** Where a screen or a part stands in the page. */
export interface ScreenPlace {
  /** A part outside all screens has none. */
  state: StateObject | undefined;
  scope: LegacyScope;
  /** What ui-router keeps on the `ui-view`, and looks for above each nested one. */
  viewData: unknown;
  /** That `ui-view`. */
  outlet?: Element;
  /** From now on, has the screen painted before its islands' watchers run too, since these may measure it. */
  paintEarly(): void;
  /** Paints the screen now, and so gives the parts in it their inputs. */
  paint?: () => void;
}

export const SCREEN_PLACE = new InjectionToken<ScreenPlace>('SCREEN_PLACE');

/** Says whether Angular code holds any of the app's AngularJS services, whose data it might then change. */
export const LEGACY_USE = new InjectionToken('LEGACY_USE', { factory: () => ({ any: false }) });

export function injectLegacyInjector(tried: string): LegacyInjector {
  const remedy = 'Start Angular through angularSide(), or wait for UpgradeModule.bootstrap()';
  try {
    return inject(LEGACY_INJECTOR);
  } catch (cause) {
    throw new Error(`Borderpost cannot ${tried}: AngularJS has not started. ${remedy}.`, { cause });
  }
}

/** Gives nothing in an app that has no AngularJS. It throws in one whose AngularJS has yet to start. */
export function injectLegacyIfAny(): LegacyInjector | undefined {
  try {
    return inject(LEGACY_INJECTOR, { optional: true }) ?? undefined;
  } catch {
    return injectLegacyInjector('run converted code');
  }
}

/** The kit that runs in AngularJS, so that both frameworks see one instance. */
export const PLUGIN = new InjectionToken<Plugin>('borderpost', {
  factory: () => injectLegacyInjector("inject 'borderpost'").get('borderpost'),
});

/** The part of it that also runs without AngularJS, under `provideBorderpost()`. */
export const CORE = new InjectionToken<Core>('borderpost core', { factory: () => inject(PLUGIN) });

/** Given by `provideBorderpost()` and `provideBorderpostUiRouter()`. */
export const WITHOUT_LEGACY = new InjectionToken<boolean>('WITHOUT_LEGACY');

/** Injects an AngularJS service by name. */
export function injectLegacy<T>(name: string): T {
  inject(LEGACY_USE).any = true;
  return injectLegacyInjector(`inject '${name}'`).get<T>(name);
}

/** A typed token for an AngularJS service, for use with `inject()`. */
export const legacyToken = <T>(name: string): InjectionToken<T> =>
  new InjectionToken<T>(name, { factory: () => injectLegacy<T>(name) });
