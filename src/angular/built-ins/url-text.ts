// How AngularJS writes the parts of a URL. It leaves more signs as they are than `encodeURIComponent` does.

const encodeBut = (kept: RegExp, value: unknown): string =>
  encodeURIComponent(value as string).replace(kept, decodeURIComponent);

/** A key or a value of a query, with `%20` for a space. */
export const encodeQueryPart = (value: unknown): string => encodeBut(/%(40|3A|24|2C|3B)/g, value);

/** The same with `+` for a space, as in a form's body. */
export const encodeFormPart = (value: unknown): string => encodeQueryPart(value).replaceAll('%20', '+');

/** What stands between two slashes of a path. */
export const encodeSegment = (value: unknown): string => encodeBut(/%(40|3A|24|2C|3B|26|3D|2B)/g, value);

/** Gives nothing for a text with a broken escape. */
export function tryDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** Leaves a text with a broken escape as it is. */
export const decoded = (text: string): string => tryDecode(text) ?? text;
