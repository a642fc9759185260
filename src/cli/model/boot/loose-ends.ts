// Calls that look like declarations, but that the start of the app did not lead to or made on something unknown.
import type { Function as FunctionNode, Node } from '@babel/types';
import { bindingsIn, isFunctionNode, scopeAround } from '../../syntax/scope.js';
import { scriptOf, textOf } from '../../syntax/script.js';
import type { Call, Script } from '../../syntax/script.js';
import { closest, keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { isClass } from '../evaluate/classes.js';
import { trace } from '../evaluate/expressions.js';
import { read } from '../evaluate/members.js';
import { Closure, isRecord, Opaque } from '../evaluate/values.js';
import type { CallSite, Value } from '../evaluate/values.js';
import { callOnPresumedModule } from './describe-angular.js';
import { callState } from './describe-router.js';
import type { StartUp } from './start-up.js';

const stateKeys = ['templateUrl', 'template', 'views', 'component', 'controller', 'abstract', 'url'];

/** The last name before the calls of a chain: `$stateProvider` in `this.$stateProvider.state(…).state(…)`. */
function receiverName(call: Node): string {
  let node = call;
  while ('callee' in node && 'object' in node.callee) {
    if (keyOf(node.callee) !== 'state' && node !== call) return '';
    node = unwrap(node.callee.object);
  }
  return node.type === 'Identifier' ? node.name : (keyOf(node) ?? '');
}

const isOnRouter = (method: string | undefined, call: Node): boolean =>
  method === 'state'
    ? /^[_$]*stateProvider_?$/i.test(receiverName(call))
    : method === 'register' && /^[_$]*stateRegistry(Provider)?$/i.test(receiverName(call));

/** Answers a call on something unknown, where its name and its arguments show what it is. */
export function callOnUnknown(app: StartUp, method: string | undefined, site: CallSite): Value {
  if (isOnRouter(method, site.node) && site.args.length) return callState(app, site);
  const declaration = site.args.at(-1)?.value;
  if (method === 'state' && isRecord(declaration) && stateKeys.some((key) => declaration.find(key))) {
    app.gaps.add(
      'state',
      site.node,
      'This looks like a state, but what it is given to could not be followed to ui-router.',
    );
  }
  return callOnPresumedModule(app, method, site);
}

/** The start of a chain of registrations, or a config block that asks for the router. */
function isModuleCall(call: Call): boolean {
  const method = keyOf(call.callee);
  if (method === 'module') return receiverName(call) === 'angular' && parentOf(call)?.type === 'MemberExpression';
  const block = method === 'config' && call.arguments[0];
  return !!block && textOf(block).slice(0, 500).includes('$stateProvider');
}

function hasStateKeys(node: Node | undefined): boolean {
  return (
    node?.type === 'ObjectExpression' &&
    node.properties.filter((each) => stateKeys.includes(keyOf(each) ?? '')).length > 1
  );
}

function isStateCall(call: Call): boolean {
  const method = keyOf(call.callee);
  if (method !== 'state' && method !== 'register') return false;
  // The links of a chain are reached together, so the first speaks for all.
  const isFirst = 'object' in call.callee && !('callee' in call.callee.object);
  return isFirst && call.arguments.length > 0 && (isOnRouter(method, call) || hasStateKeys(call.arguments.at(-1)));
}

/** A function of one file that nothing in the file names. */
function isDeadCode(code: FunctionNode): boolean {
  const scope = scopeAround(code);
  if (code.type !== 'FunctionDeclaration' || !code.id || !scope || parentOf(code)?.type.startsWith('Export'))
    return false;
  if (scope.type === 'Program' && scriptOf(code).ast.program.sourceType === 'script') return false;
  const { id } = code;
  let isNamed = !bindingsIn(scope).has(id.name);
  walk(scope, (node) => {
    const isAnnotation = node.type === 'MemberExpression' && keyOf(node) === '$inject';
    isNamed ||= node !== id && node.type === 'Identifier' && node.name === id.name;
    return !isAnnotation;
  });
  return !isNamed;
}

/** The outermost function around the call that has not been followed. */
function unfollowedAround({ machine }: StartUp, call: Node): FunctionNode | undefined {
  let outermost: FunctionNode | undefined;
  for (
    let code = closest(call, isFunctionNode);
    code && !machine.entered.has(code);
    code = closest(code, isFunctionNode)
  )
    outermost = code;
  return outermost;
}

function follow({ machine, injector }: StartUp, code: FunctionNode): void {
  const owner = code.type === 'ClassMethod' ? closest(code, isClass) : undefined;
  const env = machine.entered.get(scopeAround(owner ?? code) ?? code);
  if (!env) return;
  const valueOf = (node: Node): Value => {
    const name = node.type.endsWith('Declaration') && 'id' in node && node.id?.type === 'Identifier' && node.id.name;
    return name ? env.lookUp(name).value : trace(node, env).value;
  };
  const run = (): Value => {
    if (!owner || code.type !== 'ClassMethod') {
      const list = parentOf(code);
      return injector.invoke(valueOf(list?.type === 'ArrayExpression' ? list : code));
    }
    const self = code.static ? valueOf(owner) : injector.instantiate(valueOf(owner));
    const method = read(self, keyOf(code), env).value;
    return method instanceof Closure && !machine.entered.has(code) ? injector.invoke(method, self) : new Opaque();
  };
  machine.task(code, run, true);
}

/** Follows each function that declares states or modules and that was not seen to be called, as if it were injected. */
export function tieLooseEnds(app: StartUp, scripts: readonly Script[]): void {
  const { machine, gaps } = app;
  const tried = new Set<Node>();
  const loose = scripts.flatMap(({ calls }) =>
    calls.filter((call) => !machine.reached.has(call) && (isModuleCall(call) || isStateCall(call))),
  );
  // Modules go first, since their config blocks may lead to the rest.

  for (const call of [...loose.filter(isModuleCall), ...loose.filter(isStateCall)]) {
    for (
      let code = unfollowedAround(app, call);
      code && !tried.has(code) && !isDeadCode(code);
      code = unfollowedAround(app, call)
    ) {
      tried.add(code);
      follow(app, code);
      app.settle();
    }
    if (machine.reached.has(call) || isModuleCall(call)) continue;
    gaps.add('state', call, 'The states here are not listed, because nothing in the source leads to this call.');
  }
}
