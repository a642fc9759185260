import type { HeaderReader, HttpDefaults, RequestConfig } from './types.js';

/** It takes the headers as they are when it is first asked, and then gives one object, which a transform may change. */
export function headerReader(headers: Record<string, unknown> | undefined): HeaderReader {
  let all: Record<string, string> | undefined;
  function collect(): Record<string, string> {
    const found: Record<string, string> = Object.create(null);
    for (const [name, given] of Object.entries(headers ?? {})) {
      const [key, value] = [name.toLowerCase(), typeof given === 'string' ? given.trim() : (given as string)];
      found[key] = found[key] ? `${found[key]}, ${value}` : value;
    }
    return found;
  }
  return ((name?: string) => {
    all ??= collect();
    return name ? (all[name.toLowerCase()] ?? null) : all;
  }) as HeaderReader;
}

export const namesOfHeader = (headers: object, name: string): string[] =>
  Object.keys(headers).filter((one) => one.toLowerCase() === name.toLowerCase());

/** The request's own headers, and then the defaults that it does not name. */
export function headersFor(config: RequestConfig, defaults: HttpDefaults['headers']): Record<string, unknown> {
  const headers: Record<string, unknown> = { ...config.headers };
  for (const [name, value] of Object.entries({
    ...defaults.common,
    ...defaults[config.method?.toLowerCase() as string],
  }))
    if (!namesOfHeader(headers, name).length) headers[name] = value;
  const asked = { ...config };
  return Object.fromEntries(
    Object.entries(headers).flatMap(([name, given]) => {
      if (typeof given !== 'function') return [[name, given]];
      const value: unknown = given(asked);
      return value === undefined || value === null ? [] : [[name, value]];
    }),
  );
}
