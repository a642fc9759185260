export function parseJson(text: unknown, otherwise: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : otherwise;
  } catch {
    return otherwise;
  }
}

/** For `JSON.stringify`, so that equal objects give equal text. */
export const inKeyOrder = (_key: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
    : value;
