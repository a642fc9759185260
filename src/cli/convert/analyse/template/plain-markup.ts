// Names that HTML does not have, and that are no directive's either.
import { attributeOf, isCoreDirective, obsoleteElements } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { AppLibraries } from '../../libraries/index.js';

/** What AngularJS's own modules, the router and the kit read, beyond the core directives. */
const reserved = /^(ng(Animate|Aria)|ui(Sref|State|View)|bp[A-Z]|ocLazyLoad|(when|whenExp|autoscroll)$)/;

/** The browser's parser or Angular's gives these a meaning. */
const specialTags =
  /^(ng-(container|content|template)|bp-.*|script|style|link|meta|title|base|template|slot|noscript|noembed|noframes|xmp|plaintext|listing|keygen|basefont|bgsound|frame|frameset|applet)$/;

/** The caller has looked for the app's own directives. */
export const isUnclaimed = (key: string, libraries: AppLibraries): boolean =>
  !isCoreDirective(key) && !reserved.test(key) && libraries.leavesAlone(key);

const isPlainSheet = ({ name, attributes }: HtmlElement): boolean =>
  name === 'style' && attributes.every(({ key, value }) => key === 'ngIf' || (key === 'type' && value === 'text/css'));

/** Whether Angular can render a tag that it does not know, with no directive left out. */
export function isPlainTag(element: HtmlElement, libraries: AppLibraries): boolean {
  const { name, key, namespace } = element;
  if (namespace !== 'html' || !/^[a-z][a-z\d-]*$/.test(name)) return false;
  if (obsoleteElements.has(name) || isPlainSheet(element) || attributeOf(element, key)?.implied) return true;
  return !specialTags.test(name) && isUnclaimed(key, libraries);
}
