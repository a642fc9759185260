import { safeText } from './terminal.js';

/** Hears how far a long task is. */
export type OnProgress = (step: string, done: number, total: number) => void;

const redrawEveryMs = 80;
const clearLine = '\r\u001b[K';

/**
 * Runs the task under one line of progress, which is drawn only on a terminal and is gone afterwards: for a task that
 * gives a promise, once that has settled.
 */
export function withProgress<T>(task: (onProgress: OnProgress) => T, stream: NodeJS.WriteStream = process.stderr): T {
  if (!stream.isTTY || process.env.TERM === 'dumb') return task(() => {});
  let drawnAt = -Infinity;
  let isOver = false;
  const clear = (): void => {
    isOver = true;
    stream.write(clearLine);
  };
  let result: T | undefined;
  try {
    result = task((step, done, total) => {
      if (isOver || performance.now() - drawnAt < redrawEveryMs) return;
      drawnAt = performance.now();
      stream.write(clearLine + safeText(`${step} ${done}/${total}`).slice(0, (stream.columns || 80) - 1));
    });
    return result instanceof Promise ? (result.finally(clear) as T) : result;
  } finally {
    if (!(result instanceof Promise)) clear();
  }
}
