// What a part shows to its users, as it follows from the plan of its class.
import { pathOf, targetsOf } from '../../syntax/template/index.js';
import { parentOf } from '../../syntax/tree.js';
import { contains, isCall } from '../../syntax/variables.js';
import type { Access } from '../analyse/accesses.js';
import { keyFor } from '../analyse/references.js';
import type { TwinBinding } from '../libraries/twin.js';
import { elementsOf } from '../read/markup.js';
import type { ComponentBinding } from '../read/view.js';
import { callbackOf } from './callbacks.js';
import { membersOf } from './class-plan.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import { isSetFirst } from './exposure.js';
import { setsUpEarly } from './lifecycle.js';
import { isTwoWay } from './member-traits.js';
import { rowVariables } from './template/scopes.js';
import type { TemplateFacts } from './template/facts.js';

/** Angular would also hand an output with such a name each DOM event of that name from inside the element. */
const outputNameOf = (attribute: string): string =>
  /^[a-z]+$/.test(attribute) ? `on${attribute.charAt(0).toUpperCase()}${attribute.slice(1)}` : attribute;

/** Angular takes these for bindings of the element itself. */
export const inputNameOf = (attribute: string): string =>
  /^(class|style|className|for|formaction|readonly|tabindex|innerHtml)$/.test(attribute)
    ? `${attribute}Input`
    : attribute;

/** Whether its code or its template names the binding as a target, where a path through it would only create it. */
export function isAssigned(plan: ClassPlan, { keys, binding }: ClassMember): boolean {
  const { source, references } = plan.controller;
  const targets = elementsOf(source.template).flatMap(targetsOf);
  return keys.flatMap(references.writesOf).length > 0 || targets.some((one) => pathOf(one)?.at(-1) === binding?.name);
}

/** AngularJS overwrites what the constructor gave a binding, also if the attribute is missing, unless it is optional. */
function isReset(plan: ClassPlan, { keys, binding }: ClassMember): boolean {
  const { source, references } = plan.controller;
  const isSetEarly = keys
    .flatMap(references.writesOf)
    .some((write) => plan.steps.some((step) => contains(step, write)));
  return isSetEarly && setsUpEarly(plan) && !source.bindsEarly && !binding?.isOptional;
}

function twinBindingOf(plan: ClassPlan, member: ClassMember, binding: ComponentBinding): TwinBinding {
  const { attribute, mode, event, isInherited } = binding;
  const named = { attribute, name: member.source ?? attribute, ...(isInherited && { isInherited }) };
  if (mode === '&') {
    const { locals, occasionalLocals } = callbackOf(plan, member);
    return { ...named, mode: event ? 'event' : 'callback', locals, occasionalLocals };
  }
  const common = { ...named, ...(isReset(plan, member) && { isResetIfMissing: true }) };
  if (!isTwoWay(plan, member)) return { ...common, mode: mode === '@' ? 'text' : 'value' };
  return { ...common, mode: 'two-way', ...(!isAssigned(plan, member) && { isSeldomWritten: true }) };
}

export const twinBindingsOf = (plan: ClassPlan): TwinBinding[] =>
  membersOf(plan).flatMap((member) => (member.binding ? twinBindingOf(plan, member, member.binding) : []));

/** The bindings, with an output for each `&` where that means the same. */
export function withOutputs(plan: ClassPlan): ComponentBinding[] {
  const { bindings } = plan.controller.source;
  return bindings.map((binding) => {
    const member = binding.mode === '&' ? membersOf(plan).find((one) => one.binding === binding) : undefined;
    const event = member && callbackOf(plan, member).event;
    const alias = outputNameOf(binding.attribute);
    const isFree = bindings.every(
      (other) => other === binding || (other.attribute !== alias && `${other.attribute}Change` !== alias),
    );
    return event && isFree ? { ...binding, event, alias } : binding;
  });
}

/** Whether something that cannot be followed gets hold of its scope. */
export const handsScopeOn = (plan: ClassPlan, { islands, hasOutlet, opensScope }: TemplateFacts): boolean =>
  plan.controller.accesses.escapes.scope || hasOutlet || !!opensScope || islands.some(({ open }) => open);

export interface Inheritance {
  /** A binding for each name that it takes from the scope of its place. */
  bindings: ComponentBinding[];
  /** The names that it sets for itself. */
  own: string[];
}

/** For a directive that has no isolate scope. A shared scope gets back what is assigned to an inherited name. */
export function inheritanceOf(plan: ClassPlan, { uses, forms }: TemplateFacts): Inheritance {
  const { source, accesses, owners } = plan.controller;
  const mentioned = [...accesses.named, ...uses].filter(({ on }) => on === 'scope').map(({ name }) => name);
  const isDeclared = (name: string): boolean => source.bindings.some((one) => one.on === 'scope' && one.name === name);
  const names = [...new Set(mentioned)].filter(
    (name) =>
      (!name.startsWith('$') || name === '$ctrl' || rowVariables.has(name)) &&
      !owners.heldIn('scope', name) &&
      !isDeclared(name),
  );
  const own = names.filter(
    (name) =>
      isSetFirst(plan.controller, keyFor('scope', name)) ||
      forms.some((form) => form.on === 'scope' && form.name === name),
  );
  const mode = source.component?.scope === 'shared' ? '=' : '<';
  const bindings = names
    .filter((name) => !own.includes(name))
    .map((name): ComponentBinding => ({
      name,
      attribute: name,
      mode,
      on: 'scope',
      isResolved: false,
      isOptional: true,
      isInherited: true,
    }));
  return { bindings, own: [...own, ...owners.aliases] };
}

/** An inherited name that it assigns, and an inherited function that it calls. The function may read the old value. */
export function staleCallOf(plan: ClassPlan, { uses }: TemplateFacts): [written: string, called: string] | undefined {
  const inherited = membersOf(plan).filter(({ binding }) => binding?.isInherited);
  const written = inherited.find((member) => isTwoWay(plan, member) && isAssigned(plan, member))?.binding;
  const isCallee = ({ node }: Access): boolean => {
    const parent = parentOf(node);
    return !!parent && isCall(parent) && parent.callee === node;
  };
  const calls = [...plan.controller.accesses.named.filter(isCallee), ...uses.filter(({ kind }) => kind === 'call')];
  const called = calls.find(
    ({ on, name }) => on === 'scope' && inherited.some(({ binding }) => binding?.name === name),
  );
  return written && called && [written.name, called.name];
}

export const withAliases = (bindings: ComponentBinding[]): ComponentBinding[] =>
  bindings.map((binding) => ({ ...binding, alias: inputNameOf(binding.attribute) }));
