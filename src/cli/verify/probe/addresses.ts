/** Takes what belongs to one side out of addresses, so that the two sides read the same. */
export interface Addresses {
  /** Relative to the side's address: `#/orders`, `orders/7`, or `/outside` for a path that is not under it. */
  relative(url: string): string;
  /** For a text that may quote an address. */
  withoutOrigin(text: string): string;
}

export function createAddresses(sideUrl: string): Addresses {
  const { origin, pathname } = new URL(sideUrl);
  const folder = /\.\w+$/.test(pathname) ? pathname.replace(/[^/]*$/, '') : pathname.replace(/\/?$/, '/');
  const escaped = [origin, encodeURIComponent(origin)].map((text) => text.replace(/[.[\]]/g, '\\$&'));
  const ownOrigin = new RegExp(`(${escaped.join('|')})(?![\\w-]|[.:]\\w)`, 'g');
  const withoutOrigin = (text: string): string => text.replace(ownOrigin, '');

  return {
    withoutOrigin,
    relative(url) {
      // The browser makes up the rest.
      if (url.startsWith('blob:')) return 'blob:';
      if (!url.startsWith(`${origin}/`)) return withoutOrigin(url);
      const { pathname: path, search, hash } = new URL(url);
      const inFolder = path.startsWith(folder) ? path.slice(folder.length) : path;
      return withoutOrigin((path === pathname ? '' : inFolder) + search + hash) || './';
    },
  };
}
