/** How assistive technology sees an element. It is close to the browser's own view, and holds no id. */
export interface Roles {
  /** The nodes that are drawn inside an element, through open shadow roots and slots. */
  childrenOf(element: Element): Node[];
  /** Not drawn, or in a region that is not compared. */
  isLeftOut(element: Element): boolean;
  roleOf(element: Element): string | undefined;
  nameOf(element: Element): string;
  statesOf(element: Element): string[];
}

export function createRoles(regions: string[]): Roles {
  const pairs = (text: string): Map<string, string> =>
    new Map(text.split(/\s+/).map((pair) => pair.split(':') as [string, string]));
  const tagRoles = pairs(`article:article aside:complementary button:button summary:button details:group dialog:dialog
    fieldset:group figure:figure footer:contentinfo form:form header:banner hr:separator img:img li:listitem main:main
    h1:heading h2:heading h3:heading h4:heading h5:heading h6:heading meter:meter nav:navigation ol:list ul:list
    optgroup:group option:option output:status progress:progressbar select:combobox table:table td:cell
    th:columnheader tr:row textarea:textbox iframe:iframe dt:term dd:definition`);
  const inputRoles = pairs(`button:button submit:button reset:button image:button file:button checkbox:checkbox
    radio:radio range:slider number:spinbutton search:searchbox`);
  const namedByContent =
    /^(button|link|heading|option|tab|menuitem.*|treeitem|checkbox|radio|switch|columnheader|tooltip)$/;
  const tidy = (text: string | null | undefined): string => (text ?? '').replace(/\s+/g, ' ').trim();
  const isInRegion = (element: Element): boolean => regions.some((region) => element.matches(region));

  function childrenOf(element: Element): Node[] {
    if (element instanceof HTMLSlotElement && element.assignedNodes().length) return element.assignedNodes();
    if (element instanceof HTMLDetailsElement && !element.open)
      return [...element.querySelectorAll(':scope > summary')];
    if (element.matches('textarea, iframe, noscript, canvas, video, audio, style, script')) return [];
    return [...(element.shadowRoot ?? element).childNodes];
  }
  const isLeftOut = (element: Element): boolean => getComputedStyle(element).display === 'none' || isInRegion(element);

  function roleOf(element: Element): string | undefined {
    const [given] = tidy(element.getAttribute('role')).split(' ');
    if (given) return given === 'none' || given === 'presentation' ? undefined : given;
    if (element instanceof HTMLInputElement) return inputRoles.get(element.type) ?? 'textbox';
    if (element.matches('a[href], area[href]')) return 'link';
    if (element.matches('select[multiple]')) return 'listbox';
    return element.matches('img[alt=""]') ? undefined : tagRoles.get(element.localName);
  }

  function contentOf(element: Element): string {
    const parts = childrenOf(element).map((node) => {
      if (node instanceof Text) return node.data;
      if (!(node instanceof Element) || isLeftOut(node) || node.matches('[aria-hidden=true], select')) return '';
      const text = node.getAttribute('aria-label') ?? node.getAttribute('alt') ?? contentOf(node);
      return /^(inline|contents)/.test(getComputedStyle(node).display) ? text : ` ${text} `;
    });
    return parts.join('');
  }
  const textOf = (elements: Iterable<Element | null>): string =>
    tidy([...elements].map((element) => (element && !isInRegion(element) ? contentOf(element) : '')).join(' '));

  function referredText(element: Element, attribute: string): string {
    const root = element.getRootNode() as Document | ShadowRoot;
    const ids = tidy(element.getAttribute(attribute));
    return ids && textOf(ids.split(' ').map((id) => root.getElementById(id)));
  }

  const nameOf = (element: Element): string =>
    referredText(element, 'aria-labelledby') ||
    tidy(element.getAttribute('aria-label')) ||
    textOf((element as HTMLInputElement).labels ?? []) ||
    tidy(element.getAttribute('alt')) ||
    (element.matches('input:is([type=button], [type=submit], [type=reset])') && tidy(element.getAttribute('value'))) ||
    (element.matches('fieldset, table') && textOf(element.querySelectorAll(':scope > :is(legend, caption)'))) ||
    (element.matches('optgroup, option') && tidy(element.getAttribute('label'))) ||
    ((element.localName === 'a' || namedByContent.test(roleOf(element) ?? '')) && textOf([element])) ||
    tidy(element.getAttribute('title')) ||
    tidy(element.getAttribute('placeholder'));

  function statesOf(element: Element): string[] {
    const aria = (name: string): string => tidy(element.getAttribute(`aria-${name}`));
    const flags = Object.entries({
      disabled: ':disabled',
      required: ':required',
      readonly: ':is(input, textarea)[readonly]',
      checked: 'input:checked',
      selected: 'option:checked',
      invalid: '[aria-invalid=spelling], [aria-invalid=grammar]',
      busy: 'progress:indeterminate',
      modal: ':modal',
      open: 'details[open]',
      mixed: '[type=checkbox]:indeterminate, [aria-checked=mixed]',
    }).flatMap(([name, selector]) => (aria(name) === 'true' || element.matches(selector) ? [name] : []));
    const values = Object.entries({
      level: aria('level') || /^h(\d)$/.exec(element.localName)?.[1],
      ...Object.fromEntries(
        ['expanded', 'pressed', 'current', 'haspopup', 'sort', 'live', 'valuenow'].map((name) => [name, aria(name)]),
      ),
      description: referredText(element, 'aria-describedby') || tidy(element.getAttribute('title')),
    }).flatMap(([name, value]) => (value ? [`${name}=${value}`] : []));
    return [...flags, ...values];
  }

  return { childrenOf, isLeftOut, roleOf, nameOf, statesOf };
}
