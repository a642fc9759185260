// Turns a function that AngularJS injected into one that calls `inject()`.
import type { Function as FunctionNode, Node } from '@babel/types';
import type { App, Injectable, Property } from '../../model/app.js';
import { needsFunctionKeyword, ownThisIn } from '../../syntax/functions.js';
import { bindingOf, bindingsIn, isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { closest, keyOf } from '../../syntax/tree.js';
import { accessOn, contains, isAssigned, usesOf, variablesIn } from '../../syntax/variables.js';
import type { Place } from '../../workspace/lines.js';
import { isFreeName } from '../decide/scope-uses.js';
import { runtimeModule } from '../lower/lowering.js';
import type { TokenImport } from '../read/moved-services.js';
import { dataText, isKnown, joined, keyText } from './new-module.js';
import type { Code, NewModule } from './new-module.js';
import { tie } from '../decide/tie.js';

export interface ExitContext {
  app: App;
  /** What stands for a service in Angular. */
  tokenOf(name: string): TokenImport | undefined;
}

export const fromAngular = (name: string): TokenImport => ({ name, from: '@angular/core' });

/** The name that AngularJS injects a parameter under. */
export function injectedAs({ injectables }: App, { scope, parameter }: Binding): string | undefined {
  return parameter === undefined
    ? undefined
    : injectables.find(({ receiver }) => receiver === scope)?.injections[parameter]?.name;
}

export function serviceCode(
  context: ExitContext,
  module: NewModule,
  name: string,
  uses: Node[],
  at: Node | Place,
): Code {
  const isData = (use: Node): boolean => !!accessOn(use) && isFreeName(keyOf(accessOn(use) as Node));
  if (name === '$rootScope' && uses.every(isData))
    return [fromAngular('inject'), '(', { name: 'BpRoot', from: runtimeModule }, ').data'];
  const token = context.tokenOf(name);
  if (token) return [fromAngular('inject'), '(', token, ')'];
  module.ties.push(tie(name === '$rootScope' ? 'tie-scope' : 'tie-service', at, name));
  return 'undefined';
}

export interface Locals {
  /** Whether the router gives the value of this name. */
  has(name: string): boolean;
  /** For a hook, whose parameters are fixed: their text, and the code that gets a local. */
  hook?: { parameters: string; read(name: string): string };
}

const localTypes: Record<string, TokenImport> = { $transition$: { name: 'type Transition', from: '@uirouter/core' } };

/** `names` are those of the locals that the arrow function takes. It gives nothing for code that cannot be one. */
export function injectedFunction(
  context: ExitContext,
  module: NewModule,
  { node: fn, injections }: Pick<Injectable, 'node' | 'injections'>,
  locals: Locals,
): { names: string[]; code: Code } | undefined {
  if (!isFunctionNode(fn) || ownThisIn(fn) || needsFunctionKeyword(fn)) return undefined;
  const own = fn.params.map((one) => (one.type === 'Identifier' ? bindingsIn(fn).get(one.name) : undefined));
  if (own.some((binding, index) => !binding || !injections[index])) return undefined;
  const around = [...variablesIn([fn.body]).keys()].filter((one) => !!one && !contains(fn, one.scope)) as Binding[];
  const wanted = [
    ...own.map((binding, index) => ({ binding: binding as Binding, name: injections[index]?.name, isOwn: true })),
    ...around.map((binding) => ({ binding, name: injectedAs(context.app, binding), isOwn: false })),
  ];

  // Its body moves without it, and still declares these.
  for (const binding of bindingsIn(fn).values()) module.provided.add(binding);
  const names: string[] = [];
  const parameters: Code[] = [];
  const steps: Code[] = [];
  let readsLocal = false;
  for (const { binding, name, isOwn } of wanted) {
    if (!name) continue;
    module.provided.add(binding);
    const uses = usesOf(binding).filter((use) => contains(fn.body, use));
    const keyword = uses.some(isAssigned) ? 'let' : 'const';
    if (!isOwn || !locals.has(name)) {
      const value = serviceCode(context, module, name, uses, binding.declaration);
      if (canInline(fn, uses)) module.replacements.set(uses[0] as Node, value);
      else steps.push(uses.length ? [`${keyword} ${binding.name} = `, value, ';\n'] : [value, ';\n']);
    } else if (locals.hook) {
      readsLocal = true;
      steps.push(`${keyword} ${binding.name} = ${locals.hook.read(name)};\n`);
    } else {
      names.push(name);
      parameters.push([binding.name, Object.hasOwn(localTypes, name) ? [': ', localTypes[name] as Code] : []]);
    }
  }
  // An annotation may name more than the function takes, to wait for a resolve or to start a service.
  for (const { name, ...place } of injections.slice(own.length)) {
    if (locals.has(name)) names.push(name);
    else steps.push([serviceCode(context, module, name, [], place), ';\n']);
  }
  const { body } = fn;
  const head = [fn.async ? 'async (' : '(', readsLocal ? (locals.hook?.parameters ?? '') : joined(parameters), ') => '];
  if (body.type === 'BlockStatement') return { names, code: [head, '{\n', steps, { inside: body }, '}'] };
  return { names, code: [head, steps.length ? ['{\n', steps, 'return (', body, ');\n}'] : ['(', body, ')']] };
}

/** `inject()` works only until the function returns or waits. */
const canInline = (fn: FunctionNode, [use, other]: Node[]): boolean =>
  !!use && !other && !fn.async && !!accessOn(use) && closest(use, isFunctionNode) === fn;

/** A key as it was written, or with its value where the source depends on the code around it. */
export function entryOf(key: string, { node, value }: Property): Code {
  if (node.type === 'ObjectMethod') return node;
  if (node.type === 'Identifier' && node.name === key && bindingOf(node)?.declaration.type.startsWith('Import'))
    return node;
  const isSelfContained = [...variablesIn([node]).keys()].every((one) => one?.declaration.type.startsWith('Import'));
  return [`${keyText(key)}: `, isKnown(value) && !isSelfContained ? dataText(value) : node];
}
