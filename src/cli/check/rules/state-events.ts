import type { Node, StringLiteral } from '@babel/types';
import type { App } from '../../scan/model.js';
import { placeOf, scriptOf, textOf } from '../../source/script.js';
import type { Call } from '../../source/script.js';
import { parentOf, unwrap } from '../../source/tree.js';
import { polyfill } from '../catalog.js';
import type { Report } from '../finding.js';
import { isBelow, requirerOf, routerOf } from '../router-version.js';
import { callsTo, isCall, isService, methodOf, nodesIn, objectOf } from '../syntax.js';

const hooks = new Map([
  ['$stateChangeStart', '$transitions.onStart'],
  ['$stateChangeSuccess', '$transitions.onSuccess'],
  ['$stateChangeError', '$transitions.onError'],
  ['$stateChangeCancel', '$transitions.onError'],
  ['$stateNotFound', '$state.onInvalid'],
]);

const aboutAccess =
  /auth(?!or\b|ors\b)|permission|permit|log(ged)?_?in|sign(ed)?_?in|guard|(check|has|can|verify)access/i;

const isListedEvent = (node: Node): node is StringLiteral =>
  node.type === 'StringLiteral' && hooks.has(node.value) && parentOf(node)?.type === 'ArrayExpression';

function eventsOf(app: App, name: Node): string[] {
  const value = app.evaluate(name);
  if (typeof value === 'string') return hooks.has(value) ? [value] : [];
  // A name that is not fixed is most often that of a loop over a list of events.
  const isVariable = name.type === 'Identifier' || (name.type === 'MemberExpression' && name.computed);
  return isVariable ? nodesIn(scriptOf(name).ast.program, isListedEvent).map((literal) => literal.value) : [];
}

function redirects(app: App, call: Call): boolean {
  const method = methodOf(call) ?? '';
  const object = objectOf(call.callee);
  if (['go', 'transitionTo'].includes(method)) return isService(app, object, '$state');
  return ['path', 'url'].includes(method) && call.arguments.length > 0 && isService(app, object, '$location');
}

function unbound(node: Node): Node {
  const bare = unwrap(node);
  return (isCall(bare) && methodOf(bare) === 'bind' && objectOf(bare.callee)) || bare;
}

/** Whether a listener cancels or redirects moves, itself or through what it calls. */
function guards(app: App, listener: Node, seen = new Set<Node>()): boolean {
  const body = app.functionOf(unbound(listener));
  if (!body) return aboutAccess.test(textOf(listener));
  if (seen.has(body)) return false;
  seen.add(body);
  return nodesIn(body, isCall).some(
    (call) =>
      methodOf(call) === 'preventDefault' ||
      redirects(app, call) ||
      (!isCall(call.callee) && guards(app, call.callee, seen)),
  );
}

function* listeners(app: App): Generator<{ call: Call; event: string; isGuard: boolean }> {
  for (const call of callsTo(app, '$on')) {
    const [name, listener] = call.arguments;
    for (const event of name ? eventsOf(app, name) : []) {
      yield { call, event, isGuard: event === '$stateChangeStart' && !!listener && guards(app, listener) };
    }
  }
}

const hasPolyfill = (app: App): boolean => !!requirerOf(app, /^ui\.router\.state\.events$/);

const silenceIn = (app: App): string =>
  routerOf(app) === '1.x' ? 'never runs, as the app is on ui-router 1.x' : 'stops without any error on ui-router 1.x';

export function* stateEvents(app: App): Generator<Report> {
  const isKept = hasPolyfill(app);
  const silence = silenceIn(app);
  for (const { call, event, isGuard } of listeners(app)) {
    const common = { code: isGuard ? 'state-event-guard' : 'state-event', at: placeOf(call), subject: event } as const;
    const hook = isGuard ? '$transitions.onBefore' : hooks.get(event);
    if (isKept) {
      const message = `This '${event}' listener runs only through the module 'ui.router.state.events'. Its hook is ${hook}.`;
      yield { ...common, severity: 'note', message, remedy: 'Keep that module until each listener is a hook.' };
    } else if (isGuard) {
      const message = `This '${event}' listener cancels or redirects moves. It ${silence}, and whatever it guards is then open.`;
      yield { ...common, message };
    } else yield { ...common, message: `This '${event}' listener ${silence}. Its hook is ${hook}.` };
  }
}

/** Libraries whose guard is such a listener. Their code is vendored, and so is not read. */
export function* libraryGuards(app: App): Generator<Report> {
  if (hasPolyfill(app)) return;
  const permission = app.libraries.get('angular-permission');
  // The kit's own modules of these names use hooks.
  const hasOriginal = app.libraries.has('ngaa') || !app.libraries.has('borderpost');
  const guarding = [
    { name: 'ngAA', at: hasOriginal && requirerOf(app, /^ngAA$/) },
    { name: 'angular-permission', at: permission && isBelow(permission.version, '5.3') && permission },
  ];
  for (const { name, at } of guarding) {
    const message = `The guard of ${name} is a '$stateChangeStart' listener. It ${silenceIn(app)}, and whatever it guards is then open.`;
    const remedy = `Replace ${name} with the module of the same name in borderpost/compat. Or ${polyfill}.`;
    if (at) yield { code: 'state-event-guard', at, state: '', subject: name, message, remedy };
  }
}

/** One note is enough, since one handler deals with them all. */
export function* loggedRedirects(app: App): Generator<Report> {
  if ((routerOf(app) === '1.x' && !hasPolyfill(app)) || callsTo(app, 'defaultErrorHandler').length) return;
  const guard = [...listeners(app)].find(({ isGuard }) => isGuard)?.call;
  const inResolve = app.states
    .flatMap(({ resolves }) =>
      resolves.flatMap(({ injectable }) => (injectable ? nodesIn(injectable.node, isCall) : [])),
    )
    .find((call) => redirects(app, call));
  const call = guard ?? inResolve;
  const message = 'This interrupts a move. ui-router 1.x writes each interrupted move to the console as an error.';
  if (call) yield { code: 'logged-redirect', at: placeOf(call), message };
}
