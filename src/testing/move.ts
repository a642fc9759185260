import type { StateObject, TargetState, Transition } from '@uirouter/core';
import type { ILocationService } from 'angular';
import { stateOfView } from '../angularjs/internals.js';
import { isName } from '../common/misuse.js';
import { isTarget } from '../permits/rule.js';
import type { Explanation, Params } from '../permits/rule.js';
import { keysOf } from '../router/types.js';
import type { App } from './app/boot.js';
import { withoutStars } from './app/loads.js';
import type { Load } from './app/loads.js';
import type { Attempt } from './app/transitions.js';
import type { SentRequest } from './sandbox/server.js';
import { visibleText } from './visible.js';

/** Where a move ended, and what happened on the way. */
export interface Move {
  /** `''` while no state has been entered. */
  state: string;
  params: Params;
  /** `$location.url()`. */
  url: string;
  /** The states that were aimed at and led elsewhere, in order. */
  redirects: string[];
  /** The page. It stays live, while the other fields tell of the moment when the move settled. */
  element: HTMLElement;
  /** The visible text, with single spaces. */
  text: string;
  refusal: Refusal | undefined;
  /** Why the router gave up, such as the rejection of a resolve. */
  failure: unknown;
  /** What the app threw or logged as an error. */
  errors: unknown[];
  loaded: Load[];
  requests: SentRequest[];
}

/** The kit's explanation, or `reason: 'hook'` where a hook of the app's own turned the move away. */
export type Refusal = Explanation | { allowed: false; reason: 'hook'; to: string };

/** What has happened since the last move. */
export interface Happenings {
  attempts: Attempt[];
  refusals: Explanation[];
  errors: unknown[];
  code: Load[];
  requests: SentRequest[];
}

// ui-router's `RejectType`. Importing it would bundle a second router.
const [SUPERSEDED, ABORTED, IGNORED] = [2, 3, 5];

/** What a move's own fields do not show: the names of its state and those above it, and the timers that it left. */
export const backstage = new WeakMap<Move, { path: string[]; timers: number[] }>();

const isIgnored = ({ rejection }: Attempt): boolean => (rejection?.type as number) === IGNORED;

function nameOf(transition: Transition): string {
  const [asked, name = ''] = [transition.targetState().identifier(), transition.to().name];
  const standsIn = name.endsWith('.**') && typeof asked === 'string' && asked.startsWith(withoutStars(name));
  return withoutStars(standsIn ? asked : name);
}

/** After a lazy load the router tries the same move again, which is no redirect. */
function isRetried({ transition, rejection }: Attempt, next: Attempt | undefined): boolean {
  if (!next || !rejection?.redirected) return false;
  const [name, nextName] = [nameOf(transition), nameOf(next.transition)];
  const isPlaceholder = transition.to().name?.endsWith('.**');
  return (
    name === nextName ||
    (!!isPlaceholder && next.transition.$to().path.some((state) => withoutStars(state.name) === name))
  );
}

function failureOf(attempts: Attempt[]): unknown {
  const last = attempts.at(-1)?.rejection;
  // The router starts no transition for a redirect that it cannot follow.
  if (last?.redirected) return new Error((last.detail as TargetState).error() ?? 'The redirects go round for ever.');
  const failed = attempts.find(
    ({ rejection }) => rejection && ![SUPERSEDED, ABORTED, IGNORED].includes(rejection.type),
  );
  return failed && (failed.rejection?.detail ?? failed.rejection);
}

/** Whether the state's own keys may have sent the move on to `next`. A function among them may give any state. */
function forwards(state: StateObject, next: Transition): boolean {
  const { deepStateRedirect: deep } = state.self as { deepStateRedirect?: { default?: unknown; fn?: unknown } };
  return [keysOf(state).default, state.redirectTo, deep?.default, deep?.fn].some(
    (target) => !!target && (!isTarget(target) || nameOf(next) === (isName(target) ? target : target.state)),
  );
}

function hookRefusal(attempts: Attempt[], landing: StateObject): Refusal | undefined {
  const refused = attempts.find(({ transition, rejection }, at) => {
    if ((rejection?.type as number) !== SUPERSEDED) return (rejection?.type as number) === ABORTED;
    const [to, next] = [transition.$to(), attempts[at + 1]?.transition];
    return !landing.path.includes(to) && !(next && (next.$to().path.includes(to) || forwards(to, next)));
  });
  return refused && { allowed: false, reason: 'hook', to: nameOf(refused.transition) };
}

function loadsOf({ transition }: Attempt): Load[] {
  const resolves = transition
    .treeChanges('entering')
    .flatMap(({ state, resolvables }) =>
      resolvables
        .filter(({ token, promise }) => !!promise && state.resolvables.some((own) => own.token === token))
        .map(({ token }): Load => ({ kind: 'resolve', state: state.name, name: String(token?.name ?? token) })),
    );
  const templates = transition.views('entering').flatMap((view): Load[] => {
    const { templateUrl } = view.viewDecl as { templateUrl?: unknown };
    const name = typeof templateUrl === 'string' ? templateUrl : 'templateUrl()';
    return templateUrl && 'template' in view
      ? [{ kind: 'template', state: stateOfView(view.viewDecl).name, name }]
      : [];
  });
  return [...resolves, ...templates];
}

export function toMove(app: App, { attempts: all, refusals, errors, code, requests }: Happenings): Move {
  const { $current, params } = app.router.globals;
  const attempts = all.filter((attempt, at) => !isRetried(attempt, all[at + 1]));
  const last = attempts.at(-1);
  const arrived = last && (last.transition.success || isIgnored(last));
  const passed = (arrived ? attempts.slice(0, -1) : attempts).filter((attempt) => !isIgnored(attempt));
  // An attempt that was called off led nowhere.
  const redirects = passed.filter((attempt) => attempt !== last).map(({ transition }) => nameOf(transition));
  const { '#': hash, ...declared } = params;
  const failure = failureOf(attempts);
  const loaded = [...code, ...all.flatMap(loadsOf)];
  const move: Move = {
    state: $current.name,
    params: hash ? { ...declared, '#': hash } : declared,
    url: app.injector.get<ILocationService>('$location').url(),
    redirects,
    element: app.root,
    text: visibleText(app.surfaces()),
    refusal: refusals[0] ?? (failure === undefined ? hookRefusal(attempts, $current) : undefined),
    failure,
    // The router logs each failure, and each move that a newer one replaces.
    errors: errors.filter((error) => !String(error).startsWith('Transition Rejection(')),
    loaded: [...new Map(loaded.map((load) => [JSON.stringify(load), load])).values()],
    requests,
  };
  backstage.set(move, { path: $current.path.map(({ name }) => name), timers: app.work.timersLeft() });
  return move;
}
