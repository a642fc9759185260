// Fills a URL such as `/books/:id.json` from an action's params.
import { misuse } from '../../../common/misuse.js';
import { encodeQueryPart, encodeSegment } from '../url-text.js';

type Params = Record<string, unknown>;

/** Such as `http://[::1]:8080`, whose colons start no params. */
const ipv6Origin = /^https?:\/\/\[[^\]]*][^/]*/;

function memberAt(data: unknown, path: string): unknown {
  const keys = path.split('.');
  if (path === 'hasOwnProperty' || !keys.every((key) => /^[a-z_$@][\w$@]*$/i.test(key)))
    throw misuse(`read the param '@${path}'`, 'that is no path', "Write one such as '@author.id'");
  return keys.reduce((value, key) => (value as Params | null | undefined)?.[key], data);
}

/** A function is asked, and `'@id'` is read from the body. */
export const paramsFrom = (declared: Params, data: unknown): Params =>
  Object.fromEntries(
    Object.entries(declared).map(([key, given]) => {
      const value: unknown = typeof given === 'function' ? given(data) : given;
      return [key, typeof value === 'string' && value.startsWith('@') ? memberAt(data, value.slice(1)) : value];
    }),
  );

/** In the order in which each word first shows. A port and what follows `\:` are none. */
function placeholdersIn(template: string): string[] {
  const marked = new Set([...template.matchAll(/(?<!\\):(\w+)/g)].map(([, name]) => name));
  return [...new Set(template.split(/\W/))].filter((word) => marked.has(word) && !/^\d+$/.test(word));
}

/** The params for which the URL has no place come back, for the query. */
export function fillRoute(template: string, params: Params, stripsSlashes: unknown): { url: string; params?: Params } {
  const names = placeholdersIn(template);
  const plain = template.replaceAll('\\:', ':');
  const origin = ipv6Origin.exec(plain)?.[0] ?? '';
  let url = plain.slice(origin.length);
  for (const name of names) {
    const value = Object.hasOwn(params, name) ? params[name] : undefined;
    const encode = new RegExp(`\\?.*=:${name}\\b`).test(template) ? encodeQueryPart : encodeSegment;
    url = url.replace(new RegExp(`(/?):${name}(\\W|$)`, 'g'), (_all, slash: string, after: string) => {
      if (value !== undefined && value !== null) return slash + encode(value) + after;
      return after === '/' ? after : slash + after;
    });
  }
  if (stripsSlashes) url = url.replace(/\/+$/, '') || '/';
  // `/books/.json` is what is left of `/books/:id.json`. A dot that is to stay is written `\.`.
  url = url.replace(/\/\.(?=\w+($|\?))/, '.').replace(/\/(\\|%5C)\./, '/.');
  const rest = Object.entries(params).filter(([key]) => !names.includes(key));
  return { url: origin + url, ...(rest.length > 0 && { params: Object.fromEntries(rest) }) };
}
