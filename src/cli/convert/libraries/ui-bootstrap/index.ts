import type { Library } from '../library.js';
import { hasUnprefixedNames, twinOf } from './twins.js';

const replacement = 'a widget of borderpost/bootstrap, or a component of your own with the same markup';

export const uiBootstrap: Library = {
  name: 'UI Bootstrap',
  modules: ['ui.bootstrap'],
  directives: [
    {
      keys: /^(uib|tooltip|popover|typeahead)[A-Z]/,
      containers:
        /^(uib(Tab|Tabset|Accordion|AccordionGroup|Collapse|Alert|Dropdown\w*|Tooltip|Popover)$|tooltip|popover)/,
      behaviours: [
        {
          keys: /^(uib(Tooltip|Popover)(Html|Template)?$|tooltip|popover)/,
          settings: /^(disabled|ngDisabled)$/,
        },
        { keys: /^uibCollapse$/, settings: /^(horizontal|(expand|collaps)(ing|ed))$/ },
        { keys: /^uibDropdown$/, settings: /^(isOpen|onToggle|autoClose|keyboardNav)$/ },
        { keys: /^uibDropdownToggle$/, settings: /^(disabled|ngDisabled)$/ },
        { keys: /^uibDropdownMenu$/, settings: /^dropdownNested$/ },
      ],
      open: /Template(Url)?$/,
      replacement,
    },
    {
      keys: /^((tooltip|popover|typeahead|collapse|tabset|tab|tabHeading|alert|pagination|pager|progressbar|bar)|accordion(Group|Heading)?|dropdown(Toggle|Menu)?|btn(Radio|Checkbox))$/,
      containers: /^(tab|tabset|accordion|accordionGroup|collapse|alert|dropdown\w*|tooltip|popover)$/,
      isIn: hasUnprefixedNames,
      replacement,
    },
  ],
  twinOf,
};
