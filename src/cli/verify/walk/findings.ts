import { createHash } from 'node:crypto';
import type { Difference, Finding } from '../result.js';
import { describeAction } from './actions.js';
import type { Action } from './actions.js';
import type { Outcome, Pair } from './pair.js';

/** Each try at a shorter way opens the screen anew. */
const MOST_SHORTENINGS = 4;

const linesOf = ({ aspect, before, after }: Difference): string[] =>
  [before, after].flatMap((text, side) => (text ? text.split('\n').map((line) => `${aspect} ${side} ${line}`) : []));

/** The differences of one screen or journey. */
export class Findings {
  readonly list: Finding[] = [];
  private readonly knownLines = new Set<string>();

  constructor(
    private readonly subject: string,
    private readonly accepted: ReadonlySet<string>,
    private readonly redact: (text: string) => string,
  ) {}

  get unaccepted(): Finding[] {
    return this.list.filter(({ differences }) => differences.some(({ accepted }) => !accepted));
  }

  /** Leaves out what an earlier step has shown, and is still on the page. */
  newIn(differences: Difference[]): Difference[] {
    // Pixels that differ once differ in another place after each step.
    const hasPixels = this.unaccepted.some((one) => one.differences.some(({ aspect }) => aspect === 'pixels'));
    const fresh = differences.filter((one) => linesOf(one).some((line) => !this.knownLines.has(line)));
    return hasPixels && fresh.every(({ aspect }) => aspect === 'pixels') ? [] : fresh;
  }

  /** `landing` is the state that shows the differences, if that is not the subject. */
  async add(
    user: string,
    actions: Action[],
    differences: Difference[],
    outcome: Outcome,
    landing?: string,
  ): Promise<void> {
    differences.flatMap(linesOf).forEach((line) => this.knownLines.add(line));
    this.list.push({
      user,
      steps: [...actions.flatMap(describeAction).map(this.redact), ...(landing ? [`Arrive at ${landing}`] : [])],
      differences: differences.map(({ aspect, ...texts }) => {
        const [before, after] = [this.redact(texts.before), this.redact(texts.after)];
        const id = createHash('sha256')
          .update(JSON.stringify([this.subject, aspect, before, after]))
          .digest('hex')
          .slice(0, 12);
        return { aspect, before, after, id, accepted: this.accepted.has(id) };
      }),
      pictures: await outcome.pictures(),
    });
  }
}

export interface Reproduction {
  actions: Action[];
  outcome: Outcome;
}

/**
 * Shows a difference a second time, in as few actions as can be found. The first `fixed` of them open the screen. Gives
 * nothing if even all of them do not show it again, as then it came from the machine and not from the app.
 */
export async function reproduce(
  pair: Pair,
  actions: Action[],
  fixed: number,
  shows: (outcome: Outcome) => boolean,
): Promise<Reproduction | undefined> {
  async function attempt(some: Action[]): Promise<Reproduction | undefined> {
    let outcome: Outcome | undefined;
    for (const action of some) if ((outcome = await pair.act(action)).obstacle) return undefined;
    if (!outcome || !shows(outcome)) return undefined;
    const pictures = await outcome.pictures();
    return { actions: some, outcome: { ...outcome, pictures: () => Promise.resolve(pictures) } };
  }

  const [opening, steps] = [actions.slice(0, fixed), actions.slice(fixed)];
  // The cause is most often in the last few steps.
  for (let count = 1; count < Math.min(steps.length, MOST_SHORTENINGS); count++) {
    const short = await attempt([...opening, ...steps.slice(-count)]);
    if (short) return short;
  }
  let best = await attempt(actions);
  for (const step of steps.length > MOST_SHORTENINGS - 1 ? steps.slice(0, -1).slice(0, MOST_SHORTENINGS) : []) {
    if (best) best = (await attempt(best.actions.filter((action) => action !== step))) ?? best;
  }
  return best;
}
