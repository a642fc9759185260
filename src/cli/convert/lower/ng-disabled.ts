// `ng-disabled` and the other directives that turn an attribute on and off.
import { choice, literal } from './expressions/value.js';
import type { Tag } from './tag.js';

/** For each, the property and the elements that have it. */
const properties: Record<string, [property: string, elements: RegExp]> = {
  ngDisabled: ['disabled', /^(button|input|select|textarea|option|optgroup|fieldset)$/],
  ngChecked: ['checked', /^input$/],
  ngReadonly: ['readOnly', /^(input|textarea)$/],
  ngRequired: ['required', /^(input|select|textarea)$/],
  ngSelected: ['selected', /^option$/],
  ngOpen: ['open', /^(details|dialog)$/],
};

export function lowerBooleanAttributes(tag: Tag): void {
  for (const [key, [property, elements]] of Object.entries(properties)) {
    if (!tag.has(key)) continue;
    const attribute = property.toLowerCase();
    tag.take(attribute);
    const value = tag.takeValue(key, 'truth');
    if (!value) continue;
    if (elements.test(tag.element.name)) tag.bind(property, value);
    else tag.bind(`attr.${attribute}`, choice(value, literal(attribute), literal(null)));
  }
}
