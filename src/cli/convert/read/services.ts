// The app's services, with the places that register, configure and decorate each.
import type { Node } from '@babel/types';
import { groupBy } from '../../group-by.js';
import type { App, Injectable, Registration } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { claimName, memberName } from '../../syntax/names.js';
import { placeOf } from '../../syntax/script.js';
import type { Call } from '../../syntax/script.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { isCall, isMemberAccess } from '../../syntax/variables.js';
import type { Place } from '../../workspace/lines.js';
import { isIdleService } from './idle-services.js';
import type { ClassSource } from './view.js';
import { movedServicesOf } from './moved-services.js';

export type ServiceKind = 'service' | 'factory' | 'provider' | 'value' | 'constant' | 'decorator' | 'interceptor';

export interface ServiceSource extends Place {
  kind: ServiceKind;
  /** An interceptor that is pushed as a function has none in AngularJS, and is given one. */
  name: string;
  registration?: Registration;
  call: Node;
  /** The argument that says how it is made. Missing if the call registers other things too. */
  recipe?: Node;
  injectable?: Injectable;
  /** A provider's `$get`. */
  getter?: Injectable;
}

const serviceKinds = /^(service|factory|provider|value|constant|decorator)$/;

export const isData = ({ kind }: ServiceSource): boolean => kind === 'value' || kind === 'constant';

/** Each argument of `$httpProvider.interceptors.push()`, with its call. */
const interceptorsOf = perApp((app) =>
  app.scripts
    .flatMap(({ calls }) => calls)
    .filter(({ callee }) => /^(push|unshift)$/.test(keyOf(callee) ?? ''))
    .filter(({ callee }) => isMemberAccess(callee) && keyOf(callee.object) === 'interceptors')
    .flatMap((call): [Call, Node][] => call.arguments.map((argument) => [call, argument])),
);

/** `$http` calls an interceptor's functions on nothing. */
export const isInterceptor = (app: App, { kind, name }: ServiceSource): boolean =>
  kind === 'interceptor' || interceptorsOf(app).some(([, argument]) => app.evaluate(argument) === name);

function unnamedInterceptors(app: App, taken: Set<string>): ServiceSource[] {
  return interceptorsOf(app).flatMap(([call, recipe]): ServiceSource[] => {
    const code = app.functionOf(recipe);
    const injectable = code && app.injectables.find(({ node, role }) => node === code && role === '$http interceptor');
    if (!injectable || injectable.injections[0]?.name === 'bpAngular') return [];
    const given = unwrap(recipe);
    const name = claimName(taken, given.type === 'Identifier' ? memberName(given.name) : 'httpInterceptor');
    return [{ kind: 'interceptor', name, ...placeOf(call), call, recipe, injectable }];
  });
}

/** In the order of their places. Those that have moved are here too, as what stands in for them. */
export const servicesOf = perApp((app): ServiceSource[] => {
  const registrations = app.registrations.filter(({ kind }) => serviceKinds.test(kind));
  const byCall = groupBy(registrations, ({ call }) => call);
  const registered = registrations.map((registration): ServiceSource => {
    const { kind, name, file, line, call, injectable } = registration;
    const isAlone = isCall(call) && call.arguments.length === 2 && byCall.get(call)?.length === 1;
    const getter = app.injectables.find(({ role }) => role === `$get of provider '${name}'`);
    return {
      ...{ kind: kind as ServiceKind, name, file, line, registration, call },
      recipe: isAlone ? call.arguments[1] : undefined,
      injectable: kind === 'provider' && injectable === getter ? undefined : injectable,
      getter: kind === 'provider' ? getter : undefined,
    };
  });
  const taken = new Set([...registrations.map(({ name }) => name), ...movedServicesOf(app).keys()]);
  return [...registered, ...unnamedInterceptors(app, taken)];
});

/** The names that making it asks for. */
export const dependenciesOf = ({ injectable, getter }: ServiceSource): string[] =>
  [injectable, getter].flatMap((one) => one?.injections.map(({ name }) => name) ?? []);

/** What it injects and that does its work by being made. */
export const activeServicesOf = (app: App, source: ServiceSource): string[] =>
  dependenciesOf(source).filter((name) => !isIdleService(app, name));

/** As a controller that has no view. */
export function classSourceOf(app: App, source: ServiceSource): ClassSource {
  const { file, line, injectable } = source;
  const uses = { outlets: [], directives: [], filters: [], controllers: [], includes: [], links: [] };
  return {
    template: { file, line, origin: 'inline', text: '', ...uses },
    controller: injectable,
    bindings: [],
    resolves: new Set(),
    bindsEarly: false,
    activeServices: activeServicesOf(app, source),
  };
}
