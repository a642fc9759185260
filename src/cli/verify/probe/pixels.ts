import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Difference } from '../result.js';

/** Low enough to tell two neighbouring greys of a palette apart. */
const COLOUR_THRESHOLD = 0.02;
/** Fewer pixels than this are a rounding in the painting of a corner or a shadow. */
const FEWEST_PIXELS = 4;
/** The box is rounded outwards to this, so that its words stay the same when an edge moves a little. */
const GRID = 50;
const MARK: [number, number, number] = [255, 0, 0];

function padded(image: PNG, width: number, height: number): Buffer {
  if (image.width === width && image.height === height) return image.data;
  const canvas = new PNG({ width, height });
  PNG.bitblt(image, canvas, 0, 0, image.width, image.height, 0, 0);
  return canvas.data;
}

function describeMarkedBox({ data, width, height }: PNG): string {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (data[at] !== MARK[0] || data[at + 1] !== MARK[1] || data[at + 2] !== MARK[2]) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  const span = (from: number, to: number): string => `${from - (from % GRID)} to ${to - (to % GRID) + GRID}`;
  return `x ${span(left, right)}, y ${span(top, bottom)}`;
}

export function comparePixels(before: Buffer, after: Buffer): { difference: Difference; picture: Buffer } | undefined {
  if (before.equals(after)) return undefined;
  const [first, second] = [PNG.sync.read(before), PNG.sync.read(after)];
  const width = Math.max(first.width, second.width);
  const height = Math.max(first.height, second.height);
  const marked = new PNG({ width, height });
  const count = pixelmatch(padded(first, width, height), padded(second, width, height), marked.data, width, height, {
    threshold: COLOUR_THRESHOLD,
    diffColor: MARK,
  });
  if (count < FEWEST_PIXELS) return undefined;
  return {
    difference: { aspect: 'pixels', before: '', after: `Looks different within ${describeMarkedBox(marked)}` },
    picture: PNG.sync.write(marked, { deflateLevel: 3, filterType: 2 }),
  };
}
