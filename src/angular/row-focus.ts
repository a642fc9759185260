// To reorder rows, Angular may take any of them out of the page for a moment. `ng-repeat` moves only those that overtake
// another, so a field whose row goes down keeps the focus.

const focusEvents = ['change', 'blur', 'focusout', 'focus', 'focusin'];

/** An element, and all the children that its parent had. */
type Level = [element: Element, siblings: Element[]];

function levelsOf(focused: Element, host: Element): Level[] {
  const levels: Level[] = [];
  for (let element = focused; element !== host && element.parentElement; element = element.parentElement) {
    levels.push([element, Array.from(element.parentElement.children)]);
  }
  return levels;
}

function wasOnlyOvertaken(levels: Level[]): boolean {
  let wasOvertaken = false;
  for (const [element, before] of levels) {
    const places = new Map(Array.from(element.parentElement?.children ?? [], (child, index) => [child, index]));
    const [from, to] = [before.indexOf(element), places.get(element) ?? 0];
    if (before.slice(0, from).some((other) => (places.get(other) ?? to) > to)) return false;
    wasOvertaken ||= before.slice(from).some((other) => (places.get(other) ?? to) < to);
  }
  return wasOvertaken;
}

/** Call it before a paint, and its result afterwards. */
export function keepRowFocus(host: Element): (() => void) | undefined {
  const page = host.ownerDocument;
  const focused = page.activeElement as HTMLElement | null;
  if (!focused || !host.contains(focused)) return undefined;
  const levels = levelsOf(focused, host);
  // Whether the field has really been left is known only afterwards.
  const held: Event[] = [];
  function hold(event: Event): void {
    if (event.target !== focused || !event.isTrusted || (event as FocusEvent).relatedTarget) return;
    event.stopImmediatePropagation();
    held.push(event);
  }
  for (const type of focusEvents) host.addEventListener(type, hold, true);

  return () => {
    const comesBack = page.activeElement === page.body && focused.isConnected && wasOnlyOvertaken(levels);
    if (comesBack) focused.focus({ preventScroll: true });
    for (const type of focusEvents) host.removeEventListener(type, hold, true);
    if (page.activeElement !== focused && focused.isConnected) for (const event of held) focused.dispatchEvent(event);
  };
}
