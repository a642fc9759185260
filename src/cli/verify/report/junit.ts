import { safeText } from '../../terminal.js';
import { markup } from './markup.js';
import type { Markup } from './markup.js';
import { budgetOf, fails, isOpen, reachedNothing } from './summary.js';
import type { Report, Walk } from './summary.js';
import { differenceLines, reasonLines } from './text.js';

interface TestCase {
  name: string;
  seconds: number;
  outcome: 'passed' | 'failure' | 'skipped';
  type?: string;
  message?: string;
  lines?: string[];
}

function testCaseOf(walk: Walk, report: Report): TestCase {
  const open = walk.findings
    .filter(isOpen)
    .flatMap(({ differences }) => differences.filter(({ accepted }) => !accepted));
  const aspects = [...new Set(open.map(({ aspect }) => aspect))];
  return {
    name: 'state' in walk ? walk.state : walk.name,
    seconds: walk.seconds,
    outcome: fails(walk, report) ? 'failure' : walk.result === 'unreached' ? 'skipped' : 'passed',
    type: walk.reason?.code ?? walk.result,
    message: walk.reason?.message ?? `Differs in ${aspects.join(', ')}`,
    lines: [...reasonLines(walk), ...differenceLines(walk)],
  };
}

function testCase(suite: string, { name, seconds, outcome, type, message, lines = [] }: TestCase): Markup {
  const details = lines.map(safeText).join('\n');
  const body = {
    passed: '',
    failure: markup`<failure type="${type}" message="${message}">${details}</failure>`,
    skipped: markup`<skipped message="${message}">${details}</skipped>`,
  }[outcome];
  return markup`    <testcase classname="${suite}" name="${name}" time="${seconds.toFixed(3)}">${body}</testcase>\n`;
}

function totals(cases: TestCase[]): Markup {
  const count = (wanted: TestCase['outcome']): number => cases.filter(({ outcome }) => outcome === wanted).length;
  const seconds = cases.reduce((sum, one) => sum + one.seconds, 0).toFixed(3);
  return markup`tests="${cases.length}" failures="${count('failure')}" errors="0" skipped="${count('skipped')}" time="${seconds}"`;
}

export function toJunit(report: Report): string {
  const { result } = report;
  // Without it, a CI service that reads only this file would show a run that compared nothing as green.
  const nothing: TestCase = {
    name: 'reaches a screen',
    seconds: 0,
    outcome: 'failure',
    type: 'unreached',
    message: 'Nothing was compared',
  };
  const suites = Object.entries({
    'verify.screens': result.screens.map((screen) => testCaseOf(screen, report)),
    'verify.journeys': result.journeys.map((journey) => testCaseOf(journey, report)),
    'verify.run': reachedNothing(result) ? [nothing] : [],
  }).filter(([, cases]) => cases.length);
  const suite = ([name, cases]: [string, TestCase[]]): Markup => markup`  <testsuite name="${name}" ${totals(cases)}>
    <properties><property name="seed" value="${result.seed}"/><property name="budget" value="${budgetOf(result)}"/></properties>
${cases.map((one) => testCase(name, one))}  </testsuite>\n`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="borderpost verify" ${totals(suites.flatMap(([, cases]) => cases))}>
${suites.map(suite)}</testsuites>\n`.source;
}
