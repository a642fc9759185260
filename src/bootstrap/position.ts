// Where a popup goes beside its element. The numbers are UI Bootstrap's, to the pixel.

export type Side = 'top' | 'bottom' | 'left' | 'right';

export interface Placement {
  side: Side;
  /** The edge that the popup shares with its element. Without one it is centred. */
  edge?: Side;
  /** It may flip to where there is room. */
  isAuto: boolean;
}

export interface Box {
  top: number;
  left: number;
  width: number;
  height: number;
}

type Room = Record<Side, number>;

export const opposite = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

export const isVertical = (side: Side): boolean => side === 'top' || side === 'bottom';

const pixels = (length: string): number => parseFloat(length) || 0;
const asSide = (word = ''): Side | undefined => (Object.hasOwn(opposite, word) ? (word as Side) : undefined);

/** Reads `top`, `bottom-left` or `auto right-top`. */
export function parsePlacement(text: string): Placement {
  const rest = text.replace(/\s?auto\s?/i, '');
  const [side, edge] = rest.split('-');
  return { side: asSide(side) ?? 'top', edge: asSide(edge), isAuto: rest !== text };
}

export const nameOf = ({ side, edge }: Placement): string => (edge ? `${side}-${edge}` : side);

export function boxInPage(element: Element): Box {
  const { top, left, width, height } = element.getBoundingClientRect();
  const { round } = Math;
  return { top: round(top + scrollY), left: round(left + scrollX), width: round(width), height: round(height) };
}

/** From the corner of what a sibling with `position: absolute` is placed in. */
export function boxInParent(element: HTMLElement): Box {
  const box = boxInPage(element);
  let parent = element.offsetParent as HTMLElement | null;
  while (parent && getComputedStyle(parent).position === 'static') parent = parent.offsetParent as HTMLElement | null;
  if (!parent) return box;
  const origin = boxInPage(parent);
  return {
    ...box,
    top: Math.round(box.top - origin.top - parent.clientTop + parent.scrollTop),
    left: Math.round(box.left - origin.left - parent.clientLeft + parent.scrollLeft),
  };
}

function scrollerOf(element: Element): Element {
  const { position } = getComputedStyle(element);
  let escapes = position === 'absolute';
  for (let outer = element.parentElement; outer && position !== 'fixed'; outer = outer.parentElement) {
    const style = getComputedStyle(outer);
    escapes &&= style.position === 'static';
    if (!escapes && /auto|scroll/.test(style.overflow)) return outer;
  }
  return document.documentElement;
}

function roomAround(element: Element, frame: Element): Room {
  const [inner, outer, style] = [
    element.getBoundingClientRect(),
    frame.getBoundingClientRect(),
    getComputedStyle(frame),
  ];
  const isPage = frame === document.documentElement;
  const top = outer.top + frame.clientTop + (isPage ? scrollY : 0);
  const left = outer.left + frame.clientLeft + (isPage ? scrollX : 0);
  return {
    top: Math.round(inner.top - top - pixels(style.paddingTop)),
    bottom: Math.round(top + frame.clientHeight - pixels(style.paddingBottom) - inner.bottom),
    left: Math.round(inner.left - left - pixels(style.paddingLeft)),
    right: Math.round(left + frame.clientWidth - pixels(style.paddingRight) - inner.right),
  };
}

function fit(wanted: Placement, host: Box, popup: HTMLElement, room: Room): Placement {
  const style = getComputedStyle(popup);
  const margins = (one: string, other: string): number => Math.round(Math.abs(pixels(one) + pixels(other)));
  const width = popup.offsetWidth + margins(style.marginLeft, style.marginRight);
  const height = popup.offsetHeight + margins(style.marginTop, style.marginBottom);
  const sizeTowards = (side: Side): number => (isVertical(side) ? height : width);
  const overhangAt = (edge: Side): number => sizeTowards(edge) - (isVertical(edge) ? host.height : host.width);
  /** A popup that is aligned with one edge hangs over the other. */
  const fitsAt = (edge: Side): boolean => overhangAt(edge) <= room[opposite[edge]];

  const needed = sizeTowards(wanted.side);
  const side =
    needed > room[wanted.side] && needed <= room[opposite[wanted.side]] ? opposite[wanted.side] : wanted.side;
  const { edge } = wanted;
  if (edge) return { ...wanted, side, edge: !fitsAt(edge) && fitsAt(opposite[edge]) ? opposite[edge] : edge };
  const spill = (isVertical(side) ? popup.offsetWidth - host.width : height - host.height) / 2;
  const edges: Side[] = isVertical(side) ? ['left', 'right'] : ['top', 'bottom'];
  return { ...wanted, side, edge: edges.find((one) => room[one] < spill && fitsAt(one)) };
}

/** `isInBody` says that the popup is a child of the body, and no sibling of the element. */
export function place(
  element: HTMLElement,
  popup: HTMLElement,
  wanted: Placement,
  isInBody: boolean,
): { top: number; left: number; placement: Placement } {
  const host = isInBody ? boxInPage(element) : boxInParent(element);
  const frame = (): Element => (isInBody ? document.documentElement : scrollerOf(element));
  const placement = wanted.isAuto ? fit(wanted, host, popup, roomAround(element, frame())) : wanted;
  const { side, edge } = placement;

  function along(start: 'top' | 'left', hostSize: number, size: number): number {
    const end = opposite[start];
    if (edge === start) return host[start];
    if (edge === end) return host[start] + hostSize - size;
    if (side === start) return host[start] - size;
    if (side === end) return host[start] + hostSize;
    return edge ? 0 : Math.round(host[start] + (hostSize - size) / 2);
  }
  return {
    top: along('top', host.height, popup.offsetHeight),
    left: along('left', host.width, popup.offsetWidth),
    placement,
  };
}
