// Plans one view's screen, apart from where its files go and what they are called.
import type { App } from '../model/app.js';
import { findExposure } from './decide/exposure.js';
import type { TemplateNeeds } from './decide/exposure.js';
import { returnsValue } from '../syntax/functions.js';
import { membersOf, planClass } from './decide/class-plan.js';
import { filterInjectionsOf, tokensOf } from './decide/filter-injections.js';
import type { ClassMember, ClassPlan } from './decide/class-plan.js';
import { findFreeVariables } from './analyse/free-variables.js';
import { analyseController } from './analyse/controller.js';
import type { ControllerAnalysis } from './analyse/controller.js';
import { typeOfService } from './analyse/declared-types.js';
import type { DeclaredType } from './analyse/declared-types.js';
import { keyFor } from './analyse/references.js';
import { annotationOf, constantKindOf, isSignal, isWritten, templateUsesOf } from './decide/member-traits.js';
import { holdsLegacyScope } from './decide/scope-uses.js';
import { distinctTies, tiesOfCode, tiesOfTemplate, withoutFilters } from './decide/ties.js';
import { findHazards } from './decide/hazards/index.js';
import { inheritedBy, namesOnOutlets, viewMaySet } from './analyse/inherited-names.js';
import type { InheritedNames } from './analyse/inherited-names.js';
import { claimName } from '../syntax/names.js';
import { templateAppOf } from './read/directives.js';
import { analyseSource } from './analyse/template/analysis.js';
import { writeTemplate } from './convert-template.js';
import { decideTemplate, keyOfUse } from './decide/template/decision.js';
import type { TemplateDecision } from './decide/template/decision.js';
import type { MemberFacts, NameRef, TemplateUse } from './decide/template/facts.js';
import { islandsPath } from './emit/screen-draft.js';
import type { ScreenDraft } from './emit/screen-draft.js';
import type { TemplateApp } from './read/template-app.js';
import type { ClassSource } from './read/view.js';
import { isHarmless } from './analyse/harmless-functions.js';

/** What a template is told beyond the facts of the app. */
type Surroundings = Pick<TemplateApp, 'twinOf' | 'transclusion'>;

const scopeNameOf = (plan: ClassPlan): string =>
  plan.exposure.scopeName ??
  claimName(
    new Set(plan.taken),
    ...(holdsLegacyScope(plan) ? ['scope', 'legacyScope'] : ['inherited', 'inheritedNames']),
  );

/** The type of a member that holds one service at all times. */
function serviceTypeOf(app: App, plan: ClassPlan, member: ClassMember): DeclaredType | undefined {
  const isAssigned = member.keys.flatMap(plan.exposure.usesOf).some((use) => use.kind === 'write' && use.inIsland);
  const isReplaced =
    isAssigned || templateUsesOf(plan, member).some(({ kind, path }) => kind === 'write' && !path.length);
  const isFixed = member.kind === 'service' && !member.requires && !isReplaced && !isWritten(plan, member);
  return isFixed ? typeOfService(app, member.source ?? member.name) : undefined;
}

function memberFor(app: App, plan: ClassPlan, { on, name }: NameRef): MemberFacts {
  const held = plan.controller.owners.heldIn(on, name);
  if (held) return { path: held === 'controller' ? [] : [scopeNameOf(plan)], declared: true, is: 'object' };
  const member = plan.members.get(keyFor(on, name));
  if (!member)
    return on === 'scope'
      ? { path: [scopeNameOf(plan), name], declared: true }
      : { path: [name], cast: name in Object.prototype ? 'class' : undefined, declared: plan.exposure.open.controller };
  if (member.binding?.event) return { path: [member.name, 'emit'], declared: true, is: 'method', returnsNothing: true };
  const annotation = annotationOf(member, plan);
  const isTyped =
    annotation &&
    annotation.type !== 'TSAnyKeyword' &&
    !templateUsesOf(plan, member).some(({ kind }) => kind === 'write');
  const isSet = member.kind !== 'field' || member.keys.some((key) => plan.controller.references.writesOf(key).length);
  const declaredType = serviceTypeOf(app, plan, member);
  const is = declaredType ? 'object' : constantKindOf(plan, member);
  const isSafe = !!member.fn && isHarmless(member.fn, plan.controller);
  return {
    path: [member.name],
    isSignal: isSignal(plan, member),
    cast: isTyped ? 'member' : undefined,
    declared: isSet || plan.exposure.open[on],
    is,
    declaredType,
    returnsNothing: is === 'method' && !!member.fn && !member.fn.async && !returnsValue(member.fn),
    isHarmless: is === 'method' && isSafe,
    isRiskyGetter: !!member.fn && is !== 'method' && !isSafe,
  };
}

/** As in `<div ui-view class="{{ pageClass }}">`, which reads a name that the view's own controller sets. */
function usesByOutlet(app: App, { source, owners, references }: ControllerAnalysis): TemplateUse[] {
  const isOwn = (name: string): boolean =>
    owners.aliases.includes(name) || references.writesOf(keyFor('scope', name)).length > 0;
  const names = source.component || source.dialog ? [] : [...namesOnOutlets(app)].filter(isOwn);
  return names.map((name) => ({
    name,
    on: 'scope',
    kind: 'read',
    path: [],
    line: source.template.line,
    inIsland: true,
  }));
}

/** What a part inherits is known only at each of its places. */
const lacks = ({ source, accesses, owners }: ControllerAnalysis, inherited: InheritedNames, name: string): boolean =>
  !source.part &&
  !inherited.open &&
  !inherited.names.has(name) &&
  !accesses.escapes.scope &&
  !owners.heldIn('scope', name) &&
  ![...accesses.named, ...source.bindings].some((one) => one.name === name);

/** What the template uses decides the class's members, and they decide where its names live. Uses only add up, so this ends. */
function decideTogether(
  app: App,
  controller: ControllerAnalysis,
  inherited: InheritedNames,
  surroundings: Surroundings,
): [ClassPlan, TemplateDecision] {
  const { text: html, file, line } = controller.source.template;
  const analysis = analyseSource({
    html,
    file,
    line,
    app: { ...templateAppOf(app), ...surroundings, viewMaySet: (outlet, name) => viewMaySet(app, outlet, name) },
    aliases: controller.owners.aliases,
    lacks: (name) => lacks(controller, inherited, name),
  });
  const byOutlet = usesByOutlet(app, controller);
  const known = new Map<string, TemplateUse>();
  let needs: TemplateNeeds = { uses: [], hasOutlet: false, islands: [] };
  for (let isFirst = true; ; isFirst = false) {
    const plan = planClass(controller, findExposure(controller, needs, inherited));
    const scopeName = scopeNameOf(plan);
    const decision = decideTemplate(analysis, {
      memberOf: (name) => memberFor(app, plan, name),
      isTaken: (name) => plan.taken.has(name) || name === scopeName,
    });
    const facts = { ...decision.facts, uses: [...decision.facts.uses, ...byOutlet] };
    for (const use of facts.uses) known.set(keyOfUse(use), use);
    if (!isFirst && known.size === needs.uses.length) return [plan, { ...decision, facts }];
    needs = { ...facts, uses: [...known.values()] };
  }
}

export function draftScreen<Source extends ClassSource>(
  app: App,
  source: Source,
  sharesBundle: boolean,
  surroundings: Surroundings = {},
): ScreenDraft<Source> {
  const controller = analyseController(app, source);
  const inherited = inheritedBy(app, source);
  const [plan, decision] = decideTogether(app, controller, inherited, surroundings);
  const template = writeTemplate(decision, islandsPath, source.part);
  const freeVariables = findFreeVariables(app, controller.shape, sharesBundle, surroundings.twinOf);
  const injected = membersOf(plan).flatMap((one) => (one.kind === 'service' ? (one.source ?? one.name) : []));
  const roots = [...controller.shape.roots, ...freeVariables.code];
  const filters = filterInjectionsOf(app, roots, injected, surroundings.twinOf);
  // A part is written if its user's template imports it.
  template.imports.push(...tokensOf(filters).map((token) => ({ ...token, declarable: false })));
  for (const { twin } of freeVariables.dialogs.opened)
    template.imports.push({ name: twin.className, from: twin.from, declarable: false });
  const hazards = findHazards({ app, plan, template, inherited, freeVariables, sharesBundle });
  const blockers = [
    ...controller.shape.blockers,
    ...controller.accesses.blockers,
    ...freeVariables.blockers,
    ...template.blockers.map((blocker) => ({ file: source.template.file, ...blocker })),
    ...hazards.blockers,
  ];
  const warnings = [...template.warnings.map((one) => ({ file: source.template.file, ...one })), ...hazards.warnings];
  const ties = distinctTies([
    ...withoutFilters(tiesOfCode(app, plan, freeVariables), filters),
    ...tiesOfTemplate(plan, template, surroundings.twinOf),
  ]);
  return {
    source,
    plan,
    template,
    scopeName: scopeNameOf(plan),
    freeVariables,
    filters,
    sharesBundle,
    blockers,
    warnings,
    ties,
  };
}
