import { andThen, firstAnswer } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import type { Redirect, Rule, RuleObject, RuleReason } from './rule.js';

export interface Failure {
  reason: RuleReason;
  name?: string;
  error?: unknown;
  /** The answer is not known, so `none` must not turn it into a pass. */
  unknown?: boolean;
  /** The `redirectTo` of each rule that failed with it, innermost first. */
  redirects?: Redirect[];
}

/** Nothing when the rule holds. */
export type Outcome = MaybePromise<Failure | undefined>;

/** Answers the two kinds of question at the leaves of a rule. */
export interface Facts {
  name(name: string): Outcome;
  signedIn(wanted: boolean): Outcome;
}

const conditions = ['signedIn', 'all', 'any', 'none'] as const;

/** The one evaluator. It asks in order, stops as soon as the answer is known, and adds no promise of its own. */
export function evaluate(rule: Rule, facts: Facts): Outcome {
  if (typeof rule === 'string') return facts.name(rule);
  return andThen(
    firstAnswer(conditions, (key) => (rule[key] === undefined ? undefined : evaluateKey(rule, key, facts))),
    (failure) =>
      failure && rule.redirectTo ? { ...failure, redirects: [...(failure.redirects ?? []), rule.redirectTo] } : failure,
  );
}

function evaluateKey(rule: RuleObject, key: (typeof conditions)[number], facts: Facts): Outcome {
  if (key === 'signedIn') return facts.signedIn(rule.signedIn as boolean);
  const parts = rule[key] as readonly Rule[];
  if (key === 'all') return firstAnswer(parts, (part) => evaluate(part, facts));
  if (key === 'any') return evaluateAny(parts, facts);
  return firstAnswer(parts, (part) =>
    andThen(evaluate(part, facts), (failure): Failure | undefined => {
      if (failure) return failure.unknown ? failure : undefined;
      return { reason: 'excluded', name: typeof part === 'string' ? part : undefined };
    }),
  );
}

function evaluateAny(parts: readonly Rule[], facts: Facts): Outcome {
  const failures: Failure[] = [];
  const held = firstAnswer(parts, (part) =>
    andThen(evaluate(part, facts), (failure) => (failure ? void failures.push(failure) : true)),
  );
  return andThen(held, (holds) =>
    holds ? undefined : (failures.find((failure) => failure.unknown) ?? failures[0] ?? { reason: 'not-held' as const }),
  );
}
