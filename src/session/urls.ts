function resolve(url: string): [origin: string, path: string] | undefined {
  try {
    const { protocol, host, pathname } = new URL(url, document.baseURI);
    // Not `origin`, which is the same 'null' for every file:, data: and app-scheme URL.
    return [protocol + host, pathname.replace(/\/?$/, '/')];
  } catch {
    return undefined;
  }
}

/** Scheme, host and port must match, and the path must lie under the base's by whole segments. */
export function isUnder(url: string, base: string): boolean {
  const inner = resolve(url);
  const outer = resolve(base);
  return !!inner && !!outer && inner[0] === outer[0] && inner[1].startsWith(outer[1]);
}
