// Whether the elements that a controller looks for as it starts are there by then.
import type { Node } from '@babel/types';
import { isFunctionNode } from '../../../syntax/scope.js';
import { closest } from '../../../syntax/tree.js';
import { contains } from '../../../syntax/variables.js';
import { mayMatch, selectorOf } from '../../analyse/page-searches.js';
import { elementsOf } from '../../read/markup.js';
import { setsUpEarly } from '../lifecycle.js';
import type { HazardContext } from './context.js';

export function checkPageAccess({ app, plan, template, warn, block }: HazardContext): void {
  const { searches, source } = plan.controller;
  const [first] = searches;
  if (!first) return;
  // A constructor runs before any of the template is made, and `ngOnInit` before its islands are.
  const missing = setsUpEarly(plan) ? elementsOf(source.template) : template.islands.flatMap(({ held }) => held);
  const keys = new Set(missing.flatMap((element) => [element, ...element.attributes]).map(({ key }) => key));
  const inside = app.registrations.flatMap(({ name, directive }) => (keys.has(name) && directive?.template) || []);
  const elements = [...missing, ...inside.flatMap(elementsOf)];
  const isAtStart = (call: Node): boolean => {
    const fn = closest(call, isFunctionNode);
    return plan.steps.some((step) => contains(step, call) && !(fn && contains(step, fn)));
  };
  const early = searches.filter(isAtStart).find((call) => {
    const selector = selectorOf(app, call);
    return !!selector && elements.some((element) => mayMatch(selector, element));
  });
  if (early) block('controller-searches-early', early);
  else warn('controller-uses-page', first);
}
