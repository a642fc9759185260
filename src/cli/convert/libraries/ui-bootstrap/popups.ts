// Tooltips and popovers.
import { attributeOf } from '../../../syntax/template/index.js';
import { text, twoWay, value } from './bindings.js';
import type { Widget } from './widget.js';

function popup(kind: 'Tooltip' | 'Popover', form: '' | 'Html'): Widget {
  const prefix = kind.toLowerCase();
  const trigger = `${prefix}Trigger`;
  return {
    since: '0.13.0',
    templates: prefix,
    twin: ({ key, keyOf, isBefore }) => ({
      className: `Bp${kind}`,
      rivals: ['', 'Html', 'Template'].filter((other) => other !== form).map((other) => keyOf(kind + other)),
      bindings: [
        (form ? value : text)(key, `bp${kind}${form}`),
        ...['Placement', 'Class', 'PopupDelay', 'PopupCloseDelay', ...(kind === 'Popover' ? ['Title'] : [])].map(
          (name) => text(prefix + name),
        ),
        ...['Animation', 'AppendToBody', 'Enable'].map((name) => value(prefix + name)),
        twoWay(`${prefix}IsOpen`),
        (isBefore('2.0.0') ? text : value)(trigger),
      ],
    }),
    obstacle({ element, isVersionKnown }) {
      // 2.0 made it an expression, so `focus` is an event before that and an empty name since.
      const given = attributeOf(element, trigger);
      const isAmbiguous = given && !isVersionKnown && /^[a-z ]+$/i.test(given.value);
      return isAmbiguous ? `${given.name}="${given.value}", in a release that no manifest names` : undefined;
    },
  };
}

export const popups: Record<string, Widget> = {
  Tooltip: popup('Tooltip', ''),
  TooltipHtml: popup('Tooltip', 'Html'),
  Popover: popup('Popover', ''),
  PopoverHtml: popup('Popover', 'Html'),
};
