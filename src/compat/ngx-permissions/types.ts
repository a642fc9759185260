/* eslint-disable @typescript-eslint/no-explicit-any -- apps are compiled against these signatures */
import type { TemplateRef } from '@angular/core';
import type { ActivatedRouteSnapshot, NavigationExtras, Route, RouterStateSnapshot } from '@angular/router';

export type ValidationFn = (name?: string, store?: any) => Promise<void | string | boolean> | boolean | string[];

export interface NgxPermission {
  name: string;
  validationFunction?: ValidationFn;
}

export interface NgxRole {
  name: string;
  validationFunction: ValidationFn | string[];
}

export type NgxPermissionsObject = Record<string, NgxPermission>;
export type NgxRolesObject = Record<string, NgxRole>;

export type StrategyFunction = (templateRef?: TemplateRef<any>) => void;
export type Strategy = Record<string, StrategyFunction>;

export enum NgxPermissionsPredefinedStrategies {
  REMOVE = 'remove',
  SHOW = 'show',
}

export interface NgxPermissionsModuleConfig {
  rolesIsolate?: boolean;
  permissionsIsolate?: boolean;
  configurationIsolate?: boolean;
}

type OfRoute<T> = (route: ActivatedRouteSnapshot | Route, state?: RouterStateSnapshot) => T;

export type OnlyFn = OfRoute<string | string[]>;
export type ExceptFn = OfRoute<string | string[]>;
export type NavigationCommandsFn = OfRoute<any[]>;
export type NavigationExtrasFn = OfRoute<NavigationExtras>;

export interface NgxRedirectToNavigationParameters {
  navigationCommands: any[] | NavigationCommandsFn;
  navigationExtras?: NavigationExtras | NavigationExtrasFn;
}

export type RedirectTo =
  | string
  | NgxRedirectToNavigationParameters
  | { [name: string]: NgxRedirectToNavigationParameters | string | RedirectToFn };

export type RedirectToFn = (
  rejectedPermissionName?: string,
  route?: ActivatedRouteSnapshot | Route,
  state?: RouterStateSnapshot,
) => RedirectTo;

export interface NgxPermissionsRouterData {
  only?: string | string[] | OnlyFn;
  except?: string | string[] | ExceptFn;
  redirectTo?: RedirectTo | RedirectToFn;
}

export interface NgxPermissionsData extends NgxPermissionsRouterData {
  only?: string | string[];
  except?: string | string[];
}

export const DEFAULT_REDIRECT_KEY = 'default';
