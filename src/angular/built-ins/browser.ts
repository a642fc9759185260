/* eslint-disable @typescript-eslint/no-explicit-any -- Other scripts add to the window what no type knows. */
import { DOCUMENT, inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { elementOf } from '../events/nodes.js';
import type { LinkedElement } from '../link/element.js';
import { REPORT_ERROR } from '../place/root-scope.js';
import { builtIn, setting } from './built-in.js';
import type { Setting } from './built-in.js';

/** `$window`, with whatever other scripts have put on it. */
export type BpWindow = Window & typeof globalThis & Record<string, any>;

/** `$log`. */
export type BpLog = Record<'log' | 'info' | 'warn' | 'error' | 'debug', (...values: unknown[]) => void>;

/** `$logProvider`. */
export interface LogSettings {
  debugEnabled: Setting<boolean>;
}

function createLog({ debugEnabled }: LogSettings): BpLog {
  const writer =
    (level: keyof BpLog) =>
    (...values: unknown[]): void => {
      if (level !== 'debug' || debugEnabled()) globalThis.console[level](...values);
    };
  return {
    log: writer('log'),
    info: writer('info'),
    warn: writer('warn'),
    error: writer('error'),
    debug: writer('debug'),
  };
}

/** `$window`. */
export const BP_WINDOW: InjectionToken<BpWindow> = /* @__PURE__ */ builtIn('$window', () => window as BpWindow);

/** `$document`: the document, wrapped as `injectElement` wraps an element. */
export const BP_DOCUMENT: InjectionToken<LinkedElement> = /* @__PURE__ */ builtIn<LinkedElement>('$document', () =>
  elementOf(inject(DOCUMENT) as Node as Element),
);

/** `$log`. */
export const BP_LOG: InjectionToken<BpLog> = /* @__PURE__ */ builtIn('$log', createLog, () => ({
  debugEnabled: setting(true),
}));

/** `$exceptionHandler`. Without AngularJS it reports to Angular's `ErrorHandler`. */
export const BP_EXCEPTION_HANDLER: InjectionToken<(error: unknown, cause?: unknown) => void> = /* @__PURE__ */ builtIn(
  '$exceptionHandler',
  () => inject(REPORT_ERROR),
);
