import { aBoolean, aFunction, aName, anObject, either, expectShape, tableOf } from '../common/misuse.js';
import type { Expectation } from '../common/misuse.js';
import type { Borders } from '../router/borders.js';
import { coreShape, expectCoreSettings } from '../router/core-settings.js';
import type { PluginSettings } from '../router/plugin.js';
import type { UseScreen } from './screen-choice.js';

export interface Settings extends PluginSettings {
  /** Declares `app`, `app.public` and `app.private`. Leave it out to use your own tree. */
  borders?: Borders;
  /** Gives the Angular side's module, or is the URL of a bundle that sets `window.borderpostAngular`. */
  angular?: string | (() => unknown);
  /** For each permit name, the exported Angular service whose `check` method decides it. */
  angularChecks?: Record<string, string>;
  /** For each AngularJS name, the exported Angular service that it injects once Angular runs. */
  angularServices?: Record<string, string>;
  /** Picks between a view's `screen` and its legacy form, each time that the state is entered. Default: true. */
  useScreen?: UseScreen;
}

const settingsShape: Record<keyof Settings, Expectation> = {
  ...coreShape,
  borders: either(aBoolean, tableOf(anObject)),
  signIn: either(aName, aFunction),
  forbidden: aName,
  home: aName,
  requirePermit: aBoolean,
  title: either(aBoolean, aFunction),
  angular: either(aName, aFunction),
  angularChecks: tableOf(aName),
  angularServices: tableOf(aName),
  useScreen: either(either(aBoolean, aFunction), tableOf(aBoolean)),
};

/** Checks `given` and lays it over `settings`. Tables are merged by key, so that each module can add its part. */
export function mergeSettings(settings: Settings, given: Settings): void {
  expectShape('take its settings', 'configure()', given, settingsShape);
  expectCoreSettings({ ...given, roles: { ...settings.roles, ...given.roles } });
  const merged = settings as Record<string, unknown>;
  for (const [key, value] of Object.entries(given)) {
    if (value !== undefined) merged[key] = anObject[0](value) ? { ...(merged[key] as object), ...value } : value;
  }
}
