// What a directive's code may do with its element that only AngularJS's compiler could follow up.
import { keyOf, walk } from '../../../syntax/tree.js';
import { accessOn, contains, isAssigned, isCalled, isMemberAccess, usesOf } from '../../../syntax/variables.js';
import { argumentsOf, literalTextOf } from '../../read/directive-element.js';
import type { HazardContext } from './context.js';
import type { Node } from '@babel/types';
import { elementUsesOf, setsUpOnElement } from '../element-uses.js';
import { setsUpEarly } from '../lifecycle.js';
import { asksAngularJs } from '../../analyse/angular-functions.js';
import { staleSelectorAt } from '../../analyse/selectors.js';

export function checkLinks({ app, plan, freeVariables, block }: HazardContext): void {
  const { shape, references, owners } = plan.controller;
  if (setsUpEarly(plan) && setsUpOnElement(plan)) block('link-sets-up-early', shape.roots[0] as Node);
  if (!shape.linking) return;
  const { code, omitted } = shape.linking;
  for (const { binding, injected } of shape.parameters) {
    const [use] = references.nodesOf(binding);
    if (use && injected === '$transclude' && binding.scope !== shape.setup) block('link-transcludes', use);
    if (binding.scope !== code.compile) continue;
    for (const one of usesOf(binding).filter((node) => !code.links.some((link) => contains(link, node)))) {
      const access = accessOn(one);
      const key = access && keyOf(access);
      const onlyReads =
        injected === '$attrs'
          ? !!access && key !== '$set' && !isAssigned(access)
          : key === 'hasClass' || (key === 'attr' && argumentsOf(access ?? one).length === 1);
      if (!onlyReads) block('link-changes-template', one);
    }
  }
  for (const root of [...shape.roots, ...freeVariables.code]) {
    walk(root, (node) => {
      if (omitted.has(node)) return false;
      const [name] = isMemberAccess(node) && /^(attr|getAttribute)$/.test(keyOf(node) ?? '') ? argumentsOf(node) : [];
      const isOfOther = /^(data-)?(ng|ui)-/.test(literalTextOf(name) ?? '') && !elementUsesOf(plan).includes(node);
      const sought = isOfOther ? literalTextOf(name) : staleSelectorAt(node);
      if (sought) block('link-seeks-directive', node, sought);
      const isUsed = (node.type === 'Identifier' && references.keyAt(node)) || isCalled(node);
      if (isUsed && app.serviceOf(node) === '$compile') block('link-compiles', node);
      const method = isMemberAccess(node) && isCalled(node) && !owners.ownerOf(node.object) ? keyOf(node) : undefined;
      if (method && asksAngularJs.test(method) && argumentsOf(node).length < 2 && !app.serviceOf(node))
        block('link-asks-angularjs', node, method);
    });
  }
}
