import { hasInterpolation, isCoreDirective, splitInterpolation } from '../../../syntax/template/index.js';
import type { HtmlAttribute } from '../../../syntax/template/index.js';
import { joinedCode } from '../expressions/bindings.js';
import { anyOf, atom, choice, orElse, stringCode } from '../expressions/code.js';
import type { Tag } from './tag.js';

/** For each directive that turns an attribute on and off: the property, and the elements that have it. */
const switches: Record<string, [property: string, elements: RegExp]> = {
  ngDisabled: ['disabled', /^(button|input|select|textarea|option|optgroup|fieldset)$/],
  ngChecked: ['checked', /^input$/],
  ngReadonly: ['readOnly', /^(input|textarea)$/],
  ngRequired: ['required', /^(input|select|textarea)$/],
  ngSelected: ['selected', /^option$/],
  ngOpen: ['open', /^(details|dialog)$/],
};

const booleanNames = /^(disabled|checked|readonly|required|selected|open|multiple)$/;
/** Angular binds these by property, and each property writes its attribute as it is given. */
const reflected: Record<string, RegExp> = { title: /./, id: /./, alt: /^img$/, placeholder: /^(input|textarea)$/ };
/** Elements that load code from a URL, which the two frameworks vet in different ways. */
const loaders = /^(iframe|frame|object|embed|link|base|script|track)$/;

export function convertStates(tag: Tag): void {
  const { name } = tag.element;
  for (const [key, [property, elements]] of Object.entries(switches)) {
    if (!tag.has(key)) continue;
    const attribute = property.toLowerCase();
    tag.take(attribute);
    const code = tag.takeCode(key, 'truth');
    if (!code) continue;
    if (elements.test(name)) tag.bind(property, code);
    else tag.bind(`attr.${attribute}`, choice(code, stringCode(attribute), atom('null')));
  }
  const value = tag.takeCode('ngValue');
  if (value) {
    tag.take('value');
    if (!/^(input|textarea|button)$/.test(name)) throw tag.refuse('ngValue', `has no translation on <${name}>`);
    tag.bind('value', orElse(value, "''"));
  }
}

function refuseUnbindable(tag: Tag, key: string, name: string): void {
  const isRisky =
    (loaders.test(tag.element.name) && !/^(class|style|title|id|width|height)$/.test(name)) ||
    /^(on|srcdoc$|(form)?action$|attributename$)/i.test(name);
  if (isRisky) throw tag.refuse(key, 'is vetted by $sce, which Angular does not ask', 'Bind a value from DomSanitizer');
  if (booleanNames.test(name) || !/^[a-z][\w:-]*$/i.test(name)) throw tag.refuse(key, 'cannot hold {{ }} in Angular');
}

/** `ng-src` and `ng-attr-` leave the attribute out while a part of it is undefined, and `ng-href` while it is empty. */
function convertLate(tag: Tag, attribute: HtmlAttribute): void {
  const { key } = attribute;
  const written = attribute.name.replace(/^((x|data)[:_-])?ng[:_-](attr[:_-])?/, '');
  const name = written.replace(/_(.)/g, (_all, letter: string) => letter.toUpperCase());
  const isUrl = !key.startsWith('ngAttr');
  refuseUnbindable(tag, key, name);
  if (name === 'class' || (name === 'style' && tag.has('ngStyle')) || (isUrl && tag.element.namespace !== 'html')) {
    throw tag.refuse(key, 'has no translation here');
  }
  const fallback = tag.take(name.toLowerCase())?.value;
  if (fallback && hasInterpolation(fallback)) throw tag.refuse(key, `competes with ${name}`, 'Keep one of them');
  tag.take(key);
  if (!hasInterpolation(attribute.value)) return tag.addText(name, attribute);
  const mayBeEmpty = splitInterpolation(attribute.value).every(({ type }) => type === 'expression');
  if (key === 'ngHref' && !mayBeEmpty) return tag.addText('href', attribute);
  const code = joinedCode(tag.frame, attribute, key !== 'ngHref');
  const otherwise = fallback && key !== 'ngHref' ? stringCode(fallback) : mayBeEmpty ? atom('null') : undefined;
  tag.bind(`attr.${name}`, isUrl && otherwise ? anyOf([code, otherwise]) : code);
}

function convertPlain(tag: Tag, attribute: HtmlAttribute): void {
  const { name, key, value } = attribute;
  if (isCoreDirective(key) || /^(bp|uiS)[A-Za-z]/.test(key))
    throw tag.refuse(key, 'has no translation as it is used here');
  tag.take(key);
  // What a stray quote or comma leaves behind means nothing to a browser.
  if (!/^[a-z_][\w:.-]*$/i.test(name)) return;
  if (!hasInterpolation(value)) return tag.addText(name, attribute);
  refuseUnbindable(tag, key, name);
  if (/^src(set)?$/.test(name)) return tag.bind(`attr.${name}`, joinedCode(tag.frame, attribute, true));
  const isReflected = tag.element.namespace === 'html' && reflected[name]?.test(tag.element.name);
  tag.addText(isReflected ? name : `attr.${name}`, attribute);
}

export function convertAttributes(tag: Tag): void {
  tag.take('ngCloak');
  // The attribute mutes only an element that the HTML parser makes.
  if (tag.has('muted')) tag.bind('muted', atom('true'));
  for (const attribute of tag.rest)
    if (/^ng(Src|Srcset|Href|Attr[A-Z].*)$/.test(attribute.key)) convertLate(tag, attribute);
  for (const attribute of tag.rest) convertPlain(tag, attribute);
}
