// What follows for a member from the way that the code, the template and AngularJS use it.
import type { Node } from '@babel/types';
import { parentOf, unwrap } from '../../syntax/tree.js';
import type { MemberFacts, TemplateUse } from './template/facts.js';
import { mayExit } from '../../syntax/functions.js';
import { membersOf, writesTo } from './class-plan.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import { assignmentIn } from '../read/controller-shape.js';
import { contains, isCalled } from '../../syntax/variables.js';

/** Its uses by the Angular part of the template. */
export const templateUsesOf = ({ exposure }: ClassPlan, { keys }: ClassMember): TemplateUse[] =>
  keys.flatMap(exposure.usesOf).filter(({ inIsland }) => !inIsland);

export const isSeenByAngularJs = ({ exposure }: ClassPlan, { on, keys }: ClassMember): boolean =>
  !!on && (exposure.open[on] || keys.flatMap(exposure.usesOf).some(({ inIsland }) => inIsland));

/** Whether the member gets a value other than the one that it is declared with. */
export function isWritten(plan: ClassPlan, { keys, value, node, kind }: ClassMember): boolean {
  const isFromStep = kind === 'field' ? !!value : keys.length > 1 && !!node && !!assignmentIn(node);
  return writesTo(plan, keys) > (isFromStep ? 1 : 0);
}

/** A signal cannot be written to, and AngularJS would not know to call it. */
export function isSignal(plan: ClassPlan, member: ClassMember): boolean {
  const { part } = plan.controller.source;
  const mode = member.binding?.mode;
  if (part && (mode === '&' || (mode === '=' && part.writesAllBack))) return false;
  return member.kind === 'input' && !isWritten(plan, member) && !isSeenByAngularJs(plan, member);
}

/** Whether a part hands back what is assigned to the member. */
export const isTwoWay = (plan: ClassPlan, member: ClassMember): boolean =>
  !!plan.controller.source.part && member.binding?.mode === '=' && !isSignal(plan, member);

/** Its uses in the code that the class keeps, so not those in the steps that it has taken over. */
export function usesInCode(plan: ClassPlan, { keys }: ClassMember): Node[] {
  const kept = [...plan.steps, ...plan.linkSteps, ...membersOf(plan).flatMap(({ fn, value }) => fn ?? value ?? [])];
  // An object's method is its own name.
  const uses = keys.flatMap(plan.controller.references.nodesOf).filter(({ type }) => type !== 'ObjectMethod');
  return uses.filter((use) => kept.some((code) => contains(code, use)));
}

/** Whether something may call the function other than on the screen, so that it must keep its `this`. */
export function isArrow(plan: ClassPlan, member: ClassMember): boolean {
  const { kind, keys, node, on } = member;
  if (kind !== 'function') return false;
  const isRead = keys
    .flatMap(plan.exposure.usesOf)
    .some((use) => use.kind !== 'call' && (on === 'controller' || !use.inIsland));
  // By its key, as a hook's name changes. Angular looks for hooks on the prototype alone.
  const isHook = keys.some((key) => typeof key === 'string' && /^controller\.(\$on|\$post|\$do|ui[A-Z])/.test(key));
  const isLoose = on === 'controller' && plan.exposure.open.controller && !isHook;
  return !!node?.type.startsWith('Class') || isRead || isLoose || !usesInCode(plan, member).every(isCalled);
}

const sharedNameOf = ({ name, binding }: ClassMember): string =>
  binding && binding.name !== name ? `${name}: ${binding.name}` : name;

export const sharedNames = (plan: ClassPlan): string[] =>
  membersOf(plan).flatMap((member) =>
    member.on === 'scope' && isSeenByAngularJs(plan, member) ? sharedNameOf(member) : [],
  );

function kindOfValue(value: Node | undefined): MemberFacts['is'] {
  const node = value && unwrap(value);
  if (node?.type === 'ArrayExpression') return 'array';
  if (node?.type === 'ObjectExpression') return 'object';
  return node && /^((String|Numeric|Boolean|Template)Literal|(Unary|Binary)Expression)$/.test(node.type)
    ? 'primitive'
    : undefined;
}

/** What the member is at all times. */
export function constantKindOf(plan: ClassPlan, member: ClassMember): MemberFacts['is'] {
  const { kind, fn, keys, value } = member;
  if (fn) return 'kind' in fn && /^[gs]et$/.test(fn.kind) ? undefined : 'method';
  const isWrittenByTemplate = keys.flatMap(plan.exposure.usesOf).some((use) => use.kind === 'write');
  if (kind !== 'field' || isWrittenByTemplate || isSeenByAngularJs(plan, member)) return undefined;
  const writes = keys.flatMap(plan.controller.references.writesOf);
  const exit = plan.steps.findIndex(mayExit);
  // The set-up has run by the first render.
  const certain = plan.steps.slice(0, exit < 0 ? undefined : exit).flatMap((step) => assignmentIn(step) ?? []);
  const first = kindOfValue(value ?? certain.find(({ target }) => writes.includes(target))?.value);
  const isSame = (write: Node): boolean => {
    const writer = parentOf(write);
    if (writer?.type === 'UpdateExpression') return first === 'primitive';
    return (
      (!!value && write === member.node) ||
      (writer?.type === 'AssignmentExpression' && kindOfValue(writer.right) === first)
    );
  };
  return writes.every(isSame) ? first : undefined;
}

/** The type that TypeScript source gives it. */
export function annotationOf({ node, kind, keys }: ClassMember, { controller }: ClassPlan): Node | undefined {
  if (kind !== 'field' && (kind !== 'input' || controller.source.part)) return undefined;
  const declared = keys.map((key) =>
    typeof key === 'string'
      ? controller.shape.definitions.find(({ name }) => key === `controller.${name}`)?.node
      : key.declaration,
  );
  for (const one of [...declared, node]) {
    const holder =
      one?.type === 'VariableDeclarator' ? one.id : one?.type === 'TSParameterProperty' ? one.parameter : one;
    const annotation =
      holder && !/Pattern$/.test(holder.type) && 'typeAnnotation' in holder ? holder.typeAnnotation : undefined;
    if (annotation?.type === 'TSTypeAnnotation') return annotation.typeAnnotation;
  }
  return undefined;
}
