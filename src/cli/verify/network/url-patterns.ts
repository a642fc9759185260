import picomatch from 'picomatch';

/** The folder of an address: `/app/` for `/app/index.html` and for `/app`. */
export function folderOf(address: string): string {
  return new URL(address).pathname.replace(/\/[^/]*\.[a-z]+$/i, '/').replace(/\/?$/, '/');
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * Tests URLs against patterns such as `POST /api/search/**`. A path matches from the origin, from the folder of `base`,
 * or as the route in a hash. The query counts only for a pattern that has one.
 */
export function urlMatcher(patterns: string[], base: string): (url: string, method?: string) => boolean {
  const folder = folderOf(base);
  const rules = patterns.map((pattern) => {
    const [, method, written = ''] = /^(?:([a-z]+)\s+)?(.*)$/is.exec(pattern.trim()) ?? [];
    const isWhole = /^[a-z*]+:\/\//i.test(written);
    const glob = isWhole ? written : written.replace(/^\/?#!?/, '').replace(/^(?!\/|\*\*)/, '/');
    return {
      method: method?.toUpperCase(),
      isWhole,
      hasQuery: glob.includes('?'),
      matches: picomatch(glob.replace(/(.)\/$/, '$1').replaceAll('?', '\\?'), { dot: true }),
    };
  });

  return (address, method = 'GET') => {
    if (!rules.length || !URL.canParse(address, base)) return false;
    const { origin, pathname, search, hash } = new URL(address, base);
    const paths = [[pathname, search]];
    if (pathname.startsWith(folder)) paths.push([pathname.slice(folder.length - 1), search]);
    const route = /^#!?(\/[^?]*)(.*)/.exec(hash);
    if (route) paths.push(route.slice(1));
    const wholes = [[origin + pathname, search], ...(hash ? [[origin + pathname + hash, '']] : [])];

    return rules.some(
      (rule) =>
        (!rule.method || rule.method === method.toUpperCase()) &&
        (rule.isWhole ? wholes : paths).some(([path = '', query = '']) =>
          [path, decoded(path)].some((form) =>
            rule.matches(form.replace(/(.)\/$/, '$1') + (rule.hasQuery ? query : '')),
          ),
        ),
    );
  };
}
