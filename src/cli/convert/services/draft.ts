// Plans one service, apart from where its file goes and what it is called.
import type { Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import { needsFunctionKeyword, ownThisIn } from '../../syntax/functions.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { keyOf } from '../../syntax/tree.js';
import { accessOn, contains, isAssigned, isConstant, usesOf } from '../../syntax/variables.js';
import { additionsTo, findFreeVariables } from '../analyse/free-variables.js';
import type { FreeVariables } from '../analyse/free-variables.js';
import { settingsOf } from '../analyse/provider-settings.js';
import type { ProviderSettings } from '../analyse/provider-settings.js';
import { filterInjectionsOf } from '../decide/filter-injections.js';
import { findServiceHazards } from '../decide/hazards/service.js';
import { planAsWritten, planServiceClass } from '../decide/service-class.js';
import type { ServiceDraft, ServiceForm } from '../emit/service-draft.js';
import type { TwinLookup } from '../libraries/twin.js';
import { shapeOf } from '../read/controller-shape.js';
import type { ControllerShape } from '../read/controller-shape.js';
import { activeServicesOf, dependenciesOf, isData, servicesOf } from '../read/services.js';
import type { ServiceSource } from '../read/services.js';

/** The services that AngularJS and ui-router inject for their own work. */
const ofAngularJs =
  /^\$(anchorScroll|animate\w*|browser|cacheFactory|compile|controller|document|exceptionHandler|filter|http\w*|interpolate|interval|locale|location|log|parse|q|root(Element|Scope)|sanitize|sce\w*|template\w+|timeout|window|xhrFactory|state\w*|url\w+|uiRouter\w*)$/;

function obstacleTo(app: App, source: ServiceSource): Diagnostic | undefined {
  const { name, kind, recipe, injectable, getter } = source;
  const isRival = (one: ServiceSource): boolean =>
    one !== source && one.name === name && (one.kind === 'decorator') === (kind === 'decorator');
  const rival = servicesOf(app).find(isRival);
  if (kind === 'decorator' && (rival || ofAngularJs.test(name))) return diagnose('decorator-stays', source, name);
  if (ofAngularJs.test(name)) return diagnose('service-of-angularjs', source, name);
  if (rival) return diagnose('service-registered-twice', source, name, `${rival.file}:${rival.line}`);
  if (!recipe) return diagnose('service-not-editable', source, name);
  const isFound = isData(source) || (kind === 'provider' ? getter : injectable);
  return isFound ? undefined : diagnose('service-not-found', source, name);
}

/** Whether its statements do the same in an arrow function that injects for itself. */
function canBeInlined({ kind }: ServiceSource, shape: ControllerShape): boolean {
  const { setup, roots, steps, ownName, parameters, blockers } = shape;
  if (!setup || roots.length > 1 || roots[0] !== setup || blockers.length || kind === 'provider') return false;
  if (ownThisIn(setup) || needsFunctionKeyword(setup) || setup.async) return false;
  if (ownName && usesOf(ownName).some((use) => contains(setup, use))) return false;
  const isRedeclared = parameters.some(({ binding }) => !isConstant(binding) && !usesOf(binding).some(isAssigned));
  const returns = setup.body.type !== 'BlockStatement' || steps.some(({ type }) => type === 'ReturnStatement');
  return !isRedeclared && (returns || kind !== 'service');
}

const setsInjections = (statement: Node): boolean =>
  statement.type === 'ExpressionStatement' &&
  statement.expression.type === 'AssignmentExpression' &&
  keyOf(statement.expression.left) === '$inject';

/** The function or class with all that is put on it, to be repeated as it is. */
function wholeShapeOf({ roots, ownName, parameters }: ControllerShape): ControllerShape {
  const [code] = roots as [Node];
  const added = ownName ? additionsTo(ownName).filter((one) => !setsInjections(one) && !contains(code, one)) : [];
  return { ...shapeOf(undefined), roots: [code, ...added], ownName, parameters };
}

/** A call such as `angular.extend(Cart.prototype, …)` beside the function would be left behind. */
function strayAdditions({ roots, ownName }: ControllerShape): Diagnostic[] {
  const isStray = (use: Node): boolean =>
    keyOf(accessOn(use) ?? use) === 'prototype' && !roots.some((root) => contains(root, use));
  const strays = ownName ? usesOf(ownName).filter(isStray) : [];
  return strays.map((use) => diagnose('service-added-to', use, use.name));
}

function joined(own: FreeVariables, ofSettings: FreeVariables): FreeVariables {
  const { annotations, constructors, silentWrites } = ofSettings.adaptations;
  return {
    ...own,
    imports: [...own.imports, ...ofSettings.imports.filter(({ name }) => !own.names.has(name))],
    globals: [...own.globals, ...ofSettings.globals.filter(({ name }) => !own.names.has(name))],
    code: [...new Set([...own.code, ...ofSettings.code])],
    names: new Set([...own.names, ...ofSettings.names]),
    aliases: new Map([...own.aliases, ...ofSettings.aliases]),
    requests: new Map([...own.requests, ...ofSettings.requests]),
    blockers: [...own.blockers, ...ofSettings.blockers],
    adaptations: {
      ...own.adaptations,
      annotations: new Map([...own.adaptations.annotations, ...annotations]),
      constructors: new Set([...own.adaptations.constructors, ...constructors]),
      silentWrites: new Set([...own.adaptations.silentWrites, ...silentWrites]),
    },
  };
}

function tokenShapeOf(source: ServiceSource): [ServiceForm, ControllerShape] {
  const written = shapeOf(source.injectable);
  if (!source.injectable) return ['value', { ...written, roots: [source.recipe as Node] }];
  return canBeInlined(source, written) ? ['body', written] : ['call', wholeShapeOf(written)];
}

export function draftToken(
  app: App,
  source: ServiceSource,
  sharesBundle: boolean,
  settings?: ProviderSettings,
  twinOf?: TwinLookup,
): ServiceDraft {
  const [form, shape] = tokenShapeOf(source);
  const own = findFreeVariables(app, shape, sharesBundle, twinOf);
  const freeVariables = settings ? joined(own, findFreeVariables(app, settings.shape, sharesBundle)) : own;
  const code = [...shape.roots, ...(settings?.shape.roots ?? [])];
  const plan = planAsWritten(app, source, code, form === 'body' ? shape : undefined);
  const { adaptations } = plan.controller;
  if (form === 'call') adaptations.constructors.add(code[0] as Node);
  // The token calls `$get` itself.
  for (const { annotations } of source.getter ? [adaptations, freeVariables.adaptations] : []) {
    for (const site of annotations.keys()) {
      if ((isFunctionNode(site) ? site : app.functionOf(site)) === source.getter?.node) annotations.delete(site);
    }
  }
  const { warnings, ...hazards } = findServiceHazards({ app, plan, freeVariables, sharesBundle });
  const blockers = [...freeVariables.blockers, ...hazards.blockers, ...(form === 'call' ? strayAdditions(shape) : [])];
  const activeServices = activeServicesOf(app, source);
  const filters = filterInjectionsOf(app, [...code, ...freeVariables.code], dependenciesOf(source));
  return {
    source,
    form,
    shape,
    plan,
    adaptations,
    freeVariables,
    filters,
    settings,
    activeServices,
    blockers,
    warnings,
  };
}

function draftClass(
  app: App,
  source: ServiceSource,
  sharesBundle: boolean,
  twinOf?: TwinLookup,
): ServiceDraft | undefined {
  const plan = planServiceClass(app, source);
  if (!plan) return undefined;
  const { shape, accesses, adaptations } = plan.controller;
  const freeVariables = findFreeVariables(app, shape, sharesBundle, twinOf);
  const hazards = findServiceHazards({ app, plan, freeVariables, sharesBundle });
  const blockers = [shape, accesses, freeVariables, hazards].flatMap((found) => found.blockers);
  const { activeServices } = plan.controller.source;
  const { warnings } = hazards;
  const filters = filterInjectionsOf(app, [...shape.roots, ...freeVariables.code], dependenciesOf(source));
  return {
    source,
    form: 'class',
    shape,
    plan,
    adaptations,
    freeVariables,
    filters,
    activeServices,
    blockers,
    warnings,
  };
}

/** The ways to write it, the best first, or else why there is none. */
export function draftService(
  app: App,
  source: ServiceSource,
  sharesBundle: boolean,
  twinOf?: TwinLookup,
): { drafts: ServiceDraft[]; blockers: Diagnostic[] } {
  try {
    const found = obstacleTo(app, source) ?? (source.kind === 'decorator' ? undefined : settingsOf(app, source));
    if (found && 'code' in found) return { drafts: [], blockers: [found] };
    const token = draftToken(app, source, sharesBundle, found, twinOf);
    const drafts = [draftClass(app, source, sharesBundle, twinOf) ?? [], token]
      .flat()
      .filter(({ blockers }) => !blockers.length);
    return { drafts, blockers: drafts.length ? [] : token.blockers };
  } catch (error) {
    return { drafts: [], blockers: [diagnose('converter-failed', source, String(error))] };
  }
}
