import { claimName, quoted } from '../../../syntax/names.js';
import type { ConvertedTemplate } from '../template/template.js';
import { declareTiming } from './bindings.js';
import { declareMember, declareStatic } from './member.js';
import type { ClassWriter } from './member.js';
import { planLifecycle, setsUpEarly } from '../../decide/lifecycle.js';
import { membersOf } from '../../decide/class-plan.js';
import type { ClassMember, ClassPlan } from '../../decide/class-plan.js';
import { classPrinter } from './class-printer.js';
import { sharedNames } from '../../decide/member-traits.js';

import { declareLifecycleMethod, printSetup } from './lifecycle.js';
import type { PrintOptions } from './print.js';
import { declareAttributeBindings, declareLinks } from './links.js';

/** What the class has to know of its template. */
export type TemplateOfClass = Pick<ConvertedTemplate, 'uses' | 'islands' | 'members' | 'hasHandlers'>;

export interface ClassOptions {
  className: string;
  /** The name of the member that holds the scope. */
  scopeName: string;
  template: TemplateOfClass;
  /** Notes an import, and gives the name to use. */
  use(name: string, from: string): string;
  tokenFor(service: string): string;
  requestAt: PrintOptions['requestAt'];
}

/** What AngularJS must find of the screen on the scope, as the arguments of `injectScope`. */
function sharingOf(plan: ClassPlan, { uses, islands }: TemplateOfClass): string {
  const { aliases } = plan.controller.owners;
  const isAliased =
    plan.exposure.open.scope ||
    uses.some(({ on, name, inIsland }) => inIsland && (on === 'controller' || aliases.includes(name)));
  const list = (names: string[]): string => `[${names.map(quoted).join(', ')}]`;
  const shared = sharedNames(plan);
  const keys = [
    ...(isAliased && aliases[0] ? [`as: ${aliases.length > 1 ? list(aliases) : quoted(aliases[0])}`] : []),
    ...(shared.length ? [`share: ${list(shared)}`] : []),
  ];
  const { component, part, requiredAs } = plan.controller.source;
  if (requiredAs) keys.push(`requiredAs: ${quoted(requiredAs)}`);
  if (component && !part && (keys.length || islands.length)) keys.push('isolate: true');
  return keys.length ? `this, { ${keys.join(', ')} }` : '';
}

/** Whether the view uses `vm.$resolve`, which ui-router puts on a controller that has an alias. */
function usesResolves({ controller: { source }, members }: ClassPlan, { uses }: TemplateOfClass): boolean {
  const isUsed =
    members.has('controller.$resolve') || uses.some(({ on, name }) => on === 'controller' && name === '$resolve');
  return isUsed && !source.component && !!source.controller && !!source.controllerAs;
}

/** The class, from its `export` to its last brace. */
export function writeClass(
  planned: ClassPlan,
  { className, scopeName, template, use, tokenFor, requestAt }: ClassOptions,
): string {
  // Hooks are renamed on the way, and a plan may be written more than once.
  const copies = new Map(membersOf(planned).map((member) => [member, { ...member }]));
  const members = new Map([...planned.members].map(([key, member]) => [key, copies.get(member) as ClassMember]));
  const plan = { ...planned, members };
  const { owners, shape } = plan.controller;
  const core = (name: string): string => use(name, '@angular/core');
  const destroyRef = claimName(new Set([...plan.taken, scopeName]), 'destroyRef');
  const asked = new Set<string>();
  const ask = (name: string) => (): string => (asked.add(name), name);
  const printer = classPrinter(plan, { scope: ask(scopeName), destroyRef: ask(destroyRef) }, className, requestAt);

  const writer: ClassWriter = { ...printer, plan, core, use, tokenFor, setsUpEarly: setsUpEarly(plan) };

  const lifecycle = planLifecycle(plan);
  for (const { hook, form, angularName } of lifecycle) if (hook && form === 'renamed') hook.name = `ng${angularName}`;
  const inlined = lifecycle.find(({ form }) => form === 'setup-inlined')?.hook;
  const earlySetup = writer.setsUpEarly ? printSetup(writer) : '';
  const isInitEmpty = lifecycle.some(
    ({ angularName, hook, form }) => angularName === 'OnInit' && !hook && form === 'call',
  );
  const links = declareLinks(plan, isInitEmpty, (steps) => printSetup({ ...writer, plan: { ...plan, steps } }));
  const timing = declareTiming(plan, new Set([...plan.taken, scopeName, destroyRef]), use);
  const lifecycleMethods = lifecycle.flatMap((method) =>
    declareLifecycleMethod(writer, method, ...(method.angularName === 'OnInit' ? [links.atInit, timing?.start] : [])),
  );
  if (timing?.method) lifecycleMethods.unshift(timing.method);
  const hasResolves = usesResolves(plan, template);
  const all = membersOf(plan)
    .filter((member) => member !== inlined && !(hasResolves && member.name === '$resolve'))
    .sort((a, b) => Number(!a.value) - Number(!b.value));
  const declared = (...kinds: ClassMember['kind'][]): string[] =>
    all.filter(({ kind }) => kinds.includes(kind)).map((member) => declareMember(writer, member));
  const [inputs, services, fields] = [declared('input'), declared('service'), declared('field')];
  inputs.push(...declareAttributeBindings(plan, core));
  if (timing) services.unshift(timing.field);
  if (hasResolves) fields.unshift(`$resolve: any = this.${ask(scopeName)()}.$resolve;`);
  const functions = all
    .filter(({ fn }) => fn)
    .sort(
      (a, b) =>
        Number(b.name.startsWith('ng')) - Number(a.name.startsWith('ng')) || (a.fn?.start ?? 0) - (b.fn?.start ?? 0),
    )
    .map((member) => declareMember(writer, member));
  const statics = shape.statics.map((node) => declareStatic(writer, node));

  const sharing = sharingOf(plan, template);
  const isInTemplate = template.uses.some(({ on, name, inIsland }) =>
    on === 'scope'
      ? !inIsland && !plan.members.has(`scope.${name}`) && !owners.heldIn(on, name)
      : !!owners.heldIn(on, name),
  );
  const isHeld = isInTemplate || asked.has(scopeName) || !!plan.exposure.scopeName;
  // A click starts a digest only in a screen that holds something of AngularJS's, as one with inputs does.
  const { component, part } = plan.controller.source;
  const needsDigests = !part && inputs.length > 0 && !services.length && template.hasHandlers;
  const given = sharing || (isHeld && component && !part ? 'this, { isolate: true }' : '');
  const injectScope = (): string => `${use('injectScope', 'borderpost/angular')}(${given})`;
  if (isHeld) services.push(`${isInTemplate ? 'protected' : 'private'} readonly ${scopeName} = ${injectScope()};`);
  if (asked.has(destroyRef))
    services.push(`private readonly ${destroyRef} = ${core('inject')}(${core('DestroyRef')});`);
  const construction = [!isHeld && (sharing || needsDigests) ? `${injectScope()};` : '', earlySetup]
    .filter(Boolean)
    .join('\n');

  const parts = [
    ...[statics, inputs, services, [...template.members.map(({ code }) => code), ...fields]].map((group) =>
      group.join('\n'),
    ),
    construction && `constructor() {\n${construction}\n}`,
    ...lifecycleMethods,
    ...links.methods,
    ...functions,
  ];
  const interfaces = [...(timing?.method ? ['OnChanges'] : []), ...lifecycle.map(({ angularName }) => angularName)];
  for (const name of interfaces) core(`type ${name}`);
  return `export class ${className} ${interfaces.length ? `implements ${interfaces.join(', ')} ` : ''}{\n${parts.filter(Boolean).join('\n\n')}\n}`;
}
