// Plans one view's screen, apart from where its files go and what they are called.
import type { App } from '../model/app.js';
import { findExposure } from './decide/exposure.js';
import type { TemplateNeeds } from './decide/exposure.js';
import { returnsValue } from '../syntax/functions.js';
import { planClass } from './decide/class-plan.js';
import type { ClassPlan } from './decide/class-plan.js';
import { findOutside } from './analyse/free-variables.js';
import type { Outside } from './analyse/free-variables.js';
import { readController } from './analyse/controller.js';
import type { Controller } from './analyse/controller.js';
import { keyFor } from './analyse/references.js';
import { annotationOf, constantKindOf, isSignal, templateUsesOf } from './decide/member-traits.js';
import { findHazards } from './decide/hazards/index.js';
import { inheritedBy, wordsOnOutlets } from './analyse/inherited-names.js';
import { claimName } from './names.js';
import { remarkAt } from '../diagnostics/diagnostic.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { templateAppOf } from './read/directives.js';
import type { ConvertedTemplate, Member, NameRef, Use } from './template/contract.js';
import { convertTemplate } from './template/index.js';
import type { ViewSource } from './read/view.js';

export interface ScreenDraft {
  source: ViewSource;
  plan: ClassPlan;
  template: ConvertedTemplate;
  scopeName: string;
  outside: Outside;
  sharesBundle: boolean;
  blockers: Diagnostic[];
  warnings: Diagnostic[];
}

/** Stands for the file of the islands until it has a name. */
export const islandsPath = './islands';

const scopeNameOf = ({ exposure, taken }: ClassPlan): string =>
  exposure.scopeName ?? claimName(new Set(taken), 'scope', 'legacyScope');

function memberFor(plan: ClassPlan, { on, name }: NameRef): Member {
  const held = plan.controller.owners.heldIn(on, name);
  if (held) return { code: held === 'controller' ? 'this' : scopeNameOf(plan), declared: true, is: 'object' };
  const member = plan.members.get(keyFor(on, name));
  if (!member)
    return on === 'scope'
      ? { code: `${scopeNameOf(plan)}.${name}`, declared: true }
      : { code: name in Object.prototype ? `$any(this).${name}` : name, declared: plan.exposure.open.controller };
  const code = isSignal(plan, member) ? `${name}()` : name;
  const annotation = annotationOf(member, plan);
  const isTyped =
    annotation &&
    annotation.type !== 'TSAnyKeyword' &&
    !templateUsesOf(plan, member).some(({ kind }) => kind === 'write');
  const isSet = member.kind !== 'field' || member.keys.some((key) => plan.controller.references.writesOf(key).length);
  const is = constantKindOf(plan, member);
  return {
    code: isTyped ? `$any(${code})` : code,
    declared: isSet || plan.exposure.open[on],
    is,
    returnsNothing: is === 'method' && !!member.fn && !member.fn.async && !returnsValue(member.fn),
  };
}

/** As in `<div ui-view class="{{ pageClass }}">`, which reads a name that the view's own controller sets. */
function usesByOutlet(app: App, { source, owners, references }: Controller): Use[] {
  const isOwn = (name: string): boolean =>
    owners.aliases.includes(name) || references.writesOf(keyFor('scope', name)).length > 0;
  const names = source.component ? [] : [...wordsOnOutlets(app)].filter(isOwn);
  return names.map((name) => ({ name, on: 'scope', kind: 'read', line: source.template.line, inIsland: true }));
}

export function draftScreen(app: App, source: ViewSource, sharesBundle: boolean): ScreenDraft {
  const controller = readController(app, source);
  const inherited = inheritedBy(app, source);
  let needs: TemplateNeeds = { uses: [], hasOutlet: false, islands: [] };
  const known = new Set<string>();
  // What the template uses decides the class's members, and they decide how it is converted. Uses only add up, so this ends.
  for (let isFirst = true; ; isFirst = false) {
    const plan = planClass(controller, findExposure(controller, needs, inherited));
    const scopeName = scopeNameOf(plan);
    const template = convertTemplate({
      html: source.template.text,
      line: source.template.line,
      app: templateAppOf(app),
      aliases: controller.owners.aliases,
      memberOf: (name) => memberFor(plan, name),
      isTaken: (name) => plan.taken.has(name) || name === scopeName,
      islandsPath,
    });
    template.uses.push(...usesByOutlet(app, controller));
    const added = template.uses.filter((use) => !known.has(JSON.stringify(use)));
    for (const use of added) known.add(JSON.stringify(use));
    needs = { ...template, uses: [...needs.uses, ...added] };
    if (isFirst || added.length) continue;

    const outside = findOutside(app, controller.shape, sharesBundle);
    const { blockers, warnings } = findHazards({ app, plan, template, inherited, outside, sharesBundle });
    const { file } = source.template;
    const ofTemplate = template.blockers.map(({ line, reason, remedy }) => remarkAt({ file, line }, reason, remedy));
    const all = [
      ...controller.shape.blockers,
      ...controller.accesses.blockers,
      ...outside.blockers,
      ...ofTemplate,
      ...blockers,
    ];
    return { source, plan, template, scopeName, outside, sharesBundle, blockers: all, warnings };
  }
}
