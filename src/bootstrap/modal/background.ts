// What open dialogs do to the page behind them.

/** UI Bootstrap keeps the count on the element, under this name. */
const countName = 'data-bootstrap-modal-aria-hidden-count';

/** Hides all that is beside the element, and beside each one around it, from screen readers. */
export function hideOthers(shown: Element): void {
  for (let inner = shown; inner.parentElement && inner !== document.body; inner = inner.parentElement) {
    for (const other of inner.parentElement.children) {
      if (other === inner) continue;
      // One that the app has hidden starts at 1, and so stays hidden.
      const count = Number(other.getAttribute(countName)) || Number(other.getAttribute('aria-hidden') === 'true');
      other.setAttribute(countName, String(count + 1));
      other.setAttribute('aria-hidden', 'true');
    }
  }
}

export function unhideOthers(): void {
  for (const other of document.querySelectorAll(`[${countName}]`)) {
    const count = Number(other.getAttribute(countName)) - 1;
    if (count) other.setAttribute(countName, String(count));
    else for (const name of [countName, 'aria-hidden']) other.removeAttribute(name);
  }
}

/** Keeps the content from jumping when the opened class hides a scrollbar. It gives the way back, if it has done anything. */
export function padForScrollbar(container: HTMLElement): (() => void) | undefined {
  const { overflowX, overflowY, position, paddingRight, borderLeftWidth, borderRightWidth } =
    getComputedStyle(container);
  if (!/auto|scroll/.test(overflowX + overflowY)) return undefined;
  const scroller = position === 'fixed' ? document.documentElement : container;
  const isPage = scroller === document.body || scroller === document.documentElement;
  const borders = parseFloat(borderLeftWidth) + parseFloat(borderRightWidth);
  const width = isPage
    ? innerWidth - document.documentElement.clientWidth
    : scroller.offsetWidth - scroller.clientWidth - borders;
  if (!width || scroller.scrollHeight <= scroller.clientHeight) return undefined;
  const padding = parseFloat(paddingRight) || 0;
  container.style.paddingRight = `${padding + width}px`;
  return () => void (container.style.paddingRight = padding ? `${padding}px` : '');
}
