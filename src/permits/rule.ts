import type { MaybePromise } from '../common/maybe-async.js';
import {
  aBoolean,
  aName,
  anObject,
  either,
  expectShape,
  expectValue,
  isFunction,
  isName,
  isRecord,
  misuse,
} from '../common/misuse.js';
import type { Expectation } from '../common/misuse.js';

export type Params = Record<string, unknown>;

/** A state's name, or a name with params and ui-router's transition options. */
export type Target = string | { state: string; params?: Params; options?: object };

/** Why a rule did not hold. */
export type RuleReason =
  'not-held' | 'excluded' | 'signed-out' | 'signed-in' | 'check-failed' | 'not-loaded' | 'rights-failed';

/** Who may enter a state, and why. */
export interface Explanation {
  allowed: boolean;
  reason: RuleReason | 'allowed' | 'no-rule' | 'no-such-state' | 'no-landing';
  /** The state that was judged. */
  to: string;
  params: Params;
  /** The state whose rule refused. */
  state?: string;
  rule?: Rule;
  /** The name in that rule that decided. */
  name?: string;
  error?: unknown;
}

/** Picks a refusal's target. Giving nothing leaves the choice to the next rule outwards. */
export type RedirectFunction = (refusal: Explanation) => MaybePromise<Target | undefined>;

/** A target, a function, or a map from the failing name (or `default`) to one of those. */
export type Redirect = Target | RedirectFunction | Record<string, Target | RedirectFunction>;

/** Every key that is given must hold. */
export interface RuleObject {
  signedIn?: boolean;
  all?: readonly Rule[];
  any?: readonly Rule[];
  none?: readonly Rule[];
  redirectTo?: Redirect;
}

export type Rule = string | RuleObject;

export const isTarget = (value: unknown): value is Target => isName(isRecord(value) ? value['state'] : value);

const isDestination = (value: unknown): boolean => isTarget(value) || isFunction(value);
const ruleList: Expectation = [Array.isArray, 'a list of names or rules'];
const ruleShape: Record<keyof RuleObject, Expectation> = {
  signedIn: aBoolean,
  all: ruleList,
  any: ruleList,
  none: ruleList,
  redirectTo: [
    (value) => isDestination(value) || (isRecord(value) && Object.values(value).every(isDestination)),
    'a state name, { state, params }, a function, or a map of those',
  ],
};

export const partsOf = ({ all = [], any = [], none = [] }: RuleObject): Rule[] => [...all, ...any, ...none];

export function expectRule(tried: string, rule: unknown, subject = 'the rule'): asserts rule is Rule {
  if (isName(rule)) return;
  if (Array.isArray(rule)) throw misuse(tried, `${subject} is a bare array`, 'Write { all: [...] } or { any: [...] }');
  expectValue(tried, subject, rule, either(aName, anObject));
  // An undefined condition is most often a misspelt constant, and leaving it out would let people in.
  for (const [key, value] of Object.entries(rule as object)) {
    if (value === undefined && key !== 'redirectTo') {
      throw misuse(tried, `'${key}' in ${subject} is undefined`, 'Give it a value or leave it out');
    }
  }
  expectShape(tried, subject, rule, ruleShape);
  for (const part of partsOf(rule as RuleObject)) expectRule(tried, part, `a part of ${subject}`);
}
