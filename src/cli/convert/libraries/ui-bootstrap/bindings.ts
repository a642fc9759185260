// The ways in which UI Bootstrap reads an attribute.
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { TwinBinding } from '../twin.js';

const inMode =
  (mode: TwinBinding['mode']) =>
  (attribute: string, name = attribute, rest: Partial<TwinBinding> = {}): TwinBinding => ({
    attribute,
    name,
    mode,
    ...rest,
  });

export const value = inMode('value');
export const text = inMode('text');
export const twoWay = inMode('two-way');
export const event = inMode('event');
export const callback = inMode('callback');
export const dropped = inMode('dropped');

/** It counts by being there, whatever it says. */
export const flag = (attribute: string): TwinBinding[] => [
  dropped(attribute),
  value(attribute, attribute, { expression: 'true' }),
];

/** An output that assigns to the path in an attribute. */
export const assignment = (element: HtmlElement, attribute: string, name: string): TwinBinding =>
  event(attribute, name, { expression: `${attributeOf(element, attribute)?.value} = $event`, payload: '$event' });

/** The widget writes to its path, and never reads it. */
export const reported = (element: HtmlElement, attribute: string): TwinBinding[] => [
  dropped(attribute),
  assignment(element, attribute, `${attribute}Change`),
];
