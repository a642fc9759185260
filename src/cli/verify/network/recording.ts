import type { Answer, Question } from './messages.js';

/** A renewal belongs to signing in, but to none of its stages. */
export const RENEWAL_STAGE = -1;

export interface Exchange {
  user: string;
  /** The request's line, by which it is found. */
  line: string;
  question: Question;
  answer: Answer;
  /** For a part of signing in: how many of that sign-in's writes had been answered before it. */
  signInStage?: number | undefined;
  /** Each side has its own version, so the answer is not kept. */
  isTemplate?: boolean | undefined;
}

interface Slot {
  exchange: Promise<Exchange>;
  settled?: Exchange;
}

const withoutDetails = (line: string): string => /^\S+ [^\s?]*/.exec(line)?.[0] ?? line;

/** The answers that one user has been given. */
export class Recording {
  private readonly slots = new Map<string, Slot>();
  private readonly signIn: Exchange[] = [];
  /** Refusals that a renewed token has put right. */
  readonly outdated = new WeakSet<Exchange>();

  constructor(exchanges: Exchange[] = []) {
    for (const exchange of exchanges) {
      if (exchange.signInStage !== undefined) this.signIn.push(exchange);
      else this.slots.set(exchange.line, { exchange: Promise.resolve(exchange), settled: exchange });
    }
  }

  get hasSignIn(): boolean {
    return this.signIn.some(({ signInStage }) => signInStage !== RENEWAL_STAGE);
  }

  find(line: string): Promise<Exchange> | undefined {
    return this.slots.get(line)?.exchange;
  }

  /** Takes the promise, so that a side which asks meanwhile waits for the same answer. */
  add(line: string, exchange: Promise<Exchange>): Promise<Exchange> {
    const slot: Slot = { exchange: exchange.then((settled) => (slot.settled = settled)) };
    this.slots.set(line, slot);
    return slot.exchange;
  }

  addToSignIn(exchange: Exchange): void {
    const isKnown = this.signIn.some(
      ({ line, signInStage }) => line === exchange.line && signInStage === exchange.signInStage,
    );
    if (!isKnown) this.signIn.push(exchange);
  }

  /** The latest answer up to a stage. A request that differs in its details, such as a nonce, gets the next best. */
  findInSignIn(line: string, stage: number, isExact: boolean): Exchange | undefined {
    const form = isExact ? String : withoutDetails;
    const candidates = this.signIn
      .filter((exchange) => form(exchange.line) === form(line))
      .sort((a, b) => (a.signInStage ?? 0) - (b.signInStage ?? 0));
    return candidates.filter(({ signInStage = 0 }) => signInStage <= stage).at(-1) ?? candidates[0];
  }

  /** What was asked before signing in was answered for a guest. */
  moveToSignIn(lines: Iterable<string> = [...this.slots.keys()]): void {
    for (const line of lines) {
      const slot = this.slots.get(line);
      this.slots.delete(line);
      void slot?.exchange.then((exchange) => this.addToSignIn({ ...exchange, signInStage: 0 }));
    }
  }

  forgetUnauthorized(): void {
    for (const [line, { settled }] of this.slots) {
      if (settled?.answer.status !== 401) continue;
      this.outdated.add(settled);
      this.slots.delete(line);
    }
  }

  exchanges(): Exchange[] {
    const lines = [...this.slots.keys()].sort();
    return [...this.signIn, ...lines.flatMap((line) => this.slots.get(line)?.settled ?? [])];
  }
}
