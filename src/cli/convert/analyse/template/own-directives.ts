// What follows from the facts about one of the app's directives. Where its code is unknown, each answer is the safe one.
import { hasInterpolation, htmlElements } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../../syntax/template/index.js';
import type { DirectiveFacts, LinkGuard } from '../../read/template-app.js';

/** `ng-href`, `ng-attr-href` and `ui-sref` all give an `href`. */
function mayGive(guard: LinkGuard, { key, value }: HtmlAttribute): boolean {
  if ('attribute' in guard)
    return key.toLowerCase().endsWith(guard.attribute.toLowerCase()) || (guard.attribute === 'href' && /^ui/.test(key));
  if (key === 'class') return hasInterpolation(value) || value.split(/\s+/).includes(guard.className);
  return /Class|^uiSrefActive/.test(key) || guard.className.startsWith('ng-');
}

export const mayActOn = ({ guards }: DirectiveFacts, { name, attributes }: HtmlElement): boolean =>
  !guards || !htmlElements.has(name) || guards.some((guard) => attributes.some((one) => mayGive(guard, one)));

/** Whether it may give its scope this name. */
export const mentions = ({ behaviour }: DirectiveFacts, name: string): boolean =>
  !behaviour || behaviour.writesUnknownNames || behaviour.scopeWrites.includes(name);

/** The binding that an attribute feeds: its property, and `=`, `<`, `@` or `&`. */
export function bindingFor({ bindings }: DirectiveFacts, key: string): { property: string; mode: string } | undefined {
  for (const [property, definition] of Object.entries(bindings)) {
    const [, mode = '', attribute] = /^\s*([=<@&])[*?]*\s*([$\w]*)/.exec(definition) ?? [];
    if ((attribute || property) === key) return { property, mode };
  }
  return undefined;
}

export const readsAttribute = (facts: DirectiveFacts, key: string): boolean =>
  !!bindingFor(facts, key) || !!facts.behaviour?.attributes.includes(key);

export const assigns = ({ behaviour }: DirectiveFacts, property: string): boolean =>
  !behaviour || behaviour.assignedProperties.includes(property);

/** The names that it sets on a scope. */
export const scopeWritesOf = ({ behaviour }: DirectiveFacts): readonly string[] => behaviour?.scopeWrites ?? [];

/** Whether it may use names of the scope around it that its attributes do not show. */
export const usesScope = ({ scope, behaviour, hasTemplate }: DirectiveFacts): boolean =>
  !behaviour || behaviour.leavesScope || (scope !== 'isolate' && (hasTemplate || behaviour.usesScopeNames));

/** Whether it shows its content without looking at it or moving it, so that Angular may render that a moment later. */
export const leavesContentAlone = ({ behaviour, hasTemplate, transclude }: DirectiveFacts): boolean =>
  !!behaviour && !behaviour.touchesContent && transclude !== 'element' && (!hasTemplate || !!transclude);
