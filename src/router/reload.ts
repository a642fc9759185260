import type { Transition } from '@uirouter/core';
import { isNames } from '../common/misuse.js';
import { openSlot } from '../session/storage.js';
import type { LoadFailure } from './load-error.js';
import { cameFromUrl, paramsGiven } from './navigation.js';
import type { Plugin, PluginSettings } from './plugin.js';

export interface Reloader {
  /** Loads the page anew, at the address that the move was heading for. */
  reload(transition: Transition): void;
  /** The same, unless this tab has done so for that file before. True if it did. */
  reloadOnce(failure: LoadFailure): boolean;
}

export function createReloader(kit: Plugin, $window: Window, $location: { absUrl(): string }): Reloader {
  const { router } = kit.gate;
  const slot = openSlot(
    'session',
    `${(kit.gate.settings as PluginSettings).session?.prefix ?? 'borderpost.'}reloadedFor`,
  );
  // By the time that a failure is known, the address has been put back.
  const typed = new WeakMap<Transition, string>();
  router.transitionService.onCreate({}, (transition) => {
    if (!transition.redirectedFrom() && cameFromUrl(transition)) typed.set(transition, $location.absUrl());
  });

  function reload(transition: Transition): void {
    const first = transition.originalTransition();
    const url = typed.get(first) ?? router.stateService.href(first.targetState().identifier(), paramsGiven(first));
    // Not `location.assign`, which loads nothing when only the hash differs.
    if (url && new URL(url, document.baseURI).href !== $window.location.href) $window.history.pushState(null, '', url);
    $window.location.reload();
  }

  return {
    reload,
    reloadOnce({ error, transition }) {
      const read = (): string[] => [slot.read()].find(isNames) ?? [];
      // Without its query, which a cache buster changes on every try.
      const file = error.url?.split('?')[0];
      if (!file || read().includes(file)) return false;
      slot.write([...read(), file]);
      // With no storage to remember it, a reload could go on for ever.
      if (!read().includes(file)) return false;
      reload(transition);
      return true;
    },
  };
}
