import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import type { Frame } from '../expressions/frames.js';
import type { Pass } from '../pass.js';

/** An `ng-switch` or an `ng-messages`, as its branches need it. */
export interface Chooser {
  /** The head of a branch's block, such as `@if (…)`. */
  headOf(branch: HtmlElement): string;
}

/** Where in the output a node goes. */
export interface Place {
  pass: Pass;
  frame: Frame;
  indent: string;
  /** White space shows as it is written. */
  verbatim: boolean;
  cases?: Chooser;
  messages?: Chooser;
}

export const deeper = (place: Place, frame = place.frame): Place => ({ ...place, frame, indent: `${place.indent}  ` });

/** An element, with the siblings up to its `-end` partner if it has `ng-repeat-start` or the like. */
export interface Unit {
  element: HtmlElement;
  nodes: HtmlNode[];
  /** Whether white space stands before it and after it, so that more of it would not show. */
  spaced: [before: boolean, after: boolean];
}

export const isBlank = (node: HtmlNode): boolean =>
  node.type === 'comment' || (node.type === 'text' && !/[^ \t\n\f]/.test(node.value));

const tableParts = /^(tr|td|th|tbody|thead|tfoot|col|select|option|optgroup)$/;
const boxes = /^(div|li|p|ul|ol|dl|section|article|aside|header|footer|form|fieldset|table|figure|h[1-6])$/;

/** Whether white space beside the element is unlikely to show. */
export function isBox(element: HtmlElement): boolean {
  const looks = ['class', 'style'].map((key) => attributeOf(element, key)?.value).join(' ');
  return tableParts.test(element.name) || (boxes.test(element.name) && !/inline|btn|badge|label|tag|chip/.test(looks));
}
