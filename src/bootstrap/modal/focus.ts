const fields = ':is(input, button, select, textarea):not([disabled]), [tabindex]';
const tabStops = `a[href], area[href], iframe, object, embed, [contenteditable=true], :is(${fields}):not([tabindex='-1'])`;

/** Leaves the focus where the dialog's own code has put it. */
export function focusInside(dialog: HTMLElement): void {
  if (!dialog.contains(document.activeElement)) (dialog.querySelector<HTMLElement>('[autofocus]') ?? dialog).focus();
}

/** For a press of Tab. It goes round from the dialog's last stop to its first, or with Shift the other way. */
export function keepFocusInside(dialog: HTMLElement, event: KeyboardEvent): void {
  const stops = [...dialog.querySelectorAll<HTMLElement>(tabStops)].filter((one) => one.getClientRects().length);
  if (event.shiftKey) stops.reverse();
  const isAtEnd = event.target === stops.at(-1) || (event.shiftKey && event.target === dialog);
  if (!isAtEnd || !stops[0]) return;
  stops[0].focus();
  event.preventDefault();
  event.stopPropagation();
}
