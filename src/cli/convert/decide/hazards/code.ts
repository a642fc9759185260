// What a controller's code may rely on that a screen would not give it.
import type { Node } from '@babel/types';
import type { App } from '../../../model/app.js';
import { isFunctionNode } from '../../../syntax/scope.js';
import { textOf } from '../../../syntax/script.js';
import { keyOf, walk } from '../../../syntax/tree.js';
import { returnsIn } from '../../../syntax/functions.js';
import { isAssigned, isCall, isVariable, variablesIn } from '../../../syntax/variables.js';
import { perApp } from '../../../model/per-app.js';
import { ancestorsOf } from '../../../model/ancestry.js';
import type { Subject } from './subject.js';

const addsResolves = perApp((app) =>
  app.scripts.some(({ calls }) => calls.some(({ callee }) => keyOf(callee) === 'addResolvable')),
);

export function checkInjections({ app, plan, block }: Subject): void {
  const { source, shape, references } = plan.controller;
  const line = ancestorsOf(app, source.state);
  const gap =
    line.at(-1)?.parent ||
    addsResolves(app) ||
    app.unresolved.some(
      ({ kind, state, message }) =>
        kind === 'key' && /resolve/.test(message) && line.some(({ name }) => name === state),
    );
  for (const { binding, injected = binding.name, isProperty } of shape.parameters) {
    if (!references.nodesOf(binding).length && !isProperty) continue;
    if (!shape.parameters.find((one) => one.binding === binding)?.injected) {
      block(
        binding.declaration,
        `The annotation names no service for '${binding.name}'`,
        'Add it, or remove the parameter',
      );
    } else if (/^\$(element|attrs|transclude)$/.test(injected)) {
      block(
        binding.declaration,
        `The controller uses ${injected}`,
        'Move the work on the element into a directive, which stays an island',
      );
    } else if (
      gap &&
      !source.component &&
      !injected.startsWith('$') &&
      !source.resolves.has(injected) &&
      !app.registrations.some(({ name }) => name === injected)
    ) {
      block(
        binding.declaration,
        `'${injected}' may be a service or a resolve, as not all of the state's resolves were found`,
        "Declare it in the state's 'resolve', or see what 'borderpost scan' lists as unresolved",
      );
    }
  }
}

const replacesPromise = perApp((app) =>
  app.scripts.some(({ text }) => /\bPromise['"\]]*\s*=\s*(<any>\s*)?\$q\b/.test(text)),
);

export function checkCode({ app, plan, outside, sharesBundle, block }: Subject): void {
  const { shape, owners, accesses } = plan.controller;
  for (const root of replacesPromise(app) ? shape.roots : []) {
    walk(root, (node) => {
      if (node.type === 'AwaitExpression')
        block(
          node,
          "The app puts $q in the place of Promise, which Angular's await would not use",
          'Use .then() in its place',
        );
    });
  }
  for (const use of variablesIn([...shape.roots, ...outside.code]).get(undefined) ?? []) {
    if (use.name === 'goog' || (!sharesBundle && /^(process|__[A-Z_]+__)$/.test(use.name))) {
      block(
        use,
        `'${use.name}' is filled in by the app's own build, which does not make the screen`,
        'Move that value into a constant, and inject it',
      );
    }
    if (isAssigned(use) && use.name !== 'location')
      block(
        use,
        `'${use.name}' is assigned and never declared, which fails in a module`,
        `Declare it, or write window.${use.name}`,
      );
  }
  for (const { name, on, node } of [
    ...shape.definitions.map((one) => ({ ...one, on: 'controller' })),
    ...accesses.named,
  ]) {
    if (on === 'controller' && /^ng(On(Init|Changes|Destroy)|DoCheck|After(View|Content)(Init|Checked))$/.test(name))
      block(node, `Angular would call '${name}' by itself, which AngularJS does not`, 'Give it another name');
  }
  for (const step of shape.steps) {
    walk(step, (node) => {
      if (isVariable(node) && node.name === 'arguments')
        block(node, "The controller uses its 'arguments', and a screen's services are none", 'Name each one');
      return !isFunctionNode(node) || node.type === 'ArrowFunctionExpression';
    });
  }
  for (const { argument } of shape.steps.filter(({ type }) => type !== 'FunctionDeclaration').flatMap(returnsIn)) {
    if (argument && owners.ownerOf(argument) !== 'controller')
      block(argument, 'The controller returns another object in its place', 'Put those members on this');
  }
}

const reachesPage = (app: App, node: Node): boolean =>
  isCall(node) &&
  (/^((window\.)?(\$|jQuery)|angular\.element|document\.(getElement|querySelector)\w*)$/.test(textOf(node.callee)) ||
    (keyOf(node.callee) === 'find' && 'object' in node.callee && app.serviceOf(node.callee.object) === '$document'));

export function checkPageAccess({ app, plan, template, warn, block }: Subject): void {
  const { shape } = plan.controller;
  const search = (code: Node, isDeep: boolean): Node | undefined => {
    let found: Node | undefined;
    walk(code, (node) => {
      if (reachesPage(app, node)) found ??= node;
      return isDeep || !/Function/.test(node.type);
    });
    return found;
  };
  const early = template.islands.length ? plan.steps.map((step) => search(step, false)).find(Boolean) : undefined;
  const any = shape.roots.map((root) => search(root, true)).find(Boolean);
  if (early)
    block(
      early,
      'The controller looks for elements as it starts, when those of its islands are not there yet',
      'Move that work into a directive, or into $timeout',
    );
  else if (any)
    warn(any, 'The controller works on the page directly', 'Try that part by hand, and move it to viewChild()');
}
