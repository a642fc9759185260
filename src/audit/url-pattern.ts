import type { StateNode } from './model.js';
import { isKnown } from './state-index.js';

export interface UrlPattern {
  /** The whole path as declared, without the query. */
  path: string;
  /** The path cut at its slashes, with each param as `{}` or, if it has a type or a regexp, as `{that}`. */
  segments: string[];
  query: string[];
}

const BRACED = /\{([\w[\]]+)(?::\s*((?:[^{}\\]|\\.|\{(?:[^{}\\]|\\.)*\})+))?\}/;
const PARAM = new RegExp(`${BRACED.source}|([:*])[\\w[\\]]+`, 'g');

/** A param's regexp may hold slashes and question marks. */
const hideParams = (url: string): string => url.replace(PARAM, (param) => '_'.repeat(param.length));

export function parseUrl(url: string): UrlPattern {
  const end = `${hideParams(url)}?`.indexOf('?');
  const path = url.slice(0, end);
  const shape = path.replace(PARAM, (_param, _name, type?: string, sign?: string) => {
    const kind = sign === '*' ? '.*' : (type?.trim() ?? '');
    return `{${kind === 'path' ? '' : encodeURIComponent(kind)}}`;
  });
  const query = url
    .slice(end + 1)
    .replace(new RegExp(BRACED, 'g'), '$1')
    .match(/[\w.[\]-]+/g);
  return { path, segments: shape.split('/'), query: query ?? [] };
}

/** The URL that the states of a path add up to, if all their fragments are known. */
export function fullUrl(path: readonly StateNode[]): UrlPattern | undefined {
  let whole: { path: string; query: string[] } | undefined = { path: '', query: [] };
  for (const state of path) {
    if (!isKnown(state, 'url')) whole = undefined;
    else if (typeof state.url === 'string') {
      const own = parseUrl(state.url.replace(/^\^/, ''));
      if (state.url.startsWith('^')) whole = own;
      else whole &&= { path: whole.path + own.path, query: [...whole.query, ...own.query] };
    }
  }
  return whole && { ...parseUrl(whole.path), query: whole.query };
}
