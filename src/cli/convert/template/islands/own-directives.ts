// What the source of one of the app's directives says about it. Where there is no source, each answer is the safe one.
import { hasInterpolation } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../../syntax/template/index.js';
import type { DirectiveFacts, LinkGuard } from '../contract.js';
import { htmlElements } from './vocabulary.js';

/** `ng-href`, `ng-attr-href` and `ui-sref` all give an `href`. */
function mayGive(guard: LinkGuard, { key, value }: HtmlAttribute): boolean {
  if ('attribute' in guard)
    return key.toLowerCase().endsWith(guard.attribute.toLowerCase()) || (guard.attribute === 'href' && /^ui/.test(key));
  if (key === 'class') return hasInterpolation(value) || value.split(/\s+/).includes(guard.className);
  return /Class|^uiSrefActive/.test(key) || guard.className.startsWith('ng-');
}

export const mayActOn = ({ guards }: DirectiveFacts, { name, attributes }: HtmlElement): boolean =>
  !guards || !htmlElements.has(name) || guards.some((guard) => attributes.some((one) => mayGive(guard, one)));

export const mentions = ({ source }: DirectiveFacts, name: string): boolean =>
  source === undefined || new RegExp(`(?<![$\\w])${name.replaceAll('$', '\\$')}(?![$\\w])`).test(source);

/** The binding that an attribute feeds: its property, and `=`, `<`, `@` or `&`. */
export function bindingFor({ bindings }: DirectiveFacts, key: string): { property: string; mode: string } | undefined {
  for (const [property, definition] of Object.entries(bindings)) {
    const [, mode = '', attribute] = /^\s*([=<@&])[*?]*\s*([$\w]*)/.exec(definition) ?? [];
    if ((attribute || property) === key) return { property, mode };
  }
  return undefined;
}

export const readsAttribute = (facts: DirectiveFacts, key: string): boolean =>
  !!bindingFor(facts, key) || (facts.source !== undefined && mentions(facts, key));

export const assigns = ({ source = '' }: DirectiveFacts, property: string): boolean =>
  new RegExp(`\\.${property.replaceAll('$', '\\$')}\\s*(=[^=]|\\+\\+|--|[+-]=)`).test(source);

/** The names that it sets on a scope. */
export const scopeWritesOf = ({ source = '' }: DirectiveFacts): string[] =>
  [...source.matchAll(/\bscope_?\.([A-Za-z_][$\w]*)\s*=[^=]/gi)].map(([, name]) => name as string);

/** Whether it may use names of the scope around it that its attributes do not show. */
export function usesScope({ scope, source, hasTemplate }: DirectiveFacts): boolean {
  if (scope === 'isolate') return !!source?.includes('$parent');
  return (
    hasTemplate ||
    source === undefined ||
    /scope_?\s*(\.\s*[a-z_]|\[)|\$compile|\$(watch\w*|eval)\(\s*['"]/i.test(source)
  );
}

const harmless =
  /^(addClass|removeClass|toggleClass|hasClass|attr|removeAttr|css|on|off|one|bind|unbind|show|hide|tagName|nodeName)$/;
const looksInside =
  /\b(compile|terminal|replaceWith|querySelector\w*|getElementsBy\w+|innerHTML|textContent|childNodes|jQuery)\b|\$\(|transclude\w*\s*\(/i;
/** As in `$('html, body').animate({ scrollTop: 0 })`. */
const workOnPage = /\$\(\s*(window|['"](html|body|,|\s)+['"])\s*\)\s*\.\s*(animate|scrollTop|width|height|\w+Class)\(/g;
/** The element as an argument, but not as a link function's parameter or in jQuery's wrapper. */
const handsOnElement =
  /(?<!\b(function|link|pre|post)\s*\w*|\.element)\((?![^()]*\)\s*(\{|=>))[^()]*(?<![.$\w'"])\$?(elm|elem|i?element)(\[0\])?\s*[,)]/i;
const movesNodes =
  /\.(html|text|append\w*|prepend|remove|removeChild|empty|wrap\w*|replace\w+|insert\w+|detach)\(|innerHTML|textContent/;

/** By the time of an event all the content is there, so a listener that only looks at it does no harm. */
function withoutListeners(source: string): string {
  const start = /\.(on|one|bind|addEventListener)\(\s*['"`]/.exec(source);
  if (!start) return source;
  const open = source.indexOf('(', start.index) + 1;
  let end = open;
  for (let depth = 1; depth && end < source.length; end++)
    depth += source[end] === '(' ? 1 : source[end] === ')' ? -1 : 0;
  const listener = source.slice(open, end);
  return source.slice(0, open) + (movesNodes.test(listener) ? listener : ')') + withoutListeners(source.slice(end));
}

/** Whether it shows its content without looking at it or moving it, so that Angular may render that a moment later. */
export function leavesContentAlone({ source, hasTemplate, transclude }: DirectiveFacts): boolean {
  if (source === undefined || transclude === 'element' || (hasTemplate && !transclude)) return false;
  const early = withoutListeners(source).replace(workOnPage, '(');
  const uses = early.matchAll(/(?<![$\w])\$?(?:i?el|elm|elem|i?element)_?(?:\)|\[0\])?\s*\.\s*(\w+)/gi);
  return (
    !looksInside.test(early) &&
    !handsOnElement.test(early) &&
    [...uses].every(([, name]) => harmless.test(name as string))
  );
}
