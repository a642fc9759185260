import { InjectionToken, inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { injectLegacy, injectLegacyIfAny } from '../legacy.js';

interface Change {
  service: string;
  change(settings: unknown): unknown;
}

export const SETTINGS_CHANGES = /* @__PURE__ */ new InjectionToken<Change[]>('built-in settings');

/**
 * While AngularJS runs, the token gives its service. So both frameworks share one queue of promises, one list of
 * interceptors and one cache, and a decorator or a spec's mock holds for both. `create` is for an app without it.
 */
export function builtIn<Service, Settings = never>(
  name: string,
  create: (settings: Settings) => Service,
  defaults?: () => Settings,
): InjectionToken<Service> {
  return new InjectionToken<Service>(name, {
    factory() {
      const changes = (inject(SETTINGS_CHANGES, { optional: true }) ?? []).filter(({ service }) => service === name);
      if (injectLegacyIfAny()) {
        if (!changes.length) return injectLegacy<Service>(name);
        throw misuse(`apply provideSettings() to ${name}`, 'AngularJS still runs', `Use ${name}Provider until then`);
      }
      const settings = defaults?.() as Settings;
      for (const { change } of changes) change(settings);
      return create(settings);
    },
  });
}

/** A provider's method that gives its value when it is called with none, and otherwise sets it. */
export interface Setting<Value> {
  (): Value;
  <Settings>(this: Settings, value: Value): Settings;
}

export function setting<Value>(value: Value): Setting<Value> {
  return function (this: unknown, given?: Value) {
    if (given === undefined) return value;
    value = given;
    return this;
  } as Setting<Value>;
}
