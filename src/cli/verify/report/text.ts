import { counted, safeText } from '../../terminal.js';
import type { Finding } from '../result.js';
import {
  budgetOf,
  describeCause,
  describeEntry,
  effortOf,
  isOpen,
  tally,
  titleOf,
  verdictOf,
  walksOf,
} from './summary.js';
import type { Report, Walk } from './summary.js';

// A terminal gets the start of each long thing. The HTML and the JSON have it whole.
const most = { linesOfText: 8, characters: 240, items: 20 };

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

const firstOf = (lines: string[], count: number): string[] =>
  lines.length > count ? [...lines.slice(0, count), `… and ${lines.length - count} more`] : lines;

function side(mark: string, text: string): string[] {
  const cut = (line: string): string => (line.length > most.characters ? `${line.slice(0, most.characters)}…` : line);
  return firstOf(text ? text.split('\n') : [], most.linesOfText).map((line) => `${mark} ${cut(line)}`);
}

function findingLines({ user, steps, differences }: Finding): string[] {
  const open = differences.filter(({ accepted }) => !accepted);
  return [
    `As ${user}:`,
    ...indented(steps.map((step, index) => `${index + 1}. ${step}`)),
    ...indented(
      open.flatMap(({ aspect, before, after }) => [aspect, ...indented([...side('-', before), ...side('+', after)])]),
    ),
  ];
}

/** The differences that are not accepted, each after its steps. */
export const differenceLines = ({ findings }: Walk): string[] => findings.filter(isOpen).flatMap(findingLines);

export const reasonLines = ({ reason }: Walk): string[] => (reason ? [reason.message, reason.remedy] : []);

const section = (title: string, lines: string[]): string[] => (lines.length ? [title, ...indented(lines), ''] : []);

const underTitles = <W extends Walk>(walks: W[], linesOf: (walk: W) => string[]): string[] =>
  walks.flatMap((walk) => {
    const lines = linesOf(walk);
    return lines.length ? [titleOf(walk), ...indented(lines)] : [];
  });

function tallyLine(walks: Walk[], noun: string): string {
  const { same, different, unreached } = tally(walks);
  return `${counted(walks.length, noun)}: ${same} same, ${different} different, ${unreached} unreached.`;
}

function summaryLines(report: Report): string[] {
  const { result, isOneApp } = report;
  const differences = walksOf(result).flatMap(({ findings }) => findings.flatMap((finding) => finding.differences));
  const accepted = new Set(differences.filter((difference) => difference.accepted).map(({ id }) => id)).size;
  const sides = isOneApp
    ? `the legacy views with their screens at ${result.before}`
    : `${result.before} with ${result.after}`;
  return [
    `Compared ${sides}`,
    `Seed ${result.seed}, at most ${budgetOf(result)}. Took ${effortOf(result)}.`,
    tallyLine(result.screens, 'screen'),
    ...(result.journeys.length ? [tallyLine(result.journeys, 'journey')] : []),
    ...(accepted ? [`${counted(accepted, 'difference is', 'differences are')} accepted.`] : []),
    verdictOf(report),
  ];
}

/** The summary comes last, where a terminal leaves it in view. */
export function toText(report: Report): string {
  const { result } = report;
  const walks = walksOf(result);
  const handlers = result.screens.flatMap(({ state, handlersNotRun }) =>
    handlersNotRun.map(({ source, file, line }) => `${state}: ${source} (${file}:${line})`),
  );
  const withheld = result.withheld.map((one) => `${one.request} (${describeCause(one)})`);
  const outOfTime = result.screens.filter((screen) => screen.outOfTime).map(({ state }) => state);
  return [
    ...section('Different (- before, + after)', underTitles(walks, differenceLines)),
    ...section('Not reached', underTitles(walks, reasonLines)),
    ...section('Handlers that never ran', firstOf(handlers, most.items)),
    ...section('Kept from the servers', firstOf(withheld, most.items)),
    ...section('Out of time before the last step; raise --seconds', firstOf(outOfTime, most.items)),
    ...section('Accepted, but not seen in this run', report.unusedAccepted.map(describeEntry)),
    ...section('Warnings', firstOf(result.warnings, most.items)),
    ...summaryLines(report),
  ]
    .map(safeText)
    .join('\n');
}
