import MagicString from 'magic-string';
import { parseFragment } from 'parse5';

const holdsNoProse = /^(script|style|textarea|option)$/;

/** Calls `visit(node, text)` for each node that is written in the template, and gives the edited text. */
export function editMarkup(html, visit) {
  const text = new MagicString(html);
  (function descend({ childNodes = [], tagName = '' }) {
    if (holdsNoProse.test(tagName)) return;
    for (const node of childNodes) {
      if (node.sourceCodeLocation) visit(node, text);
      descend(node);
    }
  })(parseFragment(html, { sourceCodeLocationInfo: true }));
  return text.toString();
}
