export interface Place {
  /** Relative to the scanned folder, with forward slashes. */
  file: string;
  /** Counted from 1. */
  line: number;
}

/** How many of the first indices pass a test that, once failed, fails for all later ones. */
export function countWhile(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives a function from an offset in the text to its line. The text is searched only when it is first asked. */
export function lineFinder(text: string): (offset: number) => number {
  let ends: number[] | undefined;
  return (offset) => {
    if (!ends) {
      ends = [];
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) ends.push(end);
    }
    const found = ends;
    return 1 + countWhile(found.length, (index) => (found[index] ?? 0) < offset);
  };
}

/** Orders text by its code units, which unlike `localeCompare` is the same on every machine. */
export const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const byPlace = (a: Place, b: Place): number => byText(a.file, b.file) || a.line - b.line;
