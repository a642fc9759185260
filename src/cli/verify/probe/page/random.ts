/**
 * Makes a random value depend on the seed, the step, and how often its own place in the code has drawn in this step.
 * So code that only one side runs shifts nobody else's values, and code that has moved to another file keeps its own.
 * Returns the function that starts the next step.
 */
export function seedRandom(seed: number): () => void {
  /** Reading the stack is slow, so a page that draws this often in a step shares one stream for the rest. */
  const TRACED_DRAWS = 20_000;
  const counts = new Map<string, number>();
  let step = 0;
  let draws = 0;

  function mix(value: number): number {
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return (value ^ (value >>> 16)) >>> 0;
  }

  function callerOf(callee: (...values: never[]) => unknown): string {
    const { stackTraceLimit } = Error;
    const trace = { stack: '' };
    Error.stackTraceLimit = 1;
    Error.captureStackTrace(trace, callee);
    Error.stackTraceLimit = stackTraceLimit;
    return String(trace.stack);
  }

  /** A source of 32-bit numbers for one call. */
  function streamFor(callee: (...values: never[]) => unknown): () => number {
    let count = ++draws;
    if (draws <= TRACED_DRAWS) {
      const caller = callerOf(callee);
      count = (counts.get(caller) ?? 0) + 1;
      counts.set(caller, count);
    }
    let state = mix(mix(mix(seed + 1) + step) + count);
    return () => mix((state += 0x9e3779b9));
  }

  Math.random = function random(): number {
    const next = streamFor(random);
    return (next() * 2 ** 21 + (next() >>> 11)) / 2 ** 53;
  };
  const checkedFill = crypto.getRandomValues.bind(crypto);
  crypto.getRandomValues = function getRandomValues<T extends ArrayBufferView>(array: T): T {
    checkedFill(array);
    const next = streamFor(getRandomValues);
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    bytes.forEach((_, index) => (bytes[index] = next()));
    return array;
  } as Crypto['getRandomValues'];
  if (isSecureContext) {
    crypto.randomUUID = function randomUUID() {
      const next = streamFor(randomUUID);
      const digit = (mark: string): string => (mark === 'x' ? next() % 16 : 8 + (next() % 4)).toString(16);
      return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit) as ReturnType<Crypto['randomUUID']>;
    };
  }

  return () => {
    step++;
    draws = 0;
    counts.clear();
  };
}
