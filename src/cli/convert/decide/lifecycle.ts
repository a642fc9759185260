// Places the set-up and the controller's hooks in Angular's lifecycle.
import type { Node } from '@babel/types';
import { commentsAround, withComments } from '../emit/class/comments.js';
import { statementsOf } from '../emit/class/member.js';
import type { Writer } from '../emit/class/member.js';
import { returnsIn } from '../../syntax/functions.js';
import { membersOf } from './class-plan.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import { keyFor } from '../analyse/references.js';
import { isArrow, templateUsesOf, usesInCode } from './member-traits.js';
import { variablesIn } from '../../syntax/variables.js';

const componentHooks = {
  $onChanges: 'OnChanges',
  $onInit: 'OnInit',
  $doCheck: 'DoCheck',
  $postLink: 'AfterViewInit',
  $onDestroy: 'OnDestroy',
};

export interface Lifecycle {
  interfaces: string[];
  /** What the constructor does, and the methods that follow it. */
  construction: string;
  methods: string[];
  /** Hooks that have become a part of those methods. */
  absorbed: Set<ClassMember>;
}

const hookOf = (plan: ClassPlan, name: string): ClassMember | undefined => plan.members.get(keyFor('controller', name));

/** Whether the set-up belongs in the constructor, where it runs before the inputs have their values. */
export function setsUpEarly(plan: ClassPlan): boolean {
  const { source, references } = plan.controller;
  if (!plan.steps.length) return false;
  if (source.component && !source.bindsEarly) return true;
  const reached = plan.steps.flatMap((step) => [...references.reachedFrom(step)]);
  const needsInputs =
    reached.some((key) => plan.members.get(key)?.kind === 'input') ||
    (plan.exposure.open.controller && source.bindings.length > 0);
  const hasHook = !!(hookOf(plan, '$onInit') ?? hookOf(plan, '$onChanges'));
  return hasHook && !needsInputs && !(plan.exposure.open.scope && membersOf(plan).some(({ kind }) => kind === 'input'));
}

function printSetup({ plan, printStep, printBody }: Writer, after = (): string => ''): string {
  // A function that could not become a method stays a declaration, which the methods reach through a field.
  const handedOver = membersOf(plan).flatMap(({ name, node, kind, keys: [key] }) =>
    kind === 'field' && typeof key === 'object' && node?.type === 'FunctionDeclaration'
      ? `this.${name} = ${key.name};`
      : [],
  );
  const printed = (step: Node): string =>
    `${commentsAround(step).isApart ? '\n' : ''}${withComments(step, printStep(step))}`;
  return printBody(plan.controller.shape.setup, () =>
    [...handedOver, ...plan.steps.map(printed), after()].join('\n').trim(),
  );
}

/** Whether the hook's statements can follow the set-up's in one method. */
function canInline(plan: ClassPlan, { fn }: ClassMember): boolean {
  if (!fn || fn.async || fn.params.length || returnsIn(fn.body).some(({ argument }) => argument)) return false;
  const bindingsOf = (code: Node[]) =>
    [...variablesIn(code)].flatMap(([binding, uses]) => uses.map(({ name }) => ({ name, binding })));
  const inSetup = bindingsOf(plan.steps);
  const isClash = bindingsOf([fn.body]).some((one) =>
    inSetup.some(({ name, binding }) => name === one.name && binding !== one.binding),
  );
  return !isClash && fn.body.type === 'BlockStatement';
}

export function placeLifecycle(writer: Writer): Lifecycle {
  const { plan } = writer;
  const { source } = plan.controller;
  const lifecycle: Lifecycle = { interfaces: [], construction: '', methods: [], absorbed: new Set() };
  const hooks = Object.entries(componentHooks).filter(([name]) => source.component || name === '$onInit');
  const isLate = plan.steps.length > 0 && !writer.setsUpEarly;
  if (writer.setsUpEarly) lifecycle.construction = printSetup(writer);

  for (const [name, angularName] of hooks) {
    const hook = hookOf(plan, name);
    const hasSetup = isLate && name === '$onInit';
    if (!hook && !hasSetup) continue;
    lifecycle.interfaces.push(angularName);
    const isOnlyHook =
      !plan.controller.lentHooks.includes(name) &&
      !!hook?.fn &&
      !isArrow(plan, hook) &&
      !usesInCode(plan, hook).length &&
      !templateUsesOf(plan, hook).length;
    const argument = name === '$onChanges' ? 'changes' : '';
    const call = hook ? `this.${hook.name}${hook.fn ? '' : '?.'}(${argument});` : '';
    const method = (body: string): string => `ng${angularName}(${argument && `${argument}: any`}): void {\n${body}\n}`;
    if (!hasSetup && isOnlyHook) hook.name = `ng${angularName}`;
    else if (!hasSetup) lifecycle.methods.push(method(call));
    else if (hook && plan.steps.some((step) => returnsIn(step).length && step.type !== 'FunctionDeclaration')) {
      lifecycle.methods.push(method(`this.setUp();\n${call}`), `private setUp(): void {\n${printSetup(writer)}\n}`);
    } else if (isOnlyHook && canInline(plan, hook)) {
      lifecycle.absorbed.add(hook);
      lifecycle.methods.push(method(printSetup(writer, () => `\n${statementsOf(writer, hook.fn as never)}`)));
    } else lifecycle.methods.push(method(printSetup(writer, () => call)));
  }
  return lifecycle;
}
