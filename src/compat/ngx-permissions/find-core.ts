import { DestroyRef, Injector, inject } from '@angular/core';
import { CORE, LEGACY_INJECTOR, WITHOUT_LEGACY } from '../../angular/legacy.js';
import type { Core } from '../../router/core.js';

interface KitModule {
  started?: boolean;
  run(block: () => void): void;
}

function kitModule(): KitModule | undefined {
  try {
    return (globalThis as { angular?: { module(name: string): KitModule } }).angular?.module('borderpost');
  } catch {
    return undefined;
  }
}

/**
 * Calls `use` once the kit runs, if the app has one. It may not simply try: under `UpgradeModule`, asking for AngularJS's
 * injector too early throws, and Angular then refuses that token for good.
 */
export function whenCoreRuns(use: (core: Core) => void): void {
  if (inject(WITHOUT_LEGACY, { optional: true })) return use(inject(CORE));
  const injector = inject(Injector);
  const destroyRef = inject(DestroyRef);
  function connect(): void {
    if (!destroyRef.destroyed && injector.get(LEGACY_INJECTOR, null)) use(injector.get(CORE));
  }
  const module = kitModule();
  if (module?.started) connect();
  else module?.run(() => queueMicrotask(connect));
}
