import type { App } from '../../model/app.js';
import { placeOf } from '../../syntax/script.js';
import type { Call } from '../../syntax/script.js';
import type { Report } from '../../diagnostics/finding.js';
import { guards, hasPolyfill, listenersTo, redirects, turnsBack } from '../listeners.js';
import { routerOf } from '../router-version.js';
import { callsTo, hookOf, isCall, nodesIn } from '../../model/calls.js';

const hooks = new Map([
  ['$stateChangeStart', '$transitions.onStart'],
  ['$stateChangeSuccess', '$transitions.onSuccess'],
  ['$stateChangeError', '$transitions.onError'],
  ['$stateChangeCancel', '$transitions.onError'],
  ['$stateNotFound', '$state.onInvalid'],
]);

const listeners = (app: App): { call: Call; event: string; isGuard: boolean }[] =>
  listenersTo(app, [...hooks.keys()]).map(({ call, event, handler }) => ({
    call,
    event,
    isGuard:
      event === '$stateChangeSuccess' ? turnsBack(app, handler) : event === '$stateChangeStart' && guards(app, handler),
  }));

export const silenceIn = (app: App): string =>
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
      const remedy =
        'Make it a $transitions.onBefore hook, which returns false to cancel and $state.target(name) to redirect. This event comes too late to keep anyone out.';
      yield { ...common, message, ...(event === '$stateChangeSuccess' && { remedy }) };
    } else yield { ...common, message: `This '${event}' listener ${silence}. Its hook is ${hook}.` };
  }
}

/** One note is enough, since one handler deals with them all. */
export function* loggedRedirects(app: App): Generator<Report> {
  if ((routerOf(app) === '1.x' && !hasPolyfill(app)) || callsTo(app, 'defaultErrorHandler').length) return;
  const guard = listeners(app).find(({ isGuard, event }) => isGuard && event === '$stateChangeStart')?.call;
  const inMove = app.states
    .flatMap((state) => [
      ...state.resolves.map(({ injectable }) => injectable?.node),
      hookOf(app, state, 'onEnter'),
      hookOf(app, state, 'onExit'),
    ])
    .flatMap((code) => (code ? nodesIn(code, isCall) : []))
    .find((call) => redirects(app, call));
  const call = guard ?? inMove;
  const message = 'This interrupts a move. ui-router 1.x writes each interrupted move to the console as an error.';
  if (call) yield { code: 'logged-redirect', at: placeOf(call), message };
}
