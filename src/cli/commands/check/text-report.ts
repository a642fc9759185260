import path from 'node:path';
import type { Place } from '../../workspace/lines.js';
import { counted, safeText } from '../../terminal.js';
import { checkCodes } from '../../diagnostics/check-codes.js';
import { hidesCode } from '../../check/gaps.js';
import { groupBy } from '../../group-by.js';
import type { CheckResult } from '../../check/result.js';

const severities = ['error', 'warning', 'note'] as const;

function summaryOf({ states, findings, baseline }: CheckResult): string {
  const bySeverity = groupBy(findings, ({ severity }) => severity);
  const counts = severities
    .filter((each) => bySeverity.has(each))
    .map((each) => counted(bySeverity.get(each)!.length, each));
  const sentences = [`${counts.join(', ') || `No ${baseline ? 'new ' : ''}findings`} in ${counted(states, 'state')}.`];
  if (baseline) sentences.push(`The baseline accepts ${counted(baseline.accepted, 'finding')}.`);
  if (baseline?.fixed)
    sentences.push(`It still lists ${baseline.fixed} that the app no longer has: run with --update-baseline.`);
  return sentences.join(' ');
}

/** Findings under their rule, with each remedy given once. Paths start at `dir` as it was typed, so they open. */
export function textReport(result: CheckResult, dir: string): string {
  const located = ({ file, line, message }: Place & { message: string }): string =>
    safeText(`  ${path.join(dir, file)}:${line}  ${message}`);

  const blocks = [...groupBy(result.findings, ({ code, severity }) => `${severity} ${code}`)].map(
    ([label, findings]) => {
      const lines = [...groupBy(findings, ({ remedy }) => remedy)].flatMap(([remedy, same]) => [
        ...same.map(located),
        ...(remedy ? [safeText(`  Remedy: ${remedy}`)] : []),
      ]);
      return [`${label}: ${checkCodes[findings[0]!.code].title}`, ...lines].join('\n');
    },
  );

  const isReported = (gap: Place): boolean =>
    result.findings.some(({ code, file }) => code === 'unread-file' && file === gap.file);
  const unreported = result.unresolved.filter((gap) => !isReported(gap));
  const gaps = unreported.filter(hidesCode);
  if (gaps.length) {
    const heading = 'Not checked. While one of these may declare states, no parent or link is reported as undeclared:';
    blocks.push([heading, ...gaps.map(located)].join('\n'));
  }
  const lesser = unreported.length - gaps.length;
  const remarks = [
    ...(result.router ? [] : ["ui-router's version was not found, so all that changes on 1.x is listed."]),
    ...(lesser ? [`${counted(lesser, 'detail')} could not be worked out: see borderpost scan.`] : []),
  ];
  return [...blocks, [...remarks, summaryOf(result)].join('\n')].join('\n\n');
}
