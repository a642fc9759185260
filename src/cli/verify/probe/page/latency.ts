import type { Clock } from './clock.js';

/**
 * Holds each read of data back for a moment of the page's time, so that the app is seen with its lists still empty.
 * Each gets an instant of its own. So all that one answer sets off, such as loading a template or Angular, is over
 * before the next answer comes, and no race is left to the machine. `lastInstant` is the latest time for sending.
 */
export function delayReads(clock: Clock, lastInstant: () => number, filePattern: string): void {
  const LATENCY = 20;
  /** Too short to show in a date, and exact in binary. */
  const INSTANT = 1 / 1024;
  const { Promise } = window;
  const file = new RegExp(filePattern, 'i');
  let lastDue = 0;

  function isDataRead(method: string, url: string): boolean {
    if (method.toUpperCase() !== 'GET' || !URL.canParse(url, document.baseURI)) return false;
    const { protocol, pathname } = new URL(url, document.baseURI);
    return protocol.startsWith('http') && !file.test(pathname);
  }

  function hold(send: () => void): void {
    const due = Math.max(clock.now() + LATENCY, lastDue + INSTANT);
    if (due > lastInstant()) send();
    else clock.at((lastDue = due), send);
  }

  const { fetch } = window;
  window.fetch = (input, init) => {
    const { method, url } = input instanceof Request ? input : { method: 'GET', url: String(input) };
    if (!isDataRead(init?.method ?? method, url)) return fetch(input, init);
    return new Promise((resolve) => hold(() => resolve(fetch(input, init))));
  };

  const reads = new WeakSet<XMLHttpRequest>();
  const unsent = new WeakMap<XMLHttpRequest, () => void>();
  const prototype = XMLHttpRequest.prototype;
  const { open, send, abort } = prototype;
  prototype.open = function (this: XMLHttpRequest, ...values: [string, string | URL, ...unknown[]]) {
    Reflect.apply(open, this, values);
    const [method, url, ...rest] = values;
    const isAsync = !rest.length || rest[0];
    unsent.delete(this);
    if (isAsync && isDataRead(method, String(url))) reads.add(this);
    else reads.delete(this);
  };
  prototype.send = function (body) {
    if (!reads.delete(this)) return send.call(this, body);
    const sendNow = (): void => void (unsent.get(this) === sendNow && unsent.delete(this) && send.call(this, body));
    unsent.set(this, sendNow);
    hold(sendNow);
  };
  prototype.abort = function () {
    // Only a request that was sent tells its listeners of the abort.
    unsent.get(this)?.();
    abort.call(this);
  };
}
