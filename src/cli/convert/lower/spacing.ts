// Where in the source more white space would not show.
import { attributeOf } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';
import type { ScopedNode } from '../decide/template/scoped-tree.js';
import type { Spacing } from './tree.js';

const tableParts = /^(tr|td|th|tbody|thead|tfoot|col|select|option|optgroup)$/;
const boxes = /^(div|li|p|ul|ol|dl|section|article|aside|header|footer|form|fieldset|table|figure|h[1-6])$/;

/** The element itself, or for the group of an include the first that the page gets. */
export function shownBy(element: HtmlElement): HtmlElement {
  const children = element.name === 'ng-container' ? element.children : [];
  return children.find((one): one is HtmlElement => one.type === 'element' && !one.implied) ?? element;
}

/** Whether white space beside the element is unlikely to show. */
export function isBox(given: HtmlElement): boolean {
  const element = shownBy(given);
  const looks = ['class', 'style'].map((key) => attributeOf(element, key)?.value).join(' ');
  return tableParts.test(element.name) || (boxes.test(element.name) && !/inline|btn|badge|label|tag|chip/.test(looks));
}

export const showsSpace = ({ name, attributes }: HtmlElement): boolean =>
  /^(pre|textarea)$/.test(name) || attributes.some(({ value }) => value.includes('white-space'));

/** `atEdge` is the answer where there is no sibling. */
export function spacingAt(nodes: ScopedNode[], index: number, atEdge: boolean): Spacing {
  function isSpace(step: 1 | -1): boolean {
    for (let at = index + step, sibling; (sibling = nodes[at]); at += step) {
      if (sibling.type !== 'text') return false;
      if (sibling.node.type === 'text') return /[ \t\n]/.test(sibling.node.value.at(step > 0 ? 0 : -1) ?? '');
    }
    return atEdge;
  }
  return [isSpace(-1), isSpace(1)];
}
