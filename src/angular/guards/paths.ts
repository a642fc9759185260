import { InjectionToken } from '@angular/core';

/** As the settings of the same names, but with paths in place of state names. */
export interface RouterPaths {
  signIn?: string | (() => void);
  forbidden?: string;
  home?: string;
}

export const ROUTER_PATHS = new InjectionToken<RouterPaths>('ROUTER_PATHS', { factory: () => ({}) });

/** Without query and hash, and with the leading slash that a setting may lack. */
export const pathOf = (url: string): string => url.replace(/[?#].*/, '').replace(/^\/?/, '/');
