// Finds the config and run blocks, in the order in which AngularJS runs them.
import type { Node } from '@babel/types';
import type { App, Injectable, Module } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { bindingOf, bindingsIn } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import type { Call } from '../../syntax/script.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { isCall, isMemberAccess } from '../../syntax/variables.js';
import { listName } from '../emit/angular-wait.js';

export interface Block {
  phase: 'config' | 'run';
  injectable: Injectable;
  /** Missing if it is not handed over by a plain `.config()` or `.run()`. */
  call?: Call;
  module?: string;
}

function moduleOf(app: App, expression: Node, depth = 0): string | undefined {
  const node = unwrap(expression);
  if (isCall(node) && isMemberAccess(node.callee)) {
    const name = keyOf(node.callee) === 'module' && node.arguments[0] && app.evaluate(node.arguments[0]);
    return typeof name === 'string' ? name : moduleOf(app, node.callee.object, depth);
  }
  const declaration = node.type === 'Identifier' ? bindingOf(node)?.declaration : undefined;
  const value = declaration?.type === 'VariableDeclarator' && declaration.init;
  return value && depth < 5 ? moduleOf(app, value, depth + 1) : undefined;
}

export const blocksOf = perApp((app): Block[] => {
  const calls = app.scripts
    .flatMap((script) => script.calls)
    .filter(({ callee }) => /^(config|run)$/.test(keyOf(callee) ?? ''));
  return app.injectables.flatMap((injectable): Block[] => {
    const phase = /^(config|run) block$/.exec(injectable.role)?.[1] as Block['phase'] | undefined;
    if (!phase) return [];
    const call = calls.find(
      ({ callee, arguments: [recipe] }) =>
        keyOf(callee) === phase && recipe && app.functionOf(recipe) === injectable.node,
    );
    return [{ phase, injectable, call, module: call && moduleOf(app, call) }];
  });
});

/** A module comes after those that it requires, and one that is not known comes last. */
export function inStartOrder(app: App, root: Module, blocks: Block[]): Block[] {
  const order: (string | undefined)[] = [];
  const seen = new Set<string>();
  function visit(name: string): void {
    if (seen.has(name)) return;
    seen.add(name);
    for (const module of app.modules) if (module.name === name) module.requires.forEach(visit);
    order.push(name);
  }
  visit(root.name);
  const rankOf = ({ module }: Block): number => (order.includes(module) ? order.indexOf(module) : order.length);
  const offsetOf = ({ call }: Block): number[] => (call ? [app.scripts.indexOf(scriptOf(call)), call.end ?? 0] : []);
  return [...blocks].sort((a, b) => {
    const [[fileA = 0, endA = 0], [fileB = 0, endB = 0]] = [offsetOf(a), offsetOf(b)];
    return rankOf(a) - rankOf(b) || fileA - fileB || endA - endB;
  });
}

/** The converter reads those templates for itself. */
export const onlyCachesTemplates = ({ injectable: { injections } }: Block): boolean =>
  injections.length === 1 && injections[0]?.name === '$templateCache';

/** What `migrate --service` adds, so that states wait for Angular. */
export const waitsForAngular = ({ injectable: { node } }: Block): boolean =>
  bindingsIn(node).has(listName) || ('body' in node && bindingsIn(node.body).has(listName));
