// The attributes that are no directive.
import { hasInterpolation, isCoreDirective } from '../../syntax/template/index.js';
import type { HtmlAttribute } from '../../syntax/template/index.js';
import { isIgnored } from '../analyse/template/attributes.js';
import { literal } from './expressions/value.js';
import type { Tag } from './tag.js';

/** Angular binds these by property, and each property writes its attribute as it is given. */
const reflected: Record<string, RegExp> = { title: /./, id: /./, alt: /^img$/, placeholder: /^(input|textarea)$/ };

function lowerPlain(tag: Tag, attribute: HtmlAttribute): void {
  const { element } = tag;
  const { name, key, value } = attribute;
  if (isCoreDirective(key)) throw new Error(`${name} has no translation, and should have been left to an island.`);
  tag.take(key);
  if (!hasInterpolation(value)) return /^[a-z_][\w:.-]*$/i.test(name) ? tag.set(name, value) : undefined;
  if (isIgnored(attribute, element)) return;
  if (/^src(set)?$/.test(name)) return tag.bind(`attr.${name}`, tag.bindings.joined(value, true));
  const isReflected = element.namespace === 'html' && reflected[name]?.test(element.name);
  tag.set(isReflected ? name : `attr.${name}`, value);
}

export function lowerAttributes(tag: Tag): void {
  tag.take('ngCloak');
  // The attribute mutes only an element that the HTML parser makes.
  if (tag.has('muted')) tag.bind('muted', literal(true));
  for (const attribute of tag.rest) lowerPlain(tag, attribute);
}
