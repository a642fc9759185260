// Plans one view's screen, apart from where its files go and what they are called.
import type { App } from '../scan/model.js';
import { findExposure } from './controller/exposure.js';
import type { TemplateNeeds } from './controller/exposure.js';
import { returnsValue } from './controller/functions.js';
import { planClass } from './controller/members.js';
import type { Plan } from './controller/members.js';
import { findOutside } from './controller/outside.js';
import type { Outside } from './controller/outside.js';
import { readController } from './controller/read.js';
import type { Controller } from './controller/read.js';
import { keyFor } from './controller/references.js';
import { annotationOf, constantKindOf, isSignal, templateUsesOf } from './controller/traits.js';
import { findHazards } from './hazards/index.js';
import { inheritedBy, wordsOnOutlets } from './inherited.js';
import { claimName } from './names.js';
import { remarkAt } from './remark.js';
import type { Remark } from './remark.js';
import { templateAppOf } from './template-app.js';
import type { ConvertedTemplate, Member, NameRef, Use } from './template/contract.js';
import { convertTemplate } from './template/index.js';
import type { ViewSource } from './view-source.js';

export interface Draft {
  source: ViewSource;
  plan: Plan;
  template: ConvertedTemplate;
  scopeName: string;
  outside: Outside;
  sharesBundle: boolean;
  blockers: Remark[];
  warnings: Remark[];
}

/** Stands for the file of the islands until it has a name. */
export const islandsPath = './islands';

const scopeNameOf = ({ exposure, taken }: Plan): string =>
  exposure.scopeName ?? claimName(new Set(taken), 'scope', 'legacyScope');

function memberFor(plan: Plan, { on, name }: NameRef): Member {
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

export function draftScreen(app: App, source: ViewSource, sharesBundle: boolean): Draft {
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
