// What every format says about a run, so that they cannot disagree.
import { counted } from '../../terminal.js';
import type { AcceptedEntry } from '../accepted.js';
import type { Finding, JourneyResult, ScreenResult, VerifyResult } from '../result.js';
import type { Aspect } from '../../config/verify-types.js';

export interface Report {
  result: VerifyResult;
  compare: readonly Aspect[];
  /** Each legacy view was compared with its screen, at one URL. */
  isOneApp: boolean;
  failOnUnreached: boolean;
  accepted: readonly AcceptedEntry[];
  /** Those of `accepted` that no longer occur. */
  unusedAccepted: readonly AcceptedEntry[];
}

export type Walk = ScreenResult | JourneyResult;

export const walksOf = ({ screens, journeys }: VerifyResult): Walk[] => [...screens, ...journeys];

export const titleOf = (walk: Walk): string => ('state' in walk ? walk.state : `Journey: ${walk.name}`);

export const fellBack = ({ reason }: Walk): boolean => reason?.code === 'fell-back';

export const isOpen = ({ differences }: Finding): boolean => differences.some(({ accepted }) => !accepted);

export function tally(walks: readonly Walk[]): Record<Walk['result'], number> {
  const counts = { same: 0, different: 0, unreached: 0 };
  for (const { result } of walks) counts[result]++;
  return counts;
}

/** Whether this screen or journey makes the run exit with 1. */
export function fails(walk: Walk, { failOnUnreached }: Report): boolean {
  if (walk.result === 'different' || walk.findings.some(isOpen) || fellBack(walk)) return true;
  if (walk.result === 'same') return false;
  if (walk.reason?.code === 'no-switch') return true;
  return !('state' in walk) || (failOnUnreached && walk.reason?.code !== 'excluded');
}

export const reachedNothing = (result: VerifyResult): boolean =>
  walksOf(result).every((walk) => walk.result === 'unreached');

/** Why the run exits with 1, as clauses. None if it passes. */
export function failuresOf(report: Report): string[] {
  const clauses = (walks: Walk[], noun: string): string[] => {
    const failed = walks.filter((walk) => fails(walk, report));
    const count = (test: (walk: Walk) => boolean, one: string, many: string): string[] => {
      const { length } = failed.filter(test);
      return length ? [`${counted(length, noun)} ${length === 1 ? one : many}`] : [];
    };
    return [
      ...count((walk) => walk.result !== 'unreached' && !fellBack(walk), 'differs', 'differ'),
      ...count(fellBack, 'fell back on its legacy view', 'fell back on their legacy views'),
      ...count((walk) => walk.result === 'unreached' && !fellBack(walk), 'was not reached', 'were not reached'),
    ];
  };
  const { result } = report;
  const nothing = reachedNothing(result) ? ['nothing was compared'] : [];
  return [...nothing, ...clauses(result.screens, 'screen'), ...clauses(result.journeys, 'journey')];
}

/** The outcome in one sentence. It claims nothing about what was not reached. */
export function verdictOf(report: Report): string {
  const failures = failuresOf(report).join(', ');
  if (failures) return `${failures[0]!.toUpperCase()}${failures.slice(1)}.`;
  const walks = walksOf(report.result);
  const what = walks.some(({ findings }) => findings.length) ? 'No new difference' : 'No difference';
  const { unreached } = tally(walks);
  return `${what} was found${unreached ? `, but ${counted(unreached, 'screen was', 'screens were')} not reached` : ''}.`;
}

export const budgetOf = ({ budget }: VerifyResult): string =>
  `${counted(budget.steps, 'step')} and ${counted(budget.seconds, 'second')} a screen`;

export const effortOf = (result: VerifyResult): string =>
  `${counted(
    walksOf(result).reduce((sum, { steps }) => sum + steps, 0),
    'step',
  )} in ${counted(Math.round(result.seconds), 'second')}`;

type Withheld = VerifyResult['withheld'][number];

const causeWords: Record<Withheld['cause'], string> = {
  write: 'a write; list it in verify.allowWrites if it only reads',
  'other-origin': 'another origin; list it in verify.origins if the app needs it',
  excluded: 'excluded by verify.exclude.urls',
  'not-recorded': 'not in the recording; make a new one with --record',
};

export const describeCause = ({ request, cause }: Withheld): string =>
  request.startsWith('WebSocket ') ? 'a socket, which is never connected' : causeWords[cause];

/** `shop.cart, text (1a2b3c)`. */
export const describeEntry = ({ state, journey, aspect, id }: AcceptedEntry): string =>
  `${state ?? `Journey: ${journey}`}, ${aspect} (${id})`;
