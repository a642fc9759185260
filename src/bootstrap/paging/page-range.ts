export interface RangeOptions {
  maxSize: number | undefined;
  /** The current page stays in the middle. Otherwise the pages come in fixed blocks. */
  rotate: boolean;
  forceEllipses: boolean;
  boundaryLinkNumbers: boolean;
}

export interface ListedPage {
  page: number;
  /** It has one only outside the run of pages around the current one. */
  text?: string;
}

/** The numbered links of a pagination. */
export function pageRange(current: number, count: number, options: RangeOptions): ListedPage[] {
  const { maxSize = NaN, rotate, forceEllipses, boundaryLinkNumbers } = options;
  const size = maxSize < count ? maxSize : count;
  const centred = Math.min(Math.max(current - Math.floor(size / 2), 1), count - size + 1);
  const first = size === count ? 1 : rotate ? centred : Math.floor((current - 1) / size) * size + 1;
  const last = Math.min(first + size - 1, count);
  const run = Array.from({ length: last - first + 1 }, (_, offset) => ({ page: first + offset }));
  if (size < 1 || (rotate && !forceEllipses && !boundaryLinkNumbers)) return run;

  /** From the run outwards. Dots never stand for a single page beside the boundary. */
  function beyond(edge: number, boundary: number): ListedPage[] {
    const [distance, next] = [Math.abs(boundary - edge), edge + Math.sign(boundary - edge)];
    const numbered = (page: number): ListedPage => ({ page, text: String(page) });
    if (!distance) return [];
    const dots = { page: next, text: '...' };
    if (!boundaryLinkNumbers) return [dots];
    return distance === 1 ? [numbered(boundary)] : [distance === 2 ? numbered(next) : dots, numbered(boundary)];
  }
  return [...beyond(first, 1).reverse(), ...run, ...beyond(last, count)];
}
