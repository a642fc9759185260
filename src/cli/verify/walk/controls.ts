/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// Runs in the page, so `inspectControls` may use nothing from outside itself.

/** Finds the same element on both sides, although one has AngularJS's attributes and the other has not. */
export interface ControlKey {
  tag: string;
  text: string;
  /** Its place among the visible elements with this tag and text. */
  nth: number;
  /** Its place among all visible elements with this tag, and their number, for when its text is what differs. */
  among: [index: number, count: number];
}

export type Gesture = 'click' | 'double-click' | 'hover' | 'type' | 'select';

export interface Control {
  key: ControlKey;
  gesture: Gesture;
  /** For a person: `button "Save"`. */
  name: string;
  /** The AngularJS expression behind it, if any. */
  expression: string;
  /** The same for each row of a list. */
  signature: string;
  href?: string;
  /** The number of its form in the page. */
  form?: number;
  submits: boolean;
  hearsKeys: boolean;
  /** A field's type and the attributes that limit its value. */
  field?: Record<string, string | undefined> & { type: string; value: string };
  /** The options of a select that are not chosen. */
  options?: string[];
}

export interface Survey {
  controls: Control[];
  /** Every address that the page links to, hidden links too. */
  links: string[];
  /** Words that the page shows, so that a search for one finds something. */
  words: string[];
}

export type Target = ControlKey | string;

/** The middle of an element that is ready for a gesture, or why there is none. */
export type Spot = { x: number; y: number; isSet?: boolean } | 'missing' | 'covered';

export type Inspection = { survey: { excluded: string[] } } | { find: Target; type?: string; select?: string };

export function inspectControls(request: Inspection): Survey | Spot {
  const FIELDS = 'input,textarea,select,[contenteditable=""],[contenteditable=true]';
  const CLICKABLE = 'a,button,summary,[onclick],[role=button],[role=tab],[role=menuitem],[role=option],[role=checkbox]';
  const tidy = (text: string | null | undefined): string => (text ?? '').replace(/\s+/g, ' ').trim();
  const isShown = (element: Element): boolean => {
    const { width, height } = element.getBoundingClientRect();
    return width > 0 && height > 0 && element.checkVisibility({ visibilityProperty: true });
  };
  const ng = (element: Element, ...names: string[]): string =>
    names.map((name) => element.getAttribute(name) ?? element.getAttribute(`data-${name}`)).find(Boolean) ?? '';
  const textOf = (element: Element): string =>
    (element.matches(FIELDS) ? (element as HTMLInputElement).type : element.textContent)
      ?.replace(/\s+/g, '')
      .slice(0, 60) ?? '';
  const labelOf = (element: Element): string =>
    [
      element.getAttribute('aria-label'),
      (element as HTMLInputElement).labels?.[0]?.innerText,
      element.matches(FIELDS) ? undefined : (element as HTMLElement).innerText,
      element.matches('[type=submit],[type=button]') ? element.getAttribute('value') : undefined,
      ...['placeholder', 'title', 'name', 'id'].map((name) => element.getAttribute(name)),
    ]
      .map(tidy)
      .find(Boolean) ?? '';

  const byTag = new Map<string, { elements: Element[]; texts: string[] }>();
  function shownWith(tag: string): { elements: Element[]; texts: string[] } {
    let found = byTag.get(tag);
    if (!found) {
      const elements = [...document.getElementsByTagName(tag)].filter(isShown);
      byTag.set(tag, (found = { elements, texts: elements.map(textOf) }));
    }
    return found;
  }

  function isCovered(element: Element, x: number, y: number): boolean {
    const hit = document.elementFromPoint(x, y);
    return !hit || !(element.contains(hit) || hit.closest('label')?.control === element);
  }

  function middleOf(element: Element): { x: number; y: number } {
    // The first line of a link that wraps.
    const box = [...element.getClientRects()].find(({ width }) => width) ?? element.getBoundingClientRect();
    return { x: box.x + box.width / 2, y: box.y + Math.min(box.height / 2, innerHeight / 4) };
  }

  function gestureFor(element: Element): Gesture | undefined {
    if (element.matches(':disabled,[readonly]:not([ng-click]),[type=file],[type=hidden]')) return undefined;
    if (element.matches('select')) return 'select';
    if (element.matches('input:is([type=checkbox],[type=radio],[type=submit],[type=button],[type=reset],[readonly])')) {
      return 'click';
    }
    if (element.matches(FIELDS)) return 'type';
    if (element.matches(CLICKABLE) || ng(element, 'ng-click', 'ng-mousedown', 'ng-mouseup', 'ui-sref')) return 'click';
    if (ng(element, 'ng-dblclick')) return 'double-click';
    if (ng(element, 'ng-mouseenter', 'ng-mouseover', 'uib-tooltip', 'tooltip')) return 'hover';
    // A style sheet often gives a whole menu the pointer, for the sake of its links.
    if (element.matches('ul,ol,menu,nav') && element.querySelector(CLICKABLE)) return undefined;
    const points = (one: Element | null): boolean => !!one && getComputedStyle(one).cursor === 'pointer';
    return points(element) && !points(element.parentElement) ? 'click' : undefined;
  }

  function describe(element: Element, gesture: Gesture): Control {
    const tag = element.localName;
    const { elements, texts } = shownWith(tag);
    const index = elements.indexOf(element);
    const text = texts[index] ?? '';
    const nth = texts.slice(0, index).filter((other) => other === text).length;
    const field = element as HTMLInputElement;
    const events = ['click', 'dblclick', 'mousedown', 'mouseup', 'mouseenter', 'mouseover'].map((name) => `ng-${name}`);
    const expression = ng(element, ...events, 'ng-model', 'ui-sref');
    const label = labelOf(element).slice(0, 50);
    const isField = gesture === 'type' || gesture === 'select';
    const limits = ['min', 'max', 'minlength', 'maxlength', 'pattern', 'required', 'name'];
    const kind = tag === 'a' ? 'link' : tag === 'input' ? (isField ? 'field' : field.type) : tag;
    const shape = [...element.classList].filter((name) => !/^ng-|active|open|selected/.test(name)).join('.');
    return {
      key: { tag, text, nth, among: [index, elements.length] },
      gesture,
      name: `${kind}${label && ` "${label}"`}${nth && (!isField || !label) ? ` (number ${nth + 1})` : ''}`,
      expression,
      signature: [
        tag,
        expression || shape,
        expression && !element.matches('[type=radio]') ? '' : label.replace(/\d+/g, ''),
      ].join(' '),
      href: element.getAttribute('href')?.replace(/^(#!?|javascript:.*)$/, '')
        ? (element as HTMLAnchorElement).href
        : undefined,
      form: field.form ? [...document.forms].indexOf(field.form) : undefined,
      submits: !!field.form && field.type === 'submit',
      hearsKeys: !!ng(element, 'ng-keydown', 'ng-keyup', 'ng-keypress'),
      field:
        gesture === 'type'
          ? {
              ...Object.fromEntries(
                limits.map((name) => [
                  name,
                  ng(element, name, `ng-${name}`) || (element.hasAttribute(name) ? '' : undefined),
                ]),
              ),
              type: field.type ?? 'text',
              value: field.value ?? '',
            }
          : undefined,
      options:
        element instanceof HTMLSelectElement
          ? [...element.options].filter((one) => !one.selected && !one.disabled).map((one) => tidy(one.label))
          : undefined,
    };
  }

  function survey(excluded: string[]): Survey {
    const controls = [...document.querySelectorAll('body *')].flatMap((element) => {
      if (!isShown(element) || excluded.some((selector) => element.closest(selector))) return [];
      const gesture = gestureFor(element);
      if (!gesture) return [];
      const { x, y } = middleOf(element);
      const isInView = x >= 0 && y >= 0 && x < innerWidth && y < innerHeight;
      return isInView && isCovered(element, x, y) ? [] : [describe(element, gesture)];
    });
    const links = [...document.querySelectorAll('body [href]')].flatMap((link) => {
      const href = link.getAttribute('href') ?? '';
      return URL.canParse(href, document.baseURI) ? [new URL(href, document.baseURI).href] : [];
    });
    const rows = [...document.querySelectorAll<HTMLElement>('td,[ng-repeat],[data-ng-repeat]')].slice(0, 30);
    const words = rows.flatMap((row) => row.innerText?.match(/\p{L}{4,}/gu) ?? []);
    return { controls, links, words: [...new Set(words)].slice(0, 20) };
  }

  function byWords(target: string): Element | undefined {
    try {
      const selected = [...document.querySelectorAll(target)].find(isShown);
      if (selected) return selected;
    } catch {
      // No selector, so it is a label.
    }
    const wanted = tidy(target).toLowerCase();
    const wantsField = 'type' in request || 'select' in request;
    const all = [...document.querySelectorAll(wantsField ? FIELDS : 'body *')].filter(
      (element) => isShown(element) && (wantsField || gestureFor(element)),
    );
    const labels = all.map((element) =>
      [labelOf(element), tidy(element.getAttribute('placeholder'))].map((one) => one.toLowerCase()),
    );
    const exact = all.filter((_, index) => labels[index]?.includes(wanted));
    const found = exact.length ? exact : all.filter((_, index) => labels[index]?.[0]?.includes(wanted));
    // "Sign in" is often both a link in the header and the form's button.
    return found.find((element) => element.matches('form *')) ?? found[0];
  }

  function byKey({ tag, text, nth, among: [index, count] }: ControlKey): Element | undefined {
    const { elements, texts } = shownWith(tag);
    return (
      elements.filter((_, at) => texts[at] === text)[nth] ?? (elements.length === count ? elements[index] : undefined)
    );
  }

  function set(element: Element, change: () => void): true {
    change();
    for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
    return true;
  }

  /** The browser's bubble on a refused field fades in by a clock of its own, so a still note takes its place. */
  function stillValidation(): void {
    const page = document as Document & { __borderpostNote?: HTMLElement };
    if (page.__borderpostNote) return page.__borderpostNote.remove();
    const note = (page.__borderpostNote = document.createElement('div'));
    note.style.cssText = 'position:fixed;left:0;bottom:0;background:#fff;color:#000;pointer-events:none';
    const show = (event: Event): void => {
      // A script on the stack is calling `checkValidity`, which shows nothing.
      if (event.defaultPrevented || (new Error().stack ?? '').split('\n').length > 2) return;
      event.preventDefault();
      if (note.isConnected) return;
      const field = event.target as HTMLInputElement;
      field.focus();
      note.textContent = field.validationMessage;
      document.body.append(note);
    };
    // Added last, so that the app's own listeners go first.
    addEventListener('invalid', ({ target }) => target?.addEventListener('invalid', show, { once: true }), true);
  }

  if ('survey' in request) return survey(request.survey.excluded);
  stillValidation();
  const element = typeof request.find === 'string' ? byWords(request.find) : byKey(request.find);
  if (!element) return 'missing';
  let spot = middleOf(element);
  if (isCovered(element, spot.x, spot.y)) {
    element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
    spot = middleOf(element);
    if (isCovered(element, spot.x, spot.y)) return 'covered';
  }
  const { type: text, select: label } = request;
  if (text === undefined && label === undefined) return spot;
  const field = element as HTMLInputElement;
  field.focus();
  if (element instanceof HTMLSelectElement) {
    const option = [...element.options].find((one) => tidy(one.label) === label);
    return option ? { ...spot, isSet: set(element, () => (option.selected = true)) } : 'missing';
  }
  // These take no typed text, or take it in the order of the machine's language.
  if (/^(date|time|month|week|range|color)/.test(field.type)) {
    return { ...spot, isSet: set(element, () => (field.value = text ?? '')) };
  }
  if (field.select) field.select();
  else getSelection()?.selectAllChildren(element);
  return spot;
}
