// Listeners and hooks, and what their code does to a move.
import type { Node, StringLiteral } from '@babel/types';
import type { App } from '../model/app.js';
import { scriptOf, textOf } from '../syntax/script.js';
import type { Call } from '../syntax/script.js';
import { parentOf, unwrap } from '../syntax/tree.js';
import { requirerOf } from './router-version.js';
import { callsTo, isCall, isService, methodOf, nodesIn, objectOf } from '../model/calls.js';

export interface Listener {
  call: Call;
  event: string;
  handler: Node | undefined;
}

export const aboutAccess =
  /auth(?!or\b|ors\b)|permission|permit|log(ged)?_?in|sign(ed)?_?in|guard|(check|has|can|verify)access/i;

export const hasPolyfill = (app: App): boolean => !!requirerOf(app, /^ui\.router\.state\.events$/);

function eventsOf(app: App, name: Node, wanted: readonly string[]): string[] {
  const value = app.evaluate(name);
  if (typeof value === 'string') return wanted.includes(value) ? [value] : [];
  const isListed = (node: Node): node is StringLiteral =>
    node.type === 'StringLiteral' && wanted.includes(node.value) && parentOf(node)?.type === 'ArrayExpression';
  // A name that is not fixed is most often that of a loop over a list of events.
  const isVariable = name.type === 'Identifier' || (name.type === 'MemberExpression' && name.computed);
  return isVariable ? nodesIn(scriptOf(name).ast.program, isListed).map((literal) => literal.value) : [];
}

export const listenersTo = (app: App, events: readonly string[]): Listener[] =>
  callsTo(app, '$on').flatMap((call) => {
    const [name, handler] = call.arguments;
    return (name ? eventsOf(app, name, events) : []).map((event) => ({ call, event, handler }));
  });

export function redirects(app: App, call: Call): boolean {
  const method = methodOf(call) ?? '';
  const object = objectOf(call.callee);
  if (['go', 'transitionTo'].includes(method))
    return isService(app, object, '$state') || isService(app, object, 'stateService');
  return ['path', 'url'].includes(method) && call.arguments.length > 0 && isService(app, object, '$location');
}

export const cancels = (call: Call): boolean => methodOf(call) === 'preventDefault';

function unbound(node: Node): Node {
  const bare = unwrap(node);
  return (isCall(bare) && methodOf(bare) === 'bind' && objectOf(bare.callee)) || bare;
}

export const bodyOf = (app: App, handler: Node): Node | undefined => app.functionOf(unbound(handler));

/** Every call that a function makes, itself or through the app's functions that it calls. */
export function callsFrom(app: App, handler: Node | undefined, seen = new Set<Node>()): Call[] {
  const body = handler && bodyOf(app, handler);
  if (!body || seen.has(body)) return [];
  seen.add(body);
  return nodesIn(body, isCall).flatMap((call) => [
    call,
    ...(isCall(call.callee) ? [] : callsFrom(app, call.callee, seen)),
  ]);
}

/** Whether a listener cancels or redirects moves. Code that cannot be found is judged by its name. */
export function guards(app: App, handler: Node | undefined): boolean {
  const isUnreadCheck = (node: Node): boolean => !isCall(node) && !bodyOf(app, node) && aboutAccess.test(textOf(node));
  if (!handler) return false;
  if (!bodyOf(app, handler)) return aboutAccess.test(textOf(handler));
  return callsFrom(app, handler).some((call) => cancels(call) || redirects(app, call) || isUnreadCheck(call.callee));
}

/** Whether a listener that hears of a finished move sends the user away again, for a reason of access. */
export function turnsBack(app: App, handler: Node | undefined): boolean {
  const calls = callsFrom(app, handler);
  const isAboutAccess = (call: Call): boolean => cancels(call) || aboutAccess.test(textOf(call));
  return calls.some((call) => redirects(app, call)) && calls.some(isAboutAccess);
}
