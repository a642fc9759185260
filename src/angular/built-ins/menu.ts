import { inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { createMenuService } from '../../router/menu-service.js';
import type { MenuService } from '../../router/menu-service.js';
import { PLUGIN } from '../legacy.js';
import { builtIn } from './built-in.js';

/** `bpMenu`, with plain values where `injectMenu` has a signal. */
export const BP_MENU: InjectionToken<MenuService> = /* @__PURE__ */ builtIn('bpMenu', () =>
  createMenuService(inject(PLUGIN)),
);
