import { lineageIn } from '../../model/ancestry.js';
import type { App, State } from '../../model/app.js';

/** `:id`, `*rest`, `{id}` or `{id:[0-9]{1,8}}`. */
const PARAM = /\{([\w[\]]+)(?::\s*((?:[^{}\\]|\\.|\{(?:[^{}\\]|\\.)*\})+))?\}|([:*])([\w[\]]+)/g;
const TYPE_PATTERNS: Record<string, string> = { int: '-?\\d+', bool: '[01]', date: '\\d{4}-\\d\\d-\\d\\d', any: '.*' };

interface Slot {
  name: string;
  /** The path up to and including the param, such as `/orders/{}`. Routes that share it mean the same thing by it. */
  place: string;
  isOptional: boolean;
}

/** A state's whole URL, inside the app: `/orders/7`, with no origin, base or hash prefix. */
export interface Route {
  state: State;
  /** The fixed text around the slots. */
  texts: string[];
  slots: Slot[];
  query: string[];
  pattern: RegExp;
}

function patternOf(type: string | undefined, sign: string | undefined): string {
  if (sign === '*') return '.*';
  if (!type || /^\w+$/.test(type)) return TYPE_PATTERNS[type ?? ''] ?? '[^/]*';
  // Its own groups would shift the slots' numbers.
  return type.replace(/(?<!\\)\((?!\?)/g, '(?:');
}

function compile(source: string): RegExp | undefined {
  try {
    return new RegExp(`^${source}/?$`);
  } catch {
    return undefined;
  }
}

function routeOf(lineage: State[], state: State): Route | undefined {
  if (state.url === null || lineage.some(({ url, keys }) => url === null && keys.get('url')?.value)) return undefined;
  let path = '';
  const query: string[] = [];
  for (const { url } of lineage) {
    if (url === null) continue;
    const end = `${url.replace(PARAM, (param) => '_'.repeat(param.length))}?`.indexOf('?');
    path = url.startsWith('^') ? url.slice(1, end) : path + url.slice(0, end);
    query.push(
      ...(url
        .slice(end)
        .replace(PARAM, '$1')
        .match(/[\w.[\]-]+/g) ?? []),
    );
  }
  const params = lineage.flatMap(({ params }) => params);
  const texts: string[] = [];
  const slots: Slot[] = [];
  const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  let source = '';
  let from = 0;
  for (const { 0: whole, 1: braced, 2: type, 3: sign, 4: plain, index } of path.matchAll(PARAM)) {
    const name = braced ?? plain ?? '';
    texts.push(path.slice(from, index));
    source += `${escape(path.slice(from, index))}(${patternOf(type?.trim(), sign)})`;
    const isOptional = sign === '*' || params.some((param) => param.name === name && param.config !== undefined);
    slots.push({ name, place: `${texts.join('{}')}{}`, isOptional });
    from = index + whole.length;
  }
  texts.push(path.slice(from));
  const pattern = compile(source + escape(path.slice(from).replace(/\/$/, '')));
  return pattern && { state, texts, slots, query, pattern };
}

/** The route of each state that has a URL of its own which the scan could read. */
export function routesOf(app: App, states: State[]): Map<State, Route> {
  const lineageOf = lineageIn(app);
  return new Map(
    states.flatMap((state) => {
      const route = routeOf(lineageOf(state), state);
      return route ? [[state, route] as const] : [];
    }),
  );
}

/** The routes that fit an address best: `/orders/new` is no order called "new". Each comes with its slots' values. */
export function matchRoutes(routes: Iterable<Route>, address: string): { route: Route; values: string[] }[] {
  const path = address.replace(/[?#].*/, '');
  const matches = [...routes].flatMap((route) => {
    const values = route.pattern.exec(path)?.slice(1);
    return values ? [{ route, values, fixed: route.texts.join('').replace(/\/$/, '').length }] : [];
  });
  const most = Math.max(...matches.map(({ fixed }) => fixed));
  return matches.filter(({ fixed }) => fixed === most);
}
