// What the rest of the app does with a service, as far as that decides the form of its class.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { bindingsIn } from '../../syntax/scope.js';
import { elementsIn, parseHtml } from '../../syntax/template/index.js';
import { keyOf, parentOf, walk } from '../../syntax/tree.js';
import { accessOn, isAssigned, isCalled, isMemberAccess, placed, usesOf } from '../../syntax/variables.js';

export interface ServiceUses {
  /** The names that other code uses on it, those of them that it assigns, and those that it reads without a call. */
  names: Set<string>;
  assigned: Set<string>;
  read: Set<string>;
  /** Some code hands it on as a whole, as to `angular.extend`, or picks a member by a computed name. */
  isUsedWhole: boolean;
}

export const noUses = (): ServiceUses => ({
  names: new Set(),
  assigned: new Set(),
  read: new Set(),
  isUsedWhole: false,
});

/** As `add` in `on-pick="vm.cart.add"`, and not in `ng-click="vm.cart.add(item)"`. */
const uncalledProperty = /\.([\w$]+)(?![\w$]|\s*\()/g;

/** The names that anything in the app reads without a call. A function of such a name may lose its `this`. */
export const uncalledNamesOf = perApp((app) => {
  const names = new Set<string | undefined>();
  for (const { ast } of app.scripts) {
    walk(ast.program, (node) => {
      const isRead = isMemberAccess(node)
        ? !isCalled(node) && !isAssigned(node)
        : node.type === 'ObjectProperty' && parentOf(node)?.type === 'ObjectPattern';
      if (isRead) names.add(keyOf(node));
    });
  }
  for (const { attributes } of app.templates.flatMap(({ text }) => [...elementsIn(parseHtml(text))])) {
    for (const { value } of attributes) for (const [, name] of value.matchAll(uncalledProperty)) names.add(name);
  }
  return names;
});

/** It only gets another name here, under which `serviceOf` still knows it. */
function isRenamed(use: Node): boolean {
  const [outer, parent] = placed(use);
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'Identifier';
  return parent.type === 'AssignmentExpression' && (parent.left === outer || isMemberAccess(parent.left));
}

const usesByService = perApp((app) => {
  const found = new Map<string, ServiceUses>();
  function note(name: string, use: Node): void {
    const uses = found.get(name) ?? noUses();
    found.set(name, uses);
    const access = accessOn(use);
    const key = access && keyOf(access);
    if (!access || !key) return void (uses.isUsedWhole ||= !isRenamed(use));
    uses.names.add(key);
    if (isAssigned(access)) uses.assigned.add(key);
    else if (!isCalled(access)) uses.read.add(key);
  }
  for (const { receiver, injections } of app.injectables) {
    for (const { name, local = '' } of receiver ? injections : []) {
      const binding = bindingsIn(receiver as Node).get(local);
      for (const use of binding ? usesOf(binding) : []) note(name, use);
    }
  }
  const locals = new Set(app.injectables.flatMap(({ injections }) => injections.map(({ local }) => local)));
  for (const { ast } of app.scripts) {
    walk(ast.program, (node) => {
      const name = isMemberAccess(node) && locals.has(keyOf(node)) ? app.serviceOf(node) : undefined;
      if (name) note(name, node);
    });
  }
  return found;
});

export const usesOfService = (app: App, name: string): ServiceUses => usesByService(app).get(name) ?? noUses();
