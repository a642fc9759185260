// Guards that run, or seem to, and cannot stop the move that they judge.
import type { Node, ReturnStatement } from '@babel/types';
import type { App } from '../../model/app.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { placeOf, textOf } from '../../syntax/script.js';
import type { Call } from '../../syntax/script.js';
import { closest, keyOf, parentOf } from '../../syntax/tree.js';
import type { Report } from '../../diagnostics/finding.js';
import { bodyOf, callsFrom, cancels, guards, hasPolyfill, listenersTo, redirects } from '../listeners.js';
import { requirerOf } from '../router-version.js';
import { callsTo, isCall, isService, methodOf, nodesIn, objectOf } from '../../model/calls.js';

const refusalPage = /log.?in|sign.?in|denied|forbid|unauth|not.?(auth|allowed)|no.?access|\b40[13]\b/i;
const tooLate = 'runs when the state has been entered, so its resolves have run and its view is shown';

const isReturn = (node: Node): node is ReturnStatement => node.type === 'ReturnStatement';
const isMember = (node: Node): node is Node => /MemberExpression$/.test(node.type);
const isChained = (call: Call): boolean => /^(then|catch)$/.test(methodOf(call) ?? '');
const isDropped = (call: Call): boolean => parentOf(call)?.type === 'ExpressionStatement';

const makesTarget = (app: App, call: Call): boolean =>
  methodOf(call) === 'target' && ['$state', 'stateService'].some((name) => isService(app, objectOf(call.callee), name));

/** Tells a guard from a hook that only forwards: it leads to a page for the refused, or asks a state's rule. */
function refuses(app: App, code: Node[], calls: Call[]): boolean {
  const exits = calls.filter((call) => redirects(app, call) || makesTarget(app, call));
  if (exits.some(({ arguments: [target] }) => target && refusalPage.test(textOf(target)))) return true;
  const keys = new Set(app.states.flatMap(({ access }) => Object.keys(access).map((key) => key.split('.').pop())));
  const asksRule = code.flatMap((node) => nodesIn(node, isMember)).some((node) => keys.has(keyOf(node)));
  const saysNo = ({ argument }: ReturnStatement): boolean => argument?.type === 'BooleanLiteral' && !argument.value;
  return asksRule && (exits.length > 0 || code.flatMap((node) => nodesIn(node, isReturn, isFunctionNode)).some(saysNo));
}

function faultOfHook(app: App, call: Call): string | undefined {
  const [criteria, handler] = call.arguments;
  const body = handler && bodyOf(app, handler);
  if (!criteria || !body) return undefined;
  const refusesBy = (calls: Call[]): boolean => refuses(app, [criteria, body], calls);
  if (methodOf(call) === 'onSuccess') return refusesBy(callsFrom(app, handler)) ? tooLate : undefined;
  const own = nodesIn(body, isCall, isFunctionNode);
  if (own.some((each) => makesTarget(app, each) && isDropped(each))) return 'makes a target and does not return it';
  const decides =
    nodesIn(body, isReturn, isFunctionNode).some(({ argument }) => argument && textOf(argument) !== 'true') ||
    own.some((each) => methodOf(each) === 'abort' || redirects(app, each));
  const unawaited = own.filter((each) => isChained(each) && isDropped(each)).flatMap((each) => nodesIn(each, isCall));
  return !decides && refusesBy(unawaited)
    ? 'does not return its promise, so the move goes on before the answer'
    : undefined;
}

function isInCallback(call: Call): boolean {
  const code = closest(call, isFunctionNode);
  const user = code && parentOf(code);
  return !!user && isCall(user) && (isChained(user) || /^(\$timeout|setTimeout)$/.test(textOf(user.callee)));
}

function faultOfListener(app: App, event: string, handler: Node | undefined): string | undefined {
  const body = handler && bodyOf(app, handler);
  const calls = callsFrom(app, handler);
  if (event === '$routeChangeStart') {
    const hasNgRoute = app.ngRoutes.length > 0 || requirerOf(app, /^(ngRoute|angular-route)$/);
    return !hasNgRoute && app.states.length && guards(app, handler)
      ? "never runs, since that event is ngRoute's"
      : undefined;
  }
  if (!body || !refuses(app, [body], calls)) return undefined;
  if (!event.endsWith('Start')) return tooLate;
  const stops = calls.filter(cancels);
  return stops.length && stops.every(isInCallback)
    ? 'calls preventDefault() only after the move has gone on'
    : undefined;
}

export function* ineffectiveGuards(app: App): Generator<Report> {
  const code = 'ineffective-guard';
  // Without the polyfill, a state event has its finding already.
  const stateEvents = hasPolyfill(app) ? ['$stateChangeStart', '$stateChangeSuccess'] : [];
  for (const { call, event, handler } of listenersTo(app, [
    ...stateEvents,
    '$routeChangeStart',
    '$viewContentLoaded',
  ])) {
    const fault = faultOfListener(app, event, handler);
    if (fault) yield { code, at: placeOf(call), subject: event, message: `This '${event}' guard ${fault}.` };
  }
  for (const call of callsTo(app, 'onBefore', 'onStart', 'onEnter', 'onFinish', 'onSuccess')) {
    const owners = ['$transitions', '$transitionsProvider', 'transitionService'];
    const fault = owners.some((name) => isService(app, objectOf(call.callee), name)) && faultOfHook(app, call);
    const subject = methodOf(call);
    if (fault) yield { code, at: placeOf(call), subject, message: `This ${subject} guard ${fault}.` };
  }
}
