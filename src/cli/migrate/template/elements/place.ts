import type { HtmlElement, HtmlNode } from '../../../ng/index.js';
import type { Code } from '../expressions/code.js';
import type { Frame } from '../expressions/frames.js';
import type { Pass } from '../pass.js';

/** An `ng-switch` or an `ng-messages`, as its branches need it. */
export interface Chooser {
  element: HtmlElement;
  /** When a branch shows. */
  conditionOf(branch: HtmlElement): Code;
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
