// Turns a step that gives a member its first value into that member's initializer, where the order cannot matter.
import type { Node } from '@babel/types';
import { isFunctionNode } from '../../syntax/scope.js';
import { walk } from '../../syntax/tree.js';
import { mayExit } from '../../syntax/functions.js';
import type { ClassMember, ClassPlan } from './class-plan.js';
import { wholeScope } from '../analyse/references.js';
import type { MemberKey } from '../analyse/references.js';
import { assignmentIn, isInLink } from '../read/controller-shape.js';
import { becomesArrow } from '../analyse/adaptations.js';

function isLiteral(node: Node | null): boolean {
  if (node?.type === 'ArrayExpression') return node.elements.every(isLiteral);
  if (node?.type === 'UnaryExpression') return isLiteral(node.argument);
  if (node?.type === 'ObjectExpression') {
    return node.properties.every((one) => one.type === 'ObjectProperty' && !one.computed && isLiteral(one.value));
  }
  if (node?.type === 'Identifier') return node.name === 'undefined';
  return !!node && /^(String|Numeric|Boolean|Null|RegExp)Literal$/.test(node.type);
}

/** Whether the set-up does more than give literals to fields. */
export const runsCodeAtStart = ({ steps, members }: ClassPlan): boolean =>
  steps.length > 0 || [...members.values()].some(({ value }) => value && !isLiteral(value));

/** Whether all that the value needs is there while the class's fields are made. */
function isReady({ controller, members }: ClassPlan, value: Node): boolean {
  const { references, owners } = controller;
  let isPlain = true;
  walk(value, (node) => {
    if (isFunctionNode(node) && !becomesArrow(controller.adaptations, node) && references.mentionedIn(node).size)
      isPlain = false;
    if (controller.searches.includes(node)) isPlain = false;
    const key = references.keyAt(node);
    if (controller.attributeUses?.expressions.has(node)) isPlain = false;
    if (key && members.has(key)) return false;
    if (owners.ownerOf(node)) isPlain = false;
  });
  // The element's content and its bound attributes come later.
  const isMade = ({ kind, source = '' }: ClassMember): boolean =>
    kind === 'service' && !/^\$(element|attrs)$/.test(source);
  const hasValue = (key: MemberKey): boolean => {
    const member = members.get(key);
    return !!member && (isMade(member) || !!member.value);
  };
  return isPlain && [...references.mentionedIn(value)].every(hasValue);
}

export function takeFields(plan: ClassPlan): void {
  const { references, shape } = plan.controller;
  const left: Node[] = [];
  /** What the steps that are left may read or write. */
  const reached = new Set<MemberKey>();
  for (const step of plan.steps) {
    const { target, value } = assignmentIn(step) ?? {};
    const isLinking = isInLink(shape, step);
    // The controller's hooks run before a link does.
    if (isLinking && plan.controller.source.controller) reached.add(wholeScope);
    const key = target && references.keyAt(target);
    const member = key && plan.members.get(key);
    const isFirst = key && member?.kind === 'field' && !member.value && !reached.has(key) && !reached.has(wholeScope);
    if (isFirst && value && (isLiteral(value) || (!left.length && !isLinking && isReady(plan, value)))) {
      Object.assign(member, { value, node: step });
      // Initializers run in the order of the members, which must stay the order of their steps.
      plan.members.delete(key);
      plan.members.set(key, member);
    } else if (
      step.type !== 'VariableDeclarator' ||
      step.init ||
      !plan.members.has(references.keyAt(step.id) as MemberKey)
    ) {
      left.push(step);
      for (const next of references.reachedFrom(step)) reached.add(next);
      if (mayExit(step)) reached.add(wholeScope);
    }
  }
  plan.steps = left;
}
