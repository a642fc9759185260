// When AngularJS first needs a service: on the way into a state, or as the app starts.
import type { Node } from '@babel/types';
import type { App, Injectable, State } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { isDialog, isState } from '../../model/usage-graph.js';
import type { Piece } from '../../model/usage-graph.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { placeOf } from '../../syntax/script.js';
import { closest, keyOf, parentOf, walk } from '../../syntax/tree.js';
import { isCall, isMemberAccess, placed } from '../../syntax/variables.js';
import type { Place } from '../../workspace/lines.js';
import { servicesOf } from '../read/services.js';
import type { ServiceSource } from '../read/services.js';

/** Something that no state leads to, as a message names it. */
export interface EarlyUser extends Place {
  role: string;
}

export interface ServiceUsers {
  states: State[];
  /** The first thing that may ask for it before any state does. */
  early?: EarlyUser;
  isUsed: boolean;
}

const isBlock = ({ role }: Injectable): boolean => /^(config block|run block|\$http interceptor)$/.test(role);

const isAnnotation = (node: Node | undefined): boolean =>
  node?.type === 'ArrayExpression' && node.elements.at(-1)?.type !== 'StringLiteral';

/** A name that a library may look up, as in `interceptors.push('auth')` or `useLoader('words')`. */
function isSetting(text: Node): boolean {
  const [, parent] = placed(text);
  if (parent.type === 'ObjectProperty')
    return !/^(name|parent|redirectTo|default|state|url)$/.test(keyOf(parent) ?? '');
  const isOtherName =
    /^(state|go|transitionTo|includes|is|when|otherwise|factory|service|value|constant|provider|decorator)$/;
  return isCall(parent) && !isOtherName.test(keyOf(parent.callee) ?? '');
}

function isCallback(fn: Node): boolean {
  const [, parent] = placed(fn);
  return isCall(parent) && /^(then|catch|success|forEach|each|map|filter|find)$/.test(keyOf(parent.callee) ?? '');
}

/** For each name, the code that may ask for it in a way that the graph does not follow. */
const hiddenUsersOf = perApp((app) => {
  const users = new Map<string, (Piece | EarlyUser)[]>();
  const add = (name: string, user: Piece | EarlyUser): unknown => users.set(name, [...(users.get(name) ?? []), user]);
  const owners = new Map<Injectable, Piece>(app.injectables.filter(isBlock).map((block) => [block, block]));
  for (const one of app.registrations) if (one.injectable) owners.set(one.injectable, one);
  const ofStates = app.states.flatMap(({ resolves, views }) =>
    [...resolves, ...views.map(({ controller }) => controller)].flatMap((one) => one?.injectable?.node ?? []),
  );
  const hooks = app.states.flatMap(({ keys }) => ['onEnter', 'onExit'].flatMap((key) => keys.get(key)?.node ?? []));
  // A state's `title: 'Profile'` asks for no service of that name.
  const labels = app.states.flatMap(({ keys }) =>
    [...keys.values()].flatMap(({ node }) => (node?.type === 'StringLiteral' ? node : [])),
  );
  const followed = new Set<Node | null | undefined>([
    ...[...owners.keys()].map(({ node }) => node),
    ...ofStates,
    ...hooks,
    ...labels,
  ]);

  for (const [injectable, owner] of owners) {
    walk(injectable.node, (node) => {
      const code = node.type === 'ArrayExpression' ? node.elements.at(-1) : node;
      if (node !== injectable.node && (followed.has(node) || followed.has(code))) return false;
      if (isFunctionNode(node) && node !== injectable.receiver && !isCallback(node)) {
        for (const parameter of node.params) if (parameter.type === 'Identifier') add(parameter.name, owner);
      }
      if (node.type !== 'StringLiteral') return;
      if (isAnnotation(parentOf(node)) || (isBlock(injectable) && isSetting(node))) add(node.value, owner);
    });
  }
  for (const { getter, registration } of servicesOf(app)) {
    for (const { name } of registration ? (getter?.injections ?? []) : []) add(name, registration as Piece);
  }
  const injected = new Set<Node>(app.injectables.map(({ node }) => node));
  for (const call of app.scripts.flatMap(({ calls }) => calls)) {
    const isLookUp = keyOf(call.callee) === 'get' && isMemberAccess(call.callee) && isCall(call.callee.object);
    const name = isLookUp ? app.serviceOf(call) : undefined;
    if (name && !closest(call, (node): node is Node => injected.has(node)))
      add(name, { ...placeOf(call), role: 'code outside AngularJS' });
  }
  return users;
});

/** What to call a piece that nothing uses, unless it cannot run then. */
function roleOf(piece: Piece): string | undefined {
  if ('role' in piece) return `the ${piece.role}`;
  if (isState(piece)) return undefined;
  if (isDialog(piece)) return 'a dialog that no state is seen to open';
  if ('origin' in piece) return 'the page, or a template that no state is seen to show,';
  if (/^(service|factory|provider|value|constant)$/.test(piece.kind))
    return piece.name.startsWith('$') ? `the service '${piece.name}'` : undefined;
  return `the ${piece.kind} '${piece.name}', which no state is seen to use,`;
}

/** A config block gets only the provider, and does not make the service. */
const configures = (user: Piece, piece: Piece): boolean =>
  'role' in user && user.role === 'config block' && 'kind' in piece && piece.kind === 'provider';

export function usersOfService(app: App, source: ServiceSource): ServiceUsers {
  const { registration, file, line } = source;
  if (!registration) return { states: [], early: { file, line, role: '$http' }, isUsed: true };
  const hiddenOf = (piece: Piece): (Piece | EarlyUser)[] => {
    if (!('kind' in piece) || !/^(service|factory|provider|value|constant|decorator)$/.test(piece.kind)) return [];
    // A decorator runs when its service is made.
    const decorated = app.registrations.filter(({ name, kind }) => name === piece.name && kind !== piece.kind);
    return [...(hiddenUsersOf(app).get(piece.name) ?? []), ...(piece.kind === 'decorator' ? decorated : [])];
  };
  const isPiece = (one: Piece | EarlyUser): one is Piece => !('role' in one) || 'node' in one;
  const usersOf = (piece: Piece): (Piece | EarlyUser)[] =>
    [...app.graph.directUsersOf(piece).filter((user) => !configures(user, piece)), ...hiddenOf(piece)].filter(
      (user) => user !== piece,
    );

  const users = new Set(usersOf(registration));
  const early: EarlyUser[] = [];
  // The set grows while it is read.
  for (const user of users) {
    const next = isPiece(user) ? usersOf(user) : [];
    for (const one of next) users.add(one);
    const role = isPiece(user) ? roleOf(user) : user.role;
    if (role && !next.length) early.push({ file: user.file, line: user.line, role });
  }
  return { states: [...users].filter(isPiece).filter(isState), early: early[0], isUsed: users.size > 0 };
}

/** Whether a config block or a provider injects it, which only a constant allows. */
export const isNeededToConfigure = (app: App, name: string): boolean =>
  app.injectables.some(
    ({ role, injections }) => /^(config block$|provider )/.test(role) && injections.some((one) => one.name === name),
  );
