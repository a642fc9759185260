// Tells whether a function that stands at some place is handed to AngularJS's injector.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { keyOf, parentOf, walk } from '../../syntax/tree.js';
import { isCall, isMemberAccess, placed } from '../../syntax/variables.js';
import { ValueFlow } from '../read/value-flow.js';
import { bindingOf } from '../../syntax/scope.js';

/** An `invoked` function is called, and an `instantiated` one may be called with `new`. */
export type InjectorUse = 'invoked' | 'instantiated';

const byKey = (key = ''): InjectorUse | undefined =>
  key === 'controller' ? 'instantiated' : /^((controller|template)Provider|\$get)$/.test(key) ? 'invoked' : undefined;

function byCall(app: App, call: Node, argument: Node): InjectorUse | undefined {
  if (!isCall(call) || call.callee === argument) return undefined;
  const method = keyOf(call.callee) ?? '';
  if (method === 'instantiate' || app.serviceOf(call.callee) === '$controller') return 'instantiated';
  if (method === 'invoke' || method === 'annotate') return 'invoked';
  const isRegistration = call.arguments[1] === argument && call.arguments[0]?.type === 'StringLiteral';
  if (isRegistration && /^(controller|service|provider|register)$/.test(method)) return 'instantiated';
  return isRegistration && /^(factory|directive|decorator|filter)$/.test(method) ? 'invoked' : undefined;
}

/** Where the value ends up, past variables and the app's own helpers. */
function destinationsOf(app: App, value: Node): Node[] {
  const found: Node[] = [];
  new ValueFlow(app, { onMember: () => {}, onEscape: (use) => void found.push(use) }).from(value);
  return found;
}

/** The property or the assigned member that a destination is. */
function slotAt(destination: Node): Node | undefined {
  if (destination.type === 'ObjectMethod') return destination;
  const parent = parentOf(destination);
  if (parent?.type === 'ObjectProperty') return parent;
  return parent?.type === 'AssignmentExpression' && isMemberAccess(destination) ? destination : undefined;
}

function isInResolves(app: App, slot: Node): boolean {
  const holder = isMemberAccess(slot) ? slot.object : (parentOf(slot) as Node);
  const isResolves = (node: Node | undefined): boolean => !!node && keyOf(node) === 'resolve';
  return isResolves(holder) || destinationsOf(app, holder).some((one) => isResolves(slotAt(one)));
}

/** The app's services that hand something to the injector themselves, as one that opens dialogs does. */
const injectingServices = perApp(() => new Map<string, boolean>());

/** It is no function or name that the service has by itself. */
const isGiven = (node: Node): boolean =>
  isMemberAccess(node) || (node.type === 'Identifier' && bindingOf(node)?.declaration.type !== 'FunctionDeclaration');

function isInjectingService(app: App, name: string): boolean {
  const known = injectingServices(app);
  if (!known.has(name)) {
    let injects = false;
    for (const { injectable } of app.registrations.filter((one) => one.name === name && one.kind !== 'controller')) {
      if (!injectable) continue;
      walk(injectable.node, (node) => {
        if (node.type === 'ObjectProperty') injects ||= keyOf(node) === 'controller' && isGiven(node.value);
        else if (isCall(node) && node.arguments[0] && isGiven(node.arguments[0]))
          injects ||= !!byCall(app, node, node.arguments[0]);
      });
    }
    known.set(name, injects);
  }
  return !!known.get(name);
}

/** The call that gets the value, also as a part of its options. */
function callTaking(value: Node): Extract<Node, { callee: unknown }> | undefined {
  const [outer, parent] = placed(value);
  if (parent.type === 'ObjectProperty' || parent.type === 'ObjectExpression') return callTaking(parent);
  return isCall(parent) && parent.callee !== outer ? parent : undefined;
}

function serviceTaking(app: App, value: Node): string | undefined {
  const callee = callTaking(value)?.callee;
  return callee && (app.serviceOf(callee) ?? (isMemberAccess(callee) ? app.serviceOf(callee.object) : undefined));
}

function useAt(app: App, destination: Node): InjectorUse | undefined {
  const slot = slotAt(destination);
  if (slot && isInResolves(app, slot)) return 'invoked';
  const use = slot ? byKey(keyOf(slot)) : byCall(app, parentOf(destination) as Node, destination);
  if (use) return use;
  const carriers = slot && !isMemberAccess(slot) ? destinationsOf(app, parentOf(slot) as Node) : [destination];
  const services = carriers.flatMap((carrier) => serviceTaking(app, carrier) ?? []);
  return services.some((name) => isInjectingService(app, name)) ? 'instantiated' : undefined;
}

export function injectorUseOf(app: App, site: Node): InjectorUse | undefined {
  const uses = (site.type === 'ObjectMethod' ? [site] : destinationsOf(app, site)).map((one) => useAt(app, one));
  return uses.includes('instantiated') ? 'instantiated' : uses.find(Boolean);
}

/** Only AngularJS and its libraries are sure to take an array in the place of a function. */
export function takesArray(app: App, site: Node): boolean {
  const service = serviceTaking(app, site);
  return !!service?.startsWith('$') && !app.registrations.some(({ name }) => name === service);
}
