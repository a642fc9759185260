// The page as a user sees it, whichever framework drew it.

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

export function isVisible(element: Element): boolean {
  if (getComputedStyle(element).visibility !== 'visible') return false;
  for (let step: Element | null = element; step; step = step.parentElement) {
    if (getComputedStyle(step).display === 'none') return false;
  }
  return true;
}

// Not `innerText`: Angular drops the white space between two buttons, which would then read as one word.
function textOf(node: Node, isShown: boolean): string {
  if (node instanceof Text) return isShown ? node.data : '';
  if (!(node instanceof Element) || node.matches('textarea')) return '';
  const { display, visibility } = getComputedStyle(node);
  if (display === 'none') return '';
  const children = node.shadowRoot?.childNodes ?? node.childNodes;
  const text = [...children].map((child) => textOf(child, visibility === 'visible')).join('');
  return /^(inline|contents)$/.test(display) && !node.matches('br') ? text : ` ${text} `;
}

export const visibleText = (surfaces: Element[]): string =>
  squeeze(surfaces.map((surface) => textOf(surface, true)).join(' '));

export const findVisible = <T extends Element>(surfaces: Element[], selector: string): T[] =>
  surfaces.flatMap((surface) => [...surface.querySelectorAll<T>(selector)]).filter(isVisible);

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const FIELDS = 'input:not([type=submit], [type=button], [type=reset], [type=image]), select, textarea';

/** The words by which a user or a spec may know a field, best first. */
export function namesOfField(field: Field): string[] {
  const labelText = (label: Element): string =>
    [...label.childNodes].map((child) => (child.contains(field) ? '' : textOf(child, true))).join('');
  const attributes = ['aria-label', 'placeholder', 'name'].map((name) => field.getAttribute(name) ?? '');
  return [...[...(field.labels ?? [])].map(labelText), ...attributes].map(squeeze).filter(Boolean);
}
