import { decoded, encodeQueryPart, encodeSegment, tryDecode } from './url-text.js';

/** An app's URL in its parts, decoded. A key of `search` with no value has `true`, and a repeated one has a list. */
export interface Address {
  path: string;
  search: Record<string, unknown>;
  hash: string;
}

export function parseSearch(query: string): Address['search'] {
  const values = new Map<string, unknown[]>();
  for (const pair of query.replaceAll('+', '%20').split('&').filter(Boolean)) {
    const [name = '', ...rest] = pair.split('=');
    const key = tryDecode(name);
    if (key !== undefined)
      values.set(key, [...(values.get(key) ?? []), rest.length ? tryDecode(rest.join('=')) : true]);
  }
  return Object.fromEntries([...values].map(([key, all]) => [key, all.length > 1 ? all : all[0]]));
}

/** Such as `/books?page=2#top`. Each part may be missing. */
export const splitUrl = (url: string): (string | undefined)[] =>
  (/^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(url) as string[]).slice(1);

export function parseAddress(url: string): Address {
  const [path = '', query = '', hash = ''] = splitUrl(url);
  return { path: decoded(path), search: parseSearch(query), hash: decoded(hash) };
}

export function printAddress({ path, search, hash }: Address): string {
  const pairs = Object.entries(search).flatMap(([key, value]) =>
    [value].flat().map((one) => encodeQueryPart(key) + (one === true ? '' : `=${encodeQueryPart(one)}`)),
  );
  const segments = path.split('/').map((segment) => encodeSegment(segment.replaceAll('%2F', '/')));
  return segments.join('/') + (pairs.length ? `?${pairs.join('&')}` : '') + (hash && `#${encodeSegment(hash)}`);
}
