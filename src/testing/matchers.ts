import angular from 'angular';
import { misuse } from '../common/misuse.js';
import type { Params } from '../permits/rule.js';
import { compareAccess, formatAccess } from './access/table.js';
import type { AccessTable } from './access/table.js';
import { describeMove } from './describe-move.js';
import { backstage } from './move.js';
import type { Move } from './move.js';

/** What `stateMatchers` adds to Jasmine's `expect`. */
export interface StateMatchers {
  /** The move ended on this state, with at least these params, and nothing threw. */
  toLandOn(state: string, params?: Params): void;
  /** A rule or a hook turned the move away. With `state`, the user ended up there. */
  toBeRefused(state?: string): void;
  /** The move passed these states, in this order, and perhaps others. */
  toRedirectThrough(...states: string[]): void;
  /** No code, template or resolve was fetched or run, other than for the state that a refusal led to. */
  toHaveLoadedNothing(): void;
  toMatchAccess(committed: AccessTable): void;
  /** For the result of `audit()` or of `checkParity()`. */
  toHaveNoFindings(): void;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- merges into Jasmine's types
  namespace jasmine {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- as above
    interface Matchers<T> extends StateMatchers {}
  }
}

interface Result {
  pass: boolean;
  message: string;
}

interface Matcher {
  compare(actual: unknown, ...expected: never[]): Result;
  negativeCompare(actual: unknown, ...expected: never[]): Result;
}

interface Claim {
  holds: boolean;
  /** Follows "Expected the move to". */
  words: string;
  /** Fails the claim, but does not make its opposite true. */
  isSpoiled?: boolean;
  details?: string[];
}

const bothWays =
  <A extends unknown[]>(judge: (actual: unknown, isNegated: boolean, ...expected: A) => Result) =>
  (): Matcher => ({
    compare: (actual, ...expected) => judge(actual, false, ...(expected as unknown as A)),
    negativeCompare: (actual, ...expected) => judge(actual, true, ...(expected as unknown as A)),
  });

function expectAwaited(actual: unknown, isRight: boolean, wanted: string): void {
  if (isRight) return;
  const isPromise = actual instanceof Promise;
  throw misuse(
    'match',
    `expect() was given ${isPromise ? 'a promise' : 'something else'}`,
    `Give it ${wanted}, with await`,
  );
}

const moveMatcher = <A extends unknown[]>(claimOf: (move: Move, ...expected: A) => Claim): (() => Matcher) =>
  bothWays<A>((actual, isNegated, ...expected) => {
    const move = actual as Move;
    expectAwaited(actual, backstage.has(move), 'a move');
    const { holds, words, isSpoiled, details = [] } = claimOf(move, ...expected);
    const summary = `Expected the move ${isNegated ? 'not ' : ''}to ${words}, but it ${describeMove(move)}`;
    return { pass: isNegated ? !holds : holds && !isSpoiled, message: [summary, ...details].join('\n  ') };
  });

function landsOn(move: Move, state: string, params: Params = {}): Claim {
  const hasParams = Object.keys(params).length > 0;
  // A failure that led to this very state, such as a 404, is logged too.
  const isSpoiled = move.failure === undefined ? move.errors.length > 0 : !move.redirects.length;
  // Refused other params, the app may simply have stayed on the state.
  const hasStayed = move.refusal?.to === state && !move.redirects.includes(state);
  const fits = Object.entries(params).every(([id, value]) => angular.equals(move.params[id], value));
  return {
    holds: move.state === state && fits && !hasStayed,
    words: `land on '${state}'${hasParams ? ` with ${JSON.stringify(params)}` : ''}${isSpoiled ? ' without errors' : ''}`,
    isSpoiled,
    details: hasParams ? [`params: ${JSON.stringify(move.params)}`] : [],
  };
}

const isRefused = (move: Move, state?: string): Claim => ({
  holds: !!move.refusal && (state ?? move.state) === move.state,
  words: state === undefined ? 'be refused' : `be refused and end on '${state}'`,
});

function redirectsThrough({ redirects }: Move, ...states: string[]): Claim {
  const found = redirects.reduce((count, name) => count + Number(name === states[count]), 0);
  return {
    holds: redirects.length > 0 && found === states.length,
    words: states.length ? `redirect through ${states.join(' -> ')}` : 'redirect',
  };
}

function loadedNothing(move: Move): Claim {
  const excused = move.refusal && move.redirects.length ? (backstage.get(move)?.path ?? []) : [];
  const loaded = move.loaded.filter(({ state }) => !excused.includes(state));
  return {
    holds: !loaded.length,
    words: 'load nothing',
    details: loaded.map(
      ({ kind, name, state }) => `loaded: ${kind === 'code' ? name : `the ${kind} '${name}' of '${state}'`}`,
    ),
  };
}

const matchesAccess = bothWays((actual, isNegated, committed: AccessTable) => {
  expectAwaited(actual, !(actual instanceof Promise), 'the result of accessMatrix()');
  const lines = compareAccess(actual as AccessTable, committed);
  const advice = `If that is right, commit this table:\n${formatAccess(actual as AccessTable)}`;
  return {
    pass: !lines.length !== isNegated,
    message: isNegated
      ? 'Expected access to differ from the table.'
      : `Access differs from the table:\n  ${lines.join('\n  ')}\n${advice}`,
  };
});

const hasNoFindings = bothWays((actual, isNegated) => {
  expectAwaited(actual, Array.isArray(actual), 'the result of audit() or checkParity()');
  const lines = (actual as { code?: string; message: string }[]).map(({ code, message }) =>
    code ? `${code}: ${message}` : message,
  );
  return {
    pass: !lines.length !== isNegated,
    message: isNegated ? 'Expected a finding.' : `Expected no findings, but got:\n${lines.join('\n')}`,
  };
});

/** For `jasmine.addMatchers`. */
export const stateMatchers: Record<keyof StateMatchers, () => Matcher> = {
  toLandOn: moveMatcher(landsOn),
  toBeRefused: moveMatcher(isRefused),
  toRedirectThrough: moveMatcher(redirectsThrough),
  toHaveLoadedNothing: moveMatcher(loadedNothing),
  toMatchAccess: matchesAccess,
  toHaveNoFindings: hasNoFindings,
};
