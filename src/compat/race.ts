import { evaluate } from '../permits/evaluate.js';
import type { Outcome } from '../permits/evaluate.js';
import { isThenable } from '../common/maybe-async.js';
import type { MakePromise } from '../common/maybe-async.js';

export interface Answer {
  holds: boolean;
  /** What the replaced library hands to a redirect. */
  value?: unknown;
  /** A check broke, so `none` must not take this for a pass. */
  unknown?: boolean;
}

const notYet = { then: () => notYet } as unknown as PromiseLike<undefined>;

const toOutcome = ({ holds, unknown }: Answer): Outcome => (holds ? undefined : { reason: 'not-held', unknown });

/**
 * The replaced libraries ask every name of a list at once, and the answer that arrives last before the verdict is known
 * picks the redirect. So the evaluator gets the answers in their order of arrival. None of them may reject.
 */
export function race(
  promise: MakePromise,
  key: 'all' | 'any' | 'none',
  answers: readonly PromiseLike<Answer>[],
): PromiseLike<Answer> {
  const rule = { [key]: Object.keys(answers) };
  const arrived: Answer[] = [];
  const name = (place: string): Outcome => (+place < arrived.length ? toOutcome(arrived[+place] as Answer) : notYet);
  return promise<Answer>((resolve) => {
    function review(): void {
      const failure = evaluate(rule, { name, signedIn: () => undefined });
      if (!isThenable(failure))
        resolve({ holds: !failure, unknown: failure?.unknown, value: arrived.slice(-1)[0]?.value });
    }
    review();
    for (const answer of answers) answer.then((settled) => (arrived.push(settled), review()));
  });
}
