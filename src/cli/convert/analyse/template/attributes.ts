// What an attribute of an element with core directives alone is for.
import { attributeOf, eventOf, hasInterpolation, isBlank, splitInterpolation } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import type { AppLibraries } from '../../libraries/index.js';
import { hasDirective, ownAttributesOf } from './structure.js';
import { textContentOf } from './translate.js';

/** The DOM event of `ng-click` or `ng-on-click`. */
export const handledEventOf = (key: string): string | undefined =>
  eventOf(key) ?? /^ngOn([A-Z][a-z]*)$/.exec(key)?.[1]?.toLowerCase();

export const isForm = (element: HtmlElement): boolean => element.name === 'form' || !!attributeOf(element, 'ngForm');

export function formNameOf(element: HtmlElement): HtmlAttribute | undefined {
  const name = isForm(element) ? (attributeOf(element, 'name') ?? attributeOf(element, 'ngForm')) : undefined;
  return name?.value.trim() ? name : undefined;
}

export const fieldTypeOf = (element: HtmlElement): string =>
  element.name === 'input' ? (attributeOf(element, 'type')?.value.toLowerCase() ?? 'text') : element.name;

export const limitKeys = ['ngMinlength', 'ngMaxlength', 'ngMin', 'ngMax', 'ngPattern'];

export const isLiteralLimit = ({ key, value }: HtmlAttribute): boolean =>
  (key === 'ngPattern' ? /^\/.+\/[a-z]*$/ : /^\d+$/).test(value);

export const booleanKeys = ['ngDisabled', 'ngChecked', 'ngReadonly', 'ngRequired', 'ngSelected', 'ngOpen'];

/** The attribute that `ng-src`, `ng-srcset`, `ng-href` or `ng-attr-` sets. */
export function attributeSetBy({ key, name }: HtmlAttribute): string | undefined {
  if (!/^ng(Src|Srcset|Href|Attr[A-Z].*)$/.test(key)) return undefined;
  const written = name.replace(/^((x|data)[:_-])?ng[:_-](attr[:_-])?/, '');
  return written.replace(/_(.)/g, (_all, letter: string) => letter.toUpperCase());
}

/** Whether a directive sets it anew at once, as `ng-disabled` does `disabled`, or it is what a stray quote left behind. */
export const isIgnored = ({ key, name }: HtmlAttribute, { attributes }: HtmlElement): boolean =>
  !/^[a-z_][\w:.-]*$/i.test(name) ||
  attributes.some(
    (other) => (other.key === 'ngValue' || booleanKeys.includes(other.key)) && other.key.slice(2).toLowerCase() === key,
  );

/** The children that the element goes on showing as a template. */
export function liveChildrenOf(element: HtmlElement, libraries: AppLibraries): HtmlNode[] {
  const { attributes, children } = element;
  if (
    isBareOutlet(element) ||
    attributes.some(({ key }) => /^ng(NonBindable|Pluralize|Bind(Template|Html)?)$/.test(key))
  )
    return [];
  // `ng-options` removes every written option but the empty one.
  if (attributeOf(element, 'ngOptions'))
    return children
      .filter((child) => child.type === 'element' && attributeOf(child, 'value')?.value === '')
      .slice(0, 1);
  if (!libraries.converts('translate', element)) return children;
  // The translation replaces the content, so Angular must have nothing to update in there.
  const text = textContentOf(element);
  return text === undefined || hasInterpolation(text) ? [] : children;
}

export const outletNameOf = (element: HtmlElement): string =>
  attributeOf(element, 'uiView')?.value || attributeOf(element, 'name')?.value || '';

/** An outlet with nothing that `<bp-view>` would lose. */
export function isBareOutlet(element: HtmlElement): boolean {
  const own = attributeOf(element, 'uiView');
  return (
    hasDirective(element, 'uiView') &&
    ownAttributesOf(element).every((attribute) => attribute === own || (attribute.key === 'name' && !own?.value)) &&
    element.children.every(isBlank) &&
    (!own || element.name === 'div')
  );
}

/** The expression that is all of a frame's `src` or `ng-src`, where it has only one of the two. */
export function frameUrlOf({ key, value }: HtmlAttribute, { name, attributes }: HtmlElement): string | undefined {
  const isSource = (one: string): boolean => /^(src|ngSrc|ngAttrSrc)$/.test(one);
  if (name !== 'iframe' || !isSource(key) || attributes.filter((one) => isSource(one.key)).length > 1) return undefined;
  const [only, second] = splitInterpolation(value);
  return only?.type === 'expression' && !second ? only.value : undefined;
}
