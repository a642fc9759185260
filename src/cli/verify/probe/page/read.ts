import type { Roles } from './roles.js';

export interface PageReading {
  address: string;
  title: string;
  text: string[];
  roles: string[];
  fields: string[];
  links: { name: string; url: string; target: string }[];
  focus: string[];
  height: number;
}

/** Reads what a user can tell from the page. Tags, classes, ids and comments play no part, so wrappers do not show. */
export function readPage({ childrenOf, isLeftOut, roleOf, nameOf, statesOf }: Roles): PageReading {
  const reading: PageReading = {
    address: location.href,
    title: document.title,
    text: [],
    roles: [],
    fields: [],
    links: [],
    focus: [],
    height: document.scrollingElement?.scrollHeight ?? 0,
  };
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;

  let line = '';
  function endLine(): void {
    const text = line.replace(/\s+/g, ' ').trim();
    if (text) reading.text.push(text);
    line = '';
  }
  const labelled = (kind: string, name: string): string => (name ? `${kind} "${name}"` : kind);

  function valueOf(field: Element): string | undefined {
    if (field instanceof HTMLSelectElement) {
      // The labels, since each framework encodes an option's value in its own way.
      return JSON.stringify([...field.selectedOptions].map((option) => option.label).join(', '));
    }
    if (field instanceof HTMLTextAreaElement) return JSON.stringify(field.value);
    if (!(field instanceof HTMLInputElement) || /^(button|submit|reset|image)$/.test(field.type)) return undefined;
    if (field.type === 'checkbox' || field.type === 'radio') return field.checked ? 'checked' : 'not checked';
    // A password stays one when a "show" button has made its field plain text.
    const isPassword =
      field.type === 'password' || /passw(or)?d/i.test(`${field.autocomplete} ${field.name} ${field.id}`);
    return isPassword && field.value ? '(hidden)' : JSON.stringify(field.value);
  }

  function readElement(element: Element, isAnnounced: boolean): void {
    const role = roleOf(element);
    const value = valueOf(element);
    const hasFocus = element === focused && element !== document.body;
    const isLink = element instanceof HTMLAnchorElement && element.hasAttribute('href');
    if (!role && value === undefined && !hasFocus && !isLink && !element.matches('[aria-label], [title]')) return;
    const name = nameOf(element);
    if (isAnnounced && (role || name)) {
      const states = statesOf(element).filter((state) => state !== `description=${name}`);
      reading.roles.push([labelled(role ?? 'generic', name), ...states.map((state) => `[${state}]`)].join(' '));
    }
    if (value !== undefined) {
      const field = element as HTMLInputElement;
      const hint = field.placeholder && field.placeholder !== name ? ` [placeholder=${field.placeholder}]` : '';
      reading.fields.push(`${labelled(field.type, name)}${hint}: ${value}`);
    }
    if (isLink) reading.links.push({ name, url: element.href, target: element.target });
    if (hasFocus) reading.focus.push(labelled(role ?? 'generic', name));
  }

  function visit(element: Element, isAnnounced: boolean, isInSelect: boolean): void {
    if (isLeftOut(element)) return;
    const { display, visibility, whiteSpace } = getComputedStyle(element);
    const isVisible = visibility === 'visible';
    const isBlock = element.localName === 'br' || !/^(inline|contents|ruby)/.test(display);
    const gap = display.startsWith('inline-') ? ' ' : '';
    isAnnounced &&= !element.matches('[aria-hidden=true], [inert]');
    isInSelect ||= element instanceof HTMLSelectElement;
    if (isVisible) readElement(element, isAnnounced);

    const markEdge = (): void => void (isInSelect || (isBlock ? endLine() : (line += gap)));
    markEdge();
    for (const child of childrenOf(element)) {
      if (child instanceof Element) visit(child, isAnnounced, isInSelect);
      else if (child instanceof Text && isVisible && !isInSelect) {
        const [first, ...rest] = whiteSpace.startsWith('pre') ? child.data.split('\n') : [child.data];
        line += first;
        for (const next of rest) {
          endLine();
          line = next;
        }
      }
    }
    markEdge();
  }

  if (document.body) visit(document.body, true, false);
  endLine();
  return reading;
}
