// Control characters can move the cursor or retitle the window, and direction marks can reorder what is shown.
const unsafe = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Makes the app's text safe as part of one line: it can neither steer the terminal nor forge another line. */
export const safeText = (text: string): string => text.replace(unsafe, escaped);

const safeLines = (text: string): string =>
  text.replace(unsafe, (character) => ('\n\t'.includes(character) ? character : escaped(character)));

/** Writes lines to stdout. Line breaks and tabs pass, and every other control character is spelled out. */
export function print(text: string): void {
  process.stdout.write(`${safeLines(text)}\n`);
}

/** The same as `print`, to stderr. */
export function printError(text: string): void {
  process.stderr.write(`${safeLines(text)}\n`);
}

/** The escapes that `print` adds are JSON's own, so the text still parses to the same value. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** `1 state`, `2 states`. */
export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
