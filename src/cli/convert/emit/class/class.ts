import type { ConvertedTemplate } from '../template/template.js';
import { declareTiming } from './bindings.js';
import { declareMember, declareStatic } from './member.js';
import type { ClassWriter } from './member.js';
import { planLifecycle, setsUpEarly } from '../../decide/lifecycle.js';
import { membersOf } from '../../decide/class-plan.js';
import type { ClassMember, ClassPlan } from '../../decide/class-plan.js';
import { classPrinter } from './class-printer.js';
import { isRootMember } from '../../decide/scope-uses.js';
import { HelperMembers } from './helper-members.js';
import { declareScope } from './scope-member.js';
import { writeInheritance } from './base-class.js';
import { declareLifecycleMethod, printSetup } from './lifecycle.js';
import type { PrintOptions } from './print.js';
import { declareAttributeBindings, declareLinks } from './links.js';
import { linksAfterContent } from '../../decide/link-traits.js';

/** What the class has to know of its template. */
export type TemplateOfClass = Pick<ConvertedTemplate, 'uses' | 'islands' | 'members'> &
  Partial<Pick<ConvertedTemplate, 'forms'>>;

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

/** Whether the view uses `vm.$resolve`, which ui-router puts on a controller that has an alias. */
function usesResolves({ controller: { source }, members }: ClassPlan, { uses }: TemplateOfClass): boolean {
  const isUsed =
    members.has('controller.$resolve') || uses.some(({ on, name }) => on === 'controller' && name === '$resolve');
  return isUsed && !source.component && !!source.controller && !!source.controllerAs;
}

const isSeenOutsideCode = ({ exposure }: ClassPlan, { on, keys }: ClassMember): boolean =>
  !!on && (exposure.open[on] || keys.flatMap(exposure.usesOf).length > 0);

/** The class, from its `export` to its last brace. */
export function writeClass(
  planned: ClassPlan,
  { className, scopeName, template, use, tokenFor, requestAt }: ClassOptions,
): string {
  // Hooks are renamed on the way, and a plan may be written more than once.
  const copies = new Map(membersOf(planned).map((member) => [member, { ...member }]));
  const members = new Map([...planned.members].map(([key, member]) => [key, copies.get(member) as ClassMember]));
  const plan = { ...planned, members };
  const { shape } = plan.controller;
  const core = (name: string): string => use(name, '@angular/core');
  const helpers = new HelperMembers(
    plan,
    use,
    scopeName,
    template.members.map(({ name }) => name),
  );
  const printer = classPrinter(plan, helpers, className, requestAt);

  const writer: ClassWriter = { ...printer, plan, core, use, tokenFor, setsUpEarly: setsUpEarly(plan) };

  const lifecycle = planLifecycle(plan);
  for (const { hook, form, angularName } of lifecycle) if (hook && form === 'renamed') hook.name = `ng${angularName}`;
  const inlined = lifecycle.find(({ form }) => form === 'setup-inlined')?.hook;
  const earlySetup = writer.setsUpEarly ? printSetup(writer) : '';
  const isInitEmpty = lifecycle.some(
    ({ angularName, hook, form }) => angularName === 'OnInit' && !hook && form === 'call',
  );
  const links = declareLinks(plan, {
    isAlone: isInitEmpty,
    isLate: linksAfterContent(plan, template),
    afterStart: () => `this.${helpers.nameOf('afterStart')}`,
    printSteps: (steps) => printSetup({ ...writer, plan: { ...plan, steps } }),
  });
  const timing = declareTiming(plan, new Set([...plan.taken, scopeName]), use);
  const lifecycleMethods = lifecycle.flatMap((method) =>
    declareLifecycleMethod(writer, method, ...(method.angularName === 'OnInit' ? [links.atInit, timing?.start] : [])),
  );
  if (timing?.method) lifecycleMethods.unshift(timing.method);
  const hasResolves = usesResolves(plan, template);
  const all = membersOf(plan)
    .filter((member) => member !== inlined && !(hasResolves && member.name === '$resolve'))
    .filter((member) => !isRootMember(plan, member) || isSeenOutsideCode(plan, member))
    .sort((a, b) => Number(!a.value) - Number(!b.value));
  const declared = (...kinds: ClassMember['kind'][]): string[] =>
    all.filter(({ kind }) => kinds.includes(kind)).map((member) => declareMember(writer, member));
  const [inputs, services, fields] = [declared('input'), declared('service'), declared('field')];
  inputs.push(...declareAttributeBindings(plan, core));
  if (timing) services.unshift(timing.field);
  if (hasResolves) fields.unshift(`$resolve: any = this.${helpers.scope()}.$resolve;`);
  const functions = all
    .filter(({ fn }) => fn)
    .sort(
      (a, b) =>
        Number(b.name.startsWith('ng')) - Number(a.name.startsWith('ng')) || (a.fn?.start ?? 0) - (b.fn?.start ?? 0),
    )
    .map((member) => declareMember(writer, member));
  const { heritage, superCall, afterClass, argumentsField } = writeInheritance(writer, className, requestAt);
  if (argumentsField) services.push(argumentsField);
  const statics = shape.statics.map((node) => declareStatic(writer, node));

  const scope = declareScope(plan, template, helpers);
  services.push(...(scope.field ? [scope.field] : []), ...helpers.declarations());
  const construction = [superCall, scope.statement, earlySetup].filter(Boolean).join('\n');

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
  return `export class ${className} ${heritage}${interfaces.length ? `implements ${interfaces.join(', ')} ` : ''}{\n${parts.filter(Boolean).join('\n\n')}\n}${afterClass}`;
}
