// A script that throws still gets a `load` event. The page hears of the error, while that script is the current one.

/** By the URL of each file that the kit has asked for: what it threw on its last try. */
export const scriptErrors = new Map<string | undefined, string>();

function failCurrentScript({ message }: ErrorEvent): void {
  const script = document.currentScript as HTMLElement;
  // There may be none. ocLazyLoad adds `_dc` under `cache: false`.
  const url = script?.getAttribute('src')?.split(/._dc=/)[0];
  if (scriptErrors.has(url)) {
    scriptErrors.set(url, message);
    (script.onerror as () => void)();
  }
}

/** Has the script's `onerror` called if it throws, or does not parse. */
export function watchScript(url: string): void {
  scriptErrors.set(url, '');
  addEventListener('error', failCurrentScript);
}
