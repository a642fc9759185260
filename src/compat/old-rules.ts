import type { StateObject } from '@uirouter/core';
import type { Outcome } from '../permits/evaluate.js';
import { andThen } from '../common/maybe-async.js';
import type { Rule } from '../permits/rule.js';
import type { Guard, StateQuestion } from '../router/access.js';
import type { Gate } from '../router/gate.js';

/** What a replaced library's keys demand of one state. */
export interface OldRule {
  /** Where in the tree it is asked, among the native rules. */
  state: StateObject;
  /** The nearest native spelling, for explanations. */
  rule: Rule;
  judge(): Outcome;
}

/**
 * Has the permit hook, and all that asks it, judge a library's rules too. Each is judged once a move, as in the
 * libraries. Their apps clear and refill the rights while a page is open, and do so from inside validators, so a second
 * look would throw users out or never end.
 */
export function addOldRules(
  gate: Gate,
  read: (target: StateObject, question: StateQuestion) => OldRule | undefined,
): void {
  const { root } = gate.realms;
  const known = new WeakMap<object, Guard[]>();
  const turnedAway = new WeakSet<object>();

  function toGuard({ state, rule, judge }: OldRule, move: object): Guard {
    let asked: { outcome: Outcome } | undefined;
    const ask = (): Outcome =>
      andThen(andThen(root.ready(), judge), (outcome) => {
        if (outcome) turnedAway.add(move);
        return (asked = { outcome }).outcome;
      });
    return { state, rule, permits: { ...root, judge: () => (asked ??= { outcome: ask() }).outcome } };
  }

  gate.access.sources.push((target, question) => {
    const move = question.transition ?? question;
    if (!known.has(move)) {
      const rule = read(target, question);
      known.set(move, rule ? [toGuard(rule, move)] : []);
    }
    return known.get(move) as Guard[];
  });

  // These apps choose for themselves where a sign-in leads, so the kit must not go back to the refused state.
  const { remember } = gate.returnTarget;
  gate.returnTarget.remember = (refused, viaOutside) => turnedAway.has(refused) || remember(refused, viaOutside);
}
