// The twin that a mapping gives a directive. A use that has more than its mapping covers gets none.
import type { DirectiveMapping } from '../../../config/mapping-types.js';
import {
  attributeOf,
  isPlainAttribute,
  nodesIn,
  parseProgram,
  unlessMalformed,
} from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { Twin, TwinBinding } from '../twin.js';
import { bindingsOf } from './bindings.js';
import { bindingsOfChildren } from './children.js';
import type { Unmapped } from './children.js';

/** They mean the same on any tag. */
const globalAttributes = /^(class|style|id|name|title|tabindex|role|hidden|required|lang|dir|aria-.*)$/;

/** The names with a `$` that any expression may have from its scope. */
const scopeNames = /^\$(ctrl|index|first|middle|last|even|odd|parent|root|resolve)$/;

/** What holds for every use. */
export function twinOfMapping(mapping: DirectiveMapping): Twin {
  const { export: className, from, element, attribute, model, children, content } = mapping;
  const disabled: TwinBinding[] = model ? [{ attribute: 'ngDisabled', name: 'bpDisabled', mode: 'value' }] : [];
  const own = bindingsOf(mapping);
  return {
    className,
    from,
    element,
    attribute,
    isComponent: !!element,
    bindings: [...own, ...disabled.filter((one) => !own.some((other) => other.attribute === one.attribute))],
    content: children ? 'dropped' : content,
    needsModel: model ? 'optional' : undefined,
    isValueAccessor: model,
    isMapped: true,
  };
}

/** A name such as `$model`, which the legacy directive gave its handler and the twin does not. */
function lostLocalOf({ attribute, mode, payload, locals = [] }: TwinBinding, element: HtmlElement): string[] {
  const written = mode === 'event' || mode === 'callback' ? attributeOf(element, attribute) : undefined;
  return [...nodesIn(unlessMalformed(() => parseProgram(written?.value ?? '').body))]
    .flatMap((node) => (node.type === 'name' && node.name.startsWith('$') ? node.name : []))
    .filter((name) => name !== payload && !locals.includes(name) && !scopeNames.test(name))
    .map((name) => `${name} in ${written?.name}`);
}

export interface MappedUse {
  element: HtmlElement;
  /** Whether an attribute with this key is a directive in its own right. */
  isDirective(key: string): boolean;
  /** Whether the legacy directive is known to read the attribute with this key. */
  isRead(key: string): boolean;
}

export function twinOfUse(mapping: DirectiveMapping, { element, isDirective, isRead }: MappedUse): Twin | Unmapped {
  const twin = twinOfMapping(mapping);
  const stray = element.attributes.find(({ key, name }) => {
    if (twin.bindings.some(({ attribute }) => attribute === key)) return false;
    if (isRead(key)) return true;
    return !isDirective(key) && !(mapping.element ? globalAttributes.test(name) : isPlainAttribute(name));
  });
  const unmapped = stray?.name ?? twin.bindings.flatMap((binding) => lostLocalOf(binding, element))[0];
  if (unmapped) return { unmapped };
  const inner = mapping.children ? bindingsOfChildren(element, mapping.children) : [];
  return 'unmapped' in inner ? inner : { ...twin, bindings: [...inner, ...twin.bindings] };
}
