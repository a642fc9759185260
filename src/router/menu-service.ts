import { watchMenu } from './menu.js';
import type { MenuItem, MenuSource } from './menu.js';
import type { Plugin } from './plugin.js';

export interface Menu {
  /** Replaced whenever the rights, the route or the states change it. */
  items: MenuItem[];
  destroy(): void;
}

/** `bpMenu`. The menu lives as long as `scope`, or else until it is destroyed. */
export type MenuService = (source?: MenuSource, scope?: { $on(event: '$destroy', end: () => void): unknown }) => Menu;

export const createMenuService =
  (kit: Plugin): MenuService =>
  (source = 'main', scope) => {
    const menu = {} as Menu;
    menu.destroy = watchMenu(kit, source, (items) => {
      menu.items = items;
      // An answer may arrive outside a digest.
      kit.host.later(() => undefined);
    });
    scope?.$on('$destroy', menu.destroy);
    return menu;
  };
