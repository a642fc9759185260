import { voidElements } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import { convertAttributes, convertStates } from './attributes.js';
import { ownAttributesOf } from './blocks.js';
import { convertMessages, convertSwitch } from './choosers.js';
import { convertContent } from './content.js';
import { convertEvents } from './events.js';
import { convertField, convertForm } from './forms.js';
import { convertLink, convertOutlet } from './links.js';
import { convertLooks } from './looks.js';
import { convertNodes } from './nodes.js';
import { convertPermits } from './permits.js';
import { deeper } from './place.js';
import type { Place } from './place.js';
import { Tag, startTag } from './tag.js';

/** `convertAttributes` comes last, and takes what is left. */
const converters = (): ((tag: Tag) => void)[] => [
  convertContent,
  convertSwitch,
  convertMessages,
  convertForm,
  convertField,
  convertLink,
  convertPermits,
  convertEvents,
  convertStates,
  convertLooks,
  convertAttributes,
];

/** An element with core directives alone, without the blocks around it. */
export function convertElement(element: HtmlElement, outer: Place, afterSpace: boolean): string {
  const { name } = element;
  const keepsSpace = /^(pre|textarea)$/.test(name) || element.attributes.some(({ value }) => /white-space/.test(value));
  const tag = new Tag(element, { ...outer, verbatim: outer.verbatim || keepsSpace }, ownAttributesOf(element));
  const outlet = convertOutlet(tag);
  if (outlet) return outlet;
  for (const convert of converters()) convert(tag);

  const { indent } = outer;
  const declarations = tag.declarations.map((line) => (afterSpace ? `${line}\n${indent}` : line)).join('');
  if (voidElements.has(name)) return declarations + startTag(name, tag.attributes, indent, ' />');
  const content = tag.content ?? convertNodes(element.children, deeper(tag.place), indent);
  // The parser drops one line break at the start of these two.
  const padding = /^(pre|textarea)$/.test(name) && content.startsWith('\n') ? '\n' : '';
  return `${declarations}${startTag(name, tag.attributes, indent)}${padding}${content}</${name}>`;
}
