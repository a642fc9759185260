import { attributeOf } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';

/** The name of the slot that the element shows, `''` for the default one. */
export function slotShownBy(element: HtmlElement): string | undefined {
  const attribute = attributeOf(element, 'ngTransclude');
  if (!attribute && element.key !== 'ngTransclude') return undefined;
  const name = attribute?.value === attribute?.name ? '' : attribute?.value;
  return name || (attributeOf(element, 'ngTranscludeSlot')?.value ?? '');
}
