import type { Function as FunctionNode } from '@babel/types';
import { bindingsIn } from '../../syntax/scope.js';
import { constructorOf, initializeFields, isClass } from './classes.js';
import { trace } from './expressions.js';
import { read } from './members.js';
import { assignEach } from './patterns.js';
import { execute } from './statements.js';
import { Closure, either, isKnown, List, Native, Opaque, Thing } from './values.js';
import type { CallSite, Value } from './values.js';

const deepestCall = 64;

/** `beforeBody` runs once the parameters are bound. */
function run(closure: Closure, code: FunctionNode, site: CallSite, beforeBody?: () => void): Value {
  const { machine } = site.env;
  const { doubt, stack } = machine;
  // Recursion that hangs on something unknown would never find its end.
  const isEndless = stack.some((entry) => entry.code === code && entry.doubt < doubt);
  if (isEndless || code.generator) return new Opaque();
  if (stack.length >= deepestCall) throw new RangeError('The calls nest too deep.');

  const outer = closure.env.frame;
  const isArrow = code.type === 'ArrowFunctionExpression';
  const self = isArrow ? outer.self : (site.self ?? new Opaque());
  const env = closure.env.enter(code, {
    machine,
    script: outer.script,
    self,
    base: (isArrow ? outer : closure).base,
    results: [],
  });
  if (!isArrow) env.variables.set('arguments', { value: new List(site.args) });
  if (code.type === 'FunctionExpression' && code.id && bindingsIn(code).get(code.id.name)?.declaration === code) {
    env.variables.set(code.id.name, { value: closure });
  }
  stack.push({ call: site.node, code, doubt });
  try {
    assignEach(code.params, new List(site.args), env);
    beforeBody?.();
    if (code.body.type !== 'BlockStatement') return trace(code.body, env).value;
    const { results } = env.frame;
    if (!execute(code.body.body, env)) results.push({ value: undefined });
    return results.length ? results.map(({ value }) => value).reduce(either) : new Opaque();
  } finally {
    stack.pop();
    machine.doubt = doubt;
  }
}

function runClass(closure: Closure, site: CallSite): Value {
  const code = constructorOf(closure.code);
  const initialize = (): void => initializeFields(closure, site.self);
  if (code) return run(closure, code, site, initialize);
  if (closure.base instanceof Closure) call(closure.base, site);
  initialize();
  return undefined;
}

const iterates = /^(forEach|each|map|flatMap)$/;

function callUnknown(site: CallSite, method: string | undefined): Value {
  const { machine } = site.env;
  const answer = machine.onUnknownCall?.(method, site);
  if (answer !== undefined) return answer;
  for (const { value } of site.args) {
    if (!(value instanceof Closure) || isClass(value.code)) continue;
    if (iterates.test(method ?? '')) machine.maybe(() => callWithUnknowns(value, site));
    else machine.postpone(value);
  }
  return new Opaque();
}

/** Follows a call. `method` is the name that it was made under, if it was made on an object. */
export function call(callee: Value, site: CallSite, method?: string): Value {
  if (callee instanceof Native) return callee.run(site);
  if (!(callee instanceof Closure)) return callUnknown(site, method);
  return isClass(callee.code) ? runClass(callee, site) : run(callee, callee.code, site);
}

export function callWithUnknowns(closure: Closure, { node, env }: Pick<CallSite, 'node' | 'env'>): Value {
  const args = ('params' in closure.code ? closure.code.params : []).map(() => ({ value: new Opaque() }));
  return call(closure, { node, env, self: undefined, args });
}

export function construct(callee: Value, site: CallSite): Value {
  if (!(callee instanceof Closure)) return call(callee, site);
  const self = new Thing();
  const proto = read(callee, 'prototype', site.env).value;
  if (proto instanceof Thing) self.proto = proto;
  const result = call(callee, { ...site, self });
  return result instanceof Thing && isKnown(result) ? result : self;
}
