import type { HtmlElement } from '../../../syntax/template/index.js';
import { causeOf } from '../../read/template-cause.js';
import { elementsAround } from '../../read/template.js';
import type { TemplateDocument } from '../../read/template.js';
import type { ForeignDirective } from './foreign.js';
import type { TemplateApp } from '../../read/template-app.js';

const repeats = ({ attributes }: HtmlElement): boolean =>
  attributes.some(({ key }) => /^ngRepeat(Start|End)?$/.test(key));

/** As in `onchange="angular.element(this).scope().row"`. Only an island gives a row a real scope. */
export function rowScopeHandlersOn(
  element: HtmlElement,
  document: TemplateDocument,
  app: TemplateApp,
): ForeignDirective[] {
  const handlers = element.attributes.filter((one) => app.asksForScope?.(one));
  if (!handlers.length || ![element, ...elementsAround(element, document)].some(repeats)) return [];
  return handlers.map(({ name }) => ({ ...causeOf(name, 'handler-takes-row-scope', name), open: true }));
}
