const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets the code that is running now come to its end before an interrupt stops the process. */
export function deferInterrupts(): void {
  if (process.listeners('SIGINT').includes(stop)) return;
  for (const signal of signals) process.on(signal, stop);
  // A signal reaches its listener in the next turn of the event loop.
  setImmediate(() => setImmediate(release));
}

function release(): void {
  for (const signal of signals) process.off(signal, stop);
}

function stop(signal: NodeJS.Signals): void {
  release();
  if (!process.listenerCount(signal)) process.kill(process.pid, signal);
}
