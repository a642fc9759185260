/** Stands in for the address bar and its history, under the real `$location`. */
export interface AddressBar {
  attach($browser: object, isHtml5: boolean): void;
  /** False if there is nothing to go back to. */
  back(): boolean;
  /** Makes the next URL the first of the history. */
  forget(): void;
}

export function createAddressBar(base: string): AddressBar {
  let entries: { url: string; state: unknown }[] = [];
  const listeners: ((url: string, state: unknown) => void)[] = [];
  let replacesFirst = false;
  const current = (): { url: string; state: unknown } => entries.at(-1) as { url: string; state: unknown };

  return {
    attach($browser, isHtml5) {
      // The browser reads a link such as `#!/orders` against the real page, so that page must be the app's.
      const start = isHtml5 ? new URL(base, location.origin).href : document.baseURI.replace(/#.*/s, '');
      entries = [{ url: start, state: null }];
      Object.assign($browser, {
        url(url?: string, replace?: boolean, state: unknown = null) {
          if (!url) return current().url;
          if (replace || replacesFirst || url === current().url) entries.pop();
          entries.push({ url, state });
          replacesFirst = false;
          return $browser;
        },
        state: () => current().state,
        baseHref: () => base,
        onUrlChange: (listener: (typeof listeners)[number]) => (listeners.push(listener), listener),
        $$checkUrlChange() {},
      });
    },
    back() {
      if (entries.length < 2) return false;
      entries.pop();
      for (const listener of listeners) listener(current().url, current().state);
      return true;
    },
    forget() {
      entries = [current()];
      replacesFirst = true;
    },
  };
}
