import type { Library } from './library.js';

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
      replacement: 'ng-bootstrap',
    },
  ],
};
