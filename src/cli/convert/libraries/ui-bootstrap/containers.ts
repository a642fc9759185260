// The widgets that show and hide their content.
import { attributeOf, elementsIn } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import { callback, dropped, event, flag, text, twoWay, value } from './bindings.js';
import type { Widget, WidgetUse } from './widget.js';

const has = (element: HtmlElement, key: string): boolean => element.key === key || !!attributeOf(element, key);

/** The library looks for it once, among the tab's children. */
function misplacedHeading({ element, keyOf }: WidgetUse): string | undefined {
  const isHeading = (inner: HtmlElement): boolean => has(inner, keyOf('TabHeading'));
  const [heading, second] = element.children.filter((child) => child.type === 'element').filter(isHeading);
  const comesAndGoes = heading?.attributes.some(({ key }) => /^(ng(If|Repeat|Switch|Include)|bp(If|Else))/.test(key));
  return second || comesAndGoes ? 'a heading that comes and goes, or a second one' : undefined;
}

export const containers: Record<string, Widget> = {
  Collapse: {
    since: '0.13.0',
    twin: ({ key }) => ({
      className: 'BpCollapse',
      bindings: [
        value(key, 'bpCollapse'),
        ...flag('horizontal'),
        callback('expanding', 'beforeExpand'),
        callback('collapsing', 'beforeCollapse'),
        event('expanded', 'afterExpand'),
        event('collapsed', 'afterCollapse'),
      ],
    }),
  },
  Tabset: {
    since: '1.2.0',
    mayBeTag: true,
    templates: 'tabs',
    members: ['Tab'],
    twin: () => ({
      className: 'BpTabset',
      element: 'div',
      attribute: 'bpTabset',
      isComponent: true,
      content: 'projected',
      bindings: [twoWay('active'), text('type'), value('vertical'), value('justified')],
    }),
  },
  Tab: {
    since: '1.2.0',
    mayBeTag: true,
    templates: 'tabs',
    // Before 1.2, each tab said whether it was open.
    unsupported: /^active$/,
    twin: ({ keyOf }) => ({
      className: 'BpTab',
      element: 'li',
      attribute: 'bpTab',
      isComponent: true,
      requires: [keyOf('Tabset')],
      members: [keyOf('TabHeading')],
      classes: ['active', 'disabled'],
      bindings: [
        text('heading'),
        value('index'),
        text('classes'),
        value('disable'),
        event('select', 'tabSelect', { renamedLocals: { $event: 'event' } }),
        callback('deselect', 'tabDeselect', { renamedLocals: { $event: 'event', $selectedIndex: 'nextPosition' } }),
      ],
    }),
    obstacle: misplacedHeading,
  },
  TabHeading: {
    since: '1.2.0',
    mayBeTag: true,
    twin: ({ keyOf }) => ({
      className: 'BpTabHeading',
      attribute: 'bpTabHeading',
      requires: [keyOf('Tab')],
      bindings: [],
    }),
  },
  Dropdown: {
    since: '0.13.0',
    members: ['DropdownToggle', 'DropdownMenu'],
    unsupported: /^dropdownAppendTo$/,
    twin: ({ element }) => ({
      className: 'BpDropdown',
      attribute: 'bpDropdown',
      bindings: [
        twoWay('isOpen'),
        text('autoClose'),
        ...flag('keyboardNav'),
        ...(attributeOf(element, 'dropdownAppendToBody')?.value
          ? [value('dropdownAppendToBody')]
          : flag('dropdownAppendToBody')),
        event('onToggle', 'dropdownToggled', { payload: 'open' }),
      ],
    }),
    obstacle({ element, keyOf, isBefore }) {
      const hasMenu = [...elementsIn(element.children)].some((inner) => has(inner, keyOf('DropdownMenu')));
      const needsMenu =
        has(element, 'dropdownAppendToBody') || attributeOf(element, 'autoClose')?.value === 'outsideClick';
      return isBefore('1.0.0') && needsMenu && !hasMenu ? 'a menu that is known only by its class' : undefined;
    },
  },
  DropdownToggle: {
    since: '0.13.0',
    twin: ({ keyOf }) => ({
      className: 'BpDropdownToggle',
      attribute: 'bpDropdownToggle',
      requires: [keyOf('Dropdown')],
      bindings: [],
    }),
  },
  DropdownMenu: {
    since: '0.13.0',
    unsupported: /^dropdownNested$/,
    twin: ({ keyOf }) => ({
      className: 'BpDropdownMenu',
      attribute: 'bpDropdownMenu',
      requires: [keyOf('Dropdown')],
      bindings: [],
    }),
  },
  Accordion: {
    since: '2.0.0',
    mayBeTag: true,
    templates: 'accordion',
    members: ['AccordionGroup'],
    twin: () => ({
      className: 'BpAccordion',
      attribute: 'bpAccordion',
      isComponent: true,
      content: 'projected',
      bindings: [value('closeOthers')],
    }),
  },
  AccordionGroup: {
    since: '2.0.0',
    templates: 'accordion',
    members: ['AccordionHeading'],
    twin: ({ keyOf }) => ({
      className: 'BpAccordionGroup',
      attribute: 'bpAccordionGroup',
      isComponent: true,
      content: 'projected',
      requires: [keyOf('Accordion')],
      // The library's template makes no use of `panel-class`.
      bindings: [text('heading'), twoWay('isOpen'), value('isDisabled'), text('openClass'), dropped('panelClass')],
    }),
  },
  AccordionHeading: {
    since: '2.0.0',
    mayBeTag: true,
    twin: ({ keyOf }) => ({
      className: 'BpAccordionHeading',
      attribute: 'bpAccordionHeading',
      isComponent: true,
      requires: [keyOf('AccordionGroup')],
      bindings: [],
    }),
  },
  Alert: {
    since: '2.0.0',
    templates: 'alert',
    // Before 2.0, this gave it a class.
    unsupported: /^type$/,
    twin: () => ({
      className: 'BpAlert',
      attribute: 'bpAlert',
      isComponent: true,
      content: 'projected',
      bindings: [event('close', 'alertClose', { renamedLocals: { $event: 'event' } }), text('dismissOnTimeout')],
    }),
  },
};
