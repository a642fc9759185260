// `ng-src` and `ng-attr-` leave the attribute out while a part of it is undefined, and `ng-href` while it is empty.
import { hasInterpolation, splitInterpolation } from '../../syntax/template/index.js';
import type { HtmlAttribute } from '../../syntax/template/index.js';
import { attributeSetBy, frameUrlOf } from '../analyse/template/attributes.js';
import { anyOf, literal } from './expressions/value.js';
import type { Tag } from './tag.js';

function lowerSetter(tag: Tag, { key, value: source }: HtmlAttribute, name: string): void {
  const fallback = tag.take(name.toLowerCase())?.value;
  tag.take(key);
  const mayBeEmpty = splitInterpolation(source).every(({ type }) => type === 'expression');
  if (!hasInterpolation(source) || (key === 'ngHref' && !mayBeEmpty)) return tag.set(name, source);
  const value = tag.bindings.joined(source, key !== 'ngHref');
  const otherwise = fallback && key !== 'ngHref' ? literal(fallback) : mayBeEmpty ? literal(null) : undefined;
  tag.bind(`attr.${name}`, otherwise && !key.startsWith('ngAttr') ? anyOf([value, otherwise]) : value);
}

function lowerFrameUrl(tag: Tag, { key }: HtmlAttribute, source: string): void {
  tag.take(key);
  const mode = key === 'ngSrc' ? [literal('keep')] : [];
  tag.bind('attr.src', tag.lowering.pipe(tag.bindings.value(source), 'bpFrameUrl', ...mode));
}

export function lowerNgAttr(tag: Tag): void {
  for (const attribute of tag.rest) {
    const [name, url] = [attributeSetBy(attribute), frameUrlOf(attribute, tag.element)];
    if (url !== undefined) lowerFrameUrl(tag, attribute, url);
    else if (name) lowerSetter(tag, attribute, name);
  }
}
