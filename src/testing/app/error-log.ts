import { swapValue } from '../sandbox/globals.js';
import type { Swap } from '../sandbox/globals.js';

/** All that an app throws or logs as an error, each once. */
export interface ErrorLog {
  readonly errors: unknown[];
  report(error: unknown): void;
  /** Reports the error, and not what `handle` logs of it, which AngularJS may have turned into text. */
  handled(error: unknown, handle: () => void): void;
  /** Angular reports its errors only to the console. */
  consoleSwap: Swap;
}

export function createErrorLog(): ErrorLog {
  const errors: unknown[] = [];
  const logError = console.error;
  const report = (error: unknown): void => void (errors.includes(error) || errors.push(error));
  let isHandling = false;
  return {
    errors,
    report,
    handled(error, handle) {
      report(error);
      isHandling = true;
      try {
        handle();
      } finally {
        isHandling = false;
      }
    },
    consoleSwap: swapValue(console, 'error', (...parts: unknown[]) => {
      if (!isHandling) report(parts.find((part) => part instanceof Error) ?? parts[0]);
      logError.apply(console, parts);
    }),
  };
}
