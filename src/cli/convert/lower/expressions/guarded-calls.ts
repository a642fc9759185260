// AngularJS reports a binding that throws, and paints the rest. Angular stops there, so calls get a guard.
import type { Lowering } from '../lowering.js';
import type { NgExpression } from '../tree.js';
import { asAny, factsOf, isVariable, literal, negated, property, variable } from './value.js';
import type { NgValue } from './value.js';

/** The same method or getter, on a stand-in of its object that catches errors. */
export function guarded(member: NgValue, lowering: Lowering, mode?: 'read'): NgValue {
  const standIn = (target: NgExpression): NgValue => lowering.pipe(target, 'bpTry', ...(mode ? [literal(mode)] : []));
  if (member.type === 'property' || member.type === 'key') return { ...member, object: standIn(member.object) };
  if (member.type === 'name' && member.isMember)
    return property(standIn(variable('this')), member.name, factsOf(member));
  const [cast] = member.type === 'call' && isVariable(member.callee, '$any') ? member.args : [];
  return cast ? { ...member, ...asAny(guarded(cast, lowering, mode)) } : standIn(member);
}

/** Ends a binding that has a guard in it. It has no value until it first succeeds. */
export const held = (value: NgValue, lowering: Lowering): NgValue => ({
  ...lowering.pipe(value, 'bpHold'),
  kind: value.kind,
});

export const isHeld = (value: NgValue): value is Extract<NgValue, { type: 'pipe' }> =>
  value.type === 'pipe' && value.name === 'bpHold';

/** The opposite of a binding. While that has no value, neither has this. */
export const oppositeOf = (value: NgValue): NgValue =>
  isHeld(value) ? { ...value, input: negated(value.input), kind: 'boolean' } : negated(value);
