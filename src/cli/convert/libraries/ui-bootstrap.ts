import type { Library } from './library.js';

export const uiBootstrap: Library = {
  name: 'UI Bootstrap',
  modules: ['ui.bootstrap'],
  directives: [
    {
      keys: /^(uib|tooltip|popover|typeahead)[A-Z]/,
      containers:
        /^(uib(Tab|Tabset|Accordion|AccordionGroup|Collapse|Alert|Dropdown\w*|Tooltip|Popover)$|tooltip|popover)/,
      open: /Template(Url)?$/,
      replacement: 'ng-bootstrap',
    },
  ],
};
