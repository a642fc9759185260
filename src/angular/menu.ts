import { DestroyRef, effect, inject, signal, untracked } from '@angular/core';
import type { Signal } from '@angular/core';
import { watchBreadcrumbs } from '../router/breadcrumbs.js';
import type { Breadcrumb } from '../router/breadcrumbs.js';
import { watchMenu } from '../router/menu.js';
import type { MenuItem, MenuSource } from '../router/menu.js';
import { PLUGIN } from './legacy.js';

/** The items of a named menu or of the given entries, kept current. A function may read signals, and is followed. */
export function injectMenu(source: MenuSource | (() => MenuSource) = 'main'): Signal<MenuItem[]> {
  const kit = inject(PLUGIN);
  const items = signal<MenuItem[]>([]);
  const follow = (now: MenuSource): (() => void) =>
    untracked(() => watchMenu(kit, now, (next) => untracked(() => items.set(next))));
  if (typeof source === 'function') effect((onCleanup) => onCleanup(follow(source())));
  else inject(DestroyRef).onDestroy(follow(source));
  return items.asReadonly();
}

/** The titled states from the root to the current one, kept current. */
export function injectBreadcrumbs(): Signal<Breadcrumb[]> {
  const trail = signal<Breadcrumb[]>([]);
  inject(DestroyRef).onDestroy(watchBreadcrumbs(inject(PLUGIN).gate, (next) => untracked(() => trail.set(next))));
  return trail.asReadonly();
}
