import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import { wordsOf } from './classes.js';

/** One row of `{ active: 'orders.**', 'is-open': 'cart' }`: classes, and a state that has no params. */
const row = /\s*(?:([\w$]+)|'([\w -]+)'|"([\w -]+)")\s*:\s*(?:'[\w$.*^-]+'|"[\w$.*^-]+")\s*(?:,|$)/gy;

/** Whether its `ui-sref-active` is a table of such rows, whose classes nothing else sets on the element. */
export function isActiveTable(element: HtmlElement): boolean {
  const inside = /^\s*\{([^]*?)\s*\}\s*$/.exec(attributeOf(element, 'uiSrefActive')?.value ?? '')?.[1];
  const rows = [...(inside ?? '').matchAll(row)];
  const own = attributeOf(element, 'class')?.value ?? '';
  return (
    rows.length > 0 &&
    rows.map(([text]) => text).join('') === inside &&
    !element.attributes.some(({ key }) => /^(uiSrefActiveEq|ng(Attr)?Class\w*)$/.test(key)) &&
    !own.includes('{{') &&
    !rows.some(([, ...names]) => wordsOf(names.join(' ')).some((name) => wordsOf(own).includes(name)))
  );
}
