import { attributeOf, isBlank } from '../../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../../syntax/template/index.js';

const regions = /^(div|section|main|article|aside|header|footer|nav|form|fieldset)$/;
const phrases = /^(a|b|br|code|em|i|img|small|span|strong)$/;

const isStructure = (node: HtmlNode): boolean => node.type === 'element' && !phrases.test(node.name);

/**
 * Whether the element only frames a region of the page. Directives that take their content as data stand on prose, as
 * a translation does, or on a list of rows, as a carousel does.
 */
export const isWrapper = ({ name, children }: HtmlElement): boolean =>
  regions.test(name) &&
  children.some(isStructure) &&
  children.every((child) => isBlank(child) || (child.type === 'element' && !attributeOf(child, 'ngRepeat')));
