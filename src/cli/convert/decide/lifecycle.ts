// Places the set-up and the controller's hooks in Angular's lifecycle.
import type { Node } from '@babel/types';
import { returnsIn } from '../../syntax/functions.js';
import { membersOf } from './class-plan.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import { keyFor } from '../analyse/references.js';
import { isArrow, templateUsesOf, usesInCode } from './member-traits.js';
import { variablesIn } from '../../syntax/variables.js';
import { runsWith, setsUpOnElement } from './element-uses.js';

const componentHooks = {
  $onChanges: 'OnChanges',
  $onInit: 'OnInit',
  $doCheck: 'DoCheck',
  $postLink: 'AfterViewInit',
  $onDestroy: 'OnDestroy',
};

export interface LifecycleMethod {
  /** `OnInit`, for `ngOnInit`. */
  angularName: string;
  hook?: ClassMember;
  /**
   * The hook is `renamed` to be the method, or the method is a `call` of it. Where the method runs the set-up first, that
   * has a method `apart`, or is followed by the hook's `inlined` statements or by a call.
   */
  form: 'renamed' | 'call' | 'setup-apart' | 'setup-inlined' | 'setup-and-call';
}

const hookOf = (plan: ClassPlan, name: string): ClassMember | undefined => plan.members.get(keyFor('controller', name));

/** A part's `$onChanges` is called by its bindings, and not by Angular. */
export const hasOnChanges = (plan: ClassPlan): boolean => !!plan.controller.source.part && !!hookOf(plan, '$onChanges');

/** Whether a part's bindings have work to do between its set-up and `$onInit`. */
export const startsBindings = (plan: ClassPlan): boolean =>
  hasOnChanges(plan) || Object.keys(plan.controller.source.part?.required ?? {}).length > 0;

const hasMoreAtInit = (plan: ClassPlan): boolean => plan.linkSteps.length > 0 || startsBindings(plan);

/** A binding overwrites what the constructor gave it, so such a set-up cannot wait. */
const setsInputs = (plan: ClassPlan): boolean =>
  membersOf(plan)
    .flatMap(({ kind, keys }) => (kind === 'input' ? keys : []))
    .flatMap(plan.controller.references.writesOf)
    .some((write) => runsWith(plan, plan.steps, write));

/** Whether the set-up belongs in the constructor, where it runs before the inputs have their values. */
export function setsUpEarly(plan: ClassPlan): boolean {
  const { source, shape, references } = plan.controller;
  if (!plan.steps.length) return false;
  if (shape.isService) return true;
  const reached = plan.steps.flatMap((step) => [...references.reachedFrom(step)]);
  const isLinkOnly = !!shape.linking && !source.controller;
  if (isLinkOnly || (setsUpOnElement(plan) && !setsInputs(plan))) return false;
  if (source.component && !source.bindsEarly) return true;
  const needsInputs =
    reached.some((key) => plan.members.get(key)?.kind === 'input') ||
    (plan.exposure.open.controller && source.bindings.length > 0);
  const hasHook = !!(hookOf(plan, '$onInit') ?? hookOf(plan, '$onChanges'));
  return hasHook && !needsInputs && !(plan.exposure.open.scope && membersOf(plan).some(({ kind }) => kind === 'input'));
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

function formOf(plan: ClassPlan, name: string, hasSetup: boolean): LifecycleMethod['form'] {
  const hook = hookOf(plan, name);
  const isOnlyHook =
    !(name === '$onInit' && hasMoreAtInit(plan)) &&
    !plan.controller.mixinHooks.includes(name) &&
    !!hook?.fn &&
    !isArrow(plan, hook) &&
    !usesInCode(plan, hook).length &&
    !templateUsesOf(plan, hook).length;
  if (!hasSetup) return isOnlyHook ? 'renamed' : 'call';
  if (
    (hook || hasMoreAtInit(plan)) &&
    plan.steps.some((step) => returnsIn(step).length && step.type !== 'FunctionDeclaration')
  )
    return 'setup-apart';
  return isOnlyHook && canInline(plan, hook) ? 'setup-inlined' : 'setup-and-call';
}

export function planLifecycle(plan: ClassPlan): LifecycleMethod[] {
  if (plan.controller.shape.isService) return [];
  const isLate = plan.steps.length > 0 && !setsUpEarly(plan);
  return Object.entries(componentHooks).flatMap(([name, angularName]) => {
    if (name === '$onChanges' && hasOnChanges(plan)) return [];
    const hook = hookOf(plan, name);
    const hasSetup = isLate && name === '$onInit';
    const applies = !!plan.controller.source.component || name === '$onInit';
    return applies && (hook || hasSetup || (name === '$onInit' && hasMoreAtInit(plan)))
      ? { angularName, hook, form: formOf(plan, name, hasSetup) }
      : [];
  });
}
