// Tokens for the AngularJS services that screens inject. 'borderpost migrate' adds to this file and keeps your edits.
import type { StateService } from '@uirouter/core';
import type { IHttpService } from 'angular';
import { legacyToken } from 'borderpost/angular';
import type { ScreenScope } from 'borderpost/angular';

export interface Log {
  lines: any;
  add(line?: any): any;
  [other: string]: any;
}
export const LOG = legacyToken<Log>('log');

export const STATE = legacyToken<StateService>('$state');

export const HTTP = legacyToken<IHttpService>('$http');

export const CONTROLLER = legacyToken<any>('$controller');

export const ROOT_SCOPE = legacyToken<ScreenScope>('$rootScope');

export interface Eager {
  [other: string]: any;
}
export const EAGER = legacyToken<Eager>('eager');

export const SCE = legacyToken<any>('$sce');

export const TRANSLATE = legacyToken<any>('$translate');
