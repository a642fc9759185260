import { attributeOf, directiveKey } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';
import type { Library, PlainAttribute } from './library.js';

const isNativeControl = ({ name }: HtmlElement): boolean =>
  /^(a|button|input|textarea|select|details|summary)$/.test(name);

function wantedFor(key: string, element: HtmlElement): PlainAttribute[] {
  if (key === 'ngMessages') return [{ name: 'aria-live', value: 'assertive' }];
  if (key === 'ngModel') {
    const isLeftAlone = attributeOf(element, 'ariaInvalid') || attributeOf(element, 'type')?.value === 'hidden';
    return isLeftAlone ? [] : [{ name: 'bpAriaInvalid', value: '' }];
  }
  if (key !== 'ngClick' || isNativeControl(element)) return [];
  return [
    { name: 'role', value: 'button' },
    { name: 'tabindex', value: '0' },
  ];
}

export const ngAria: Library = {
  name: 'ngAria',
  // AngularJS Material requires it.
  modules: ['ngAria', 'ngMaterial'],
  attributesFor: (key, element) =>
    wantedFor(key, element).filter(({ name }) => !attributeOf(element, directiveKey(name))),
  clickKeysOf: (element) =>
    isNativeControl(element) || element.attributes.some(({ key }) => /^ngKey(down|press|up)$/.test(key))
      ? []
      : ['enter', 'space'],
};
