/** What the browser does for the page in real time, and the page's clock must wait for. */
export interface Work {
  nextTask(): Promise<void>;
  nextFrame(): Promise<void>;
  isUnderWay(): boolean;
  /** Whether the document has changed or scrolled since the last frame that was awaited. */
  hasChanged(): boolean;
  /** An `import()` gives no sign of having run, but a second one of the same module waits for the first. */
  awaitModules(urls: string[]): void;
  /** Stops waiting for the requests to this address. */
  abandon(url: string): void;
  /** Waits for all of it, and forgets what hangs. True if there was any. */
  finish(): Promise<boolean>;
}

export function watchWork(): Work {
  /** The network is awaited outside the page, so this only has to cover parsing and decoding. */
  const PATIENCE = 3000;
  // Taken now, before the clock or zone.js replaces them.
  const { Promise, setTimeout, clearTimeout, requestAnimationFrame } = window;
  const listen = EventTarget.prototype.addEventListener;
  /** Each function ends one piece of work. A request has its address. */
  const underWay = new Map<() => void, string | undefined>();
  const requestUrls = new WeakMap<EventTarget, string | undefined>();
  const seenImages = new WeakMap<HTMLImageElement, string>();
  const taggedUrls = new Set<string>();
  let onFinished: (() => void) | undefined;
  let hasChanged = true;

  const channel = new MessageChannel();
  const waiting: (() => void)[] = [];
  channel.port1.onmessage = () => waiting.shift()?.();
  const nextTask = (): Promise<void> => new Promise((resolve) => (waiting.push(resolve), channel.port2.postMessage(0)));

  function begin(url?: string): () => void {
    const end = (): void => void (underWay.delete(end) && !underWay.size && onFinished?.());
    underWay.set(end, url);
    return end;
  }
  function urlOf(input: unknown): string | undefined {
    const url = input instanceof Request ? input.url : String(input);
    return URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).href.replace(/#.*/, '') : undefined;
  }
  function untilEvent(target: EventTarget, ...types: string[]): () => void {
    const end = begin(requestUrls.get(target));
    for (const type of types) listen.call(target, type, end, { once: true });
    return end;
  }
  async function until<T>(promise: T, url?: string): Promise<Awaited<T>> {
    const end = begin(url);
    try {
      return await promise;
    } finally {
      end();
    }
  }
  /** Calls `watch` after each call of the methods that did not throw, and returns what it gives. */
  function after(
    owner: object | undefined,
    names: string[],
    watch: (result: unknown, self: EventTarget, values: unknown[]) => unknown,
  ) {
    const methods = (owner ?? {}) as Record<string, (...values: unknown[]) => unknown>;
    for (const name of names) {
      const method = methods[name];
      if (!method) continue;
      methods[name] = function (this: EventTarget, ...values) {
        return watch(method.apply(this, values), this, values);
      };
    }
  }

  const bodyReaders = ['json', 'text', 'blob', 'arrayBuffer', 'formData'];
  const untilSettled = (result: unknown): unknown => until(result);
  after(window, ['fetch'], (result, _, [input]) => until(result, urlOf(input)));
  after(window, ['createImageBitmap'], untilSettled);
  after(Response.prototype, bodyReaders, untilSettled);
  after(Blob.prototype, bodyReaders, untilSettled);
  after(window.SubtleCrypto?.prototype, ['digest', 'sign', 'verify', 'importKey', 'encrypt', 'decrypt'], untilSettled);
  after(XMLHttpRequest.prototype, ['open'], (_, request, [, url]) => void requestUrls.set(request, urlOf(url)));
  after(XMLHttpRequest.prototype, ['send'], (_, request) => {
    if ((request as XMLHttpRequest).readyState !== XMLHttpRequest.DONE) untilEvent(request, 'loadend');
  });
  after(FileReader.prototype, ['readAsText', 'readAsDataURL', 'readAsArrayBuffer'], (_, reader) => {
    untilEvent(reader, 'loadend');
  });
  after(IDBFactory.prototype, ['open'], (request) => (untilEvent(request as IDBRequest, 'success', 'error'), request));
  after(IDBDatabase.prototype, ['transaction'], (transaction) => {
    untilEvent(transaction as IDBTransaction, 'complete', 'abort');
    return transaction;
  });
  after(History.prototype, ['back', 'forward', 'go'], () => void untilEvent(window, 'popstate'));
  // A stream may stay open and a lock may be held for ever, so these get a moment and no more.
  const briefly = (result: unknown): unknown => (setTimeout(begin(), 30), result);
  after(window.LockManager?.prototype, ['request'], briefly);
  after(ReadableStream.prototype, ['getReader'], briefly);
  untilEvent(window, 'load');

  function watchTag(node: Node): void {
    if (node instanceof HTMLLinkElement) taggedUrls.add(node.href);
    if (!(node instanceof HTMLScriptElement) || !node.src) return;
    const runs = !node.noModule && /^$|module|(java|ecma)script/i.test(node.type);
    // A tag that is moved or copied does not load again.
    if (runs && !taggedUrls.has(node.src) && document.readyState !== 'loading') untilEvent(node, 'load', 'error');
    taggedUrls.add(node.src);
  }
  new MutationObserver((records) => {
    hasChanged = true;
    for (const record of records) record.addedNodes.forEach(watchTag);
  }).observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  for (const type of ['wheel', 'keydown', 'pointerdown', 'pointermove', 'focusin', 'hashchange']) {
    listen.call(window, type, () => (hasChanged = true), { capture: true, passive: true });
  }

  function watchImagesAndFonts(): void {
    // A font is asked for only once there is a layout.
    document.documentElement?.getBoundingClientRect();
    if (document.fonts.status === 'loading' && document.readyState === 'complete') void until(document.fonts.ready);
    for (const image of document.images) {
      if (image.loading === 'lazy') image.loading = 'eager';
      if (image.complete || seenImages.get(image) === image.src) continue;
      seenImages.set(image, image.src);
      untilEvent(image, 'load', 'error');
    }
  }

  return {
    nextTask,
    async nextFrame() {
      hasChanged = false;
      await new Promise((resolve) => {
        requestAnimationFrame(resolve);
        // A page behind a popup may get no frames.
        setTimeout(resolve, 1000);
      });
      await nextTask();
    },
    isUnderWay: () => underWay.size > 0,
    hasChanged: () => hasChanged,
    awaitModules(urls) {
      if (urls.length) for (const script of document.scripts) taggedUrls.add(script.src);
      for (const url of urls) if (!taggedUrls.has(url)) void until(import(url).catch(() => undefined));
    },
    abandon(url) {
      for (const [end, awaited] of underWay) if (awaited === url) end();
    },
    async finish() {
      watchImagesAndFonts();
      if (!underWay.size) return false;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(() => (underWay.clear(), resolve()), PATIENCE);
        onFinished = () => (clearTimeout(timer), resolve());
      });
      await nextTask();
      return true;
    },
  };
}
