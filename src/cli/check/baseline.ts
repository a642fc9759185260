import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readTextFile } from '../workspace/text-file.js';
import { UserError } from '../user-error.js';
import { fails } from '../diagnostics/finding.js';
import type { Finding } from '../diagnostics/finding.js';
import { groupBy } from '../group-by.js';

const formatVersion = 1;

/** It holds no line and no message, so that neither an edit above a finding nor a new release makes it new. */
interface Entry {
  code: string;
  file: string;
  subject: string;
  count: number;
}

export interface Comparison {
  fresh: Finding[];
  /** How many findings the baseline accepts. */
  accepted: number;
  /** How many of the baseline's findings are gone. */
  fixed: number;
}

const entryOf = ({ code, file, subject }: Finding): Omit<Entry, 'count'> => ({ code, file, subject });

export const fingerprintOf = ({ code, file, subject }: Omit<Entry, 'count'>): string =>
  JSON.stringify([code, file, subject]);

function isEntry(value: unknown): value is Entry {
  const { code, file, subject, count } = Object(value) as Record<string, unknown>;
  return (
    [code, file, subject].every((each) => typeof each === 'string') && Number.isInteger(count) && Number(count) > 0
  );
}

export function readBaseline(file: string): Entry[] {
  const refuse = (reason: string, remedy: string): UserError =>
    new UserError(`read the baseline ${file}`, reason, remedy);
  if (!existsSync(file)) throw refuse('it does not exist', 'Add --update-baseline to make it');
  const { text } = readTextFile(file);
  const restore = 'Restore it, or delete it and make it anew with --update-baseline';
  let stored: Record<string, unknown>;
  try {
    stored = Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    throw refuse('it is not JSON', restore);
  }
  const { formatVersion: version, findings } = stored;
  if (typeof version === 'number' && version > formatVersion) {
    throw refuse(`it has format ${version}, and this release reads up to ${formatVersion}`, 'Update Borderpost');
  }
  if (version === formatVersion && Array.isArray(findings) && findings.every(isEntry)) return findings;
  throw refuse('it is not a baseline of borderpost check', restore);
}

export function writeBaseline(file: string, findings: Finding[]): void {
  // This throws for a file of another kind or of a later release, which must not be overwritten.
  if (existsSync(file)) readBaseline(file);
  const groups = [...groupBy(findings.filter(fails), fingerprintOf)].sort(([a], [b]) => (a < b ? -1 : 1));
  const entries = groups.map(([, same]): Entry => ({ ...entryOf(same[0]!), count: same.length }));
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify({ formatVersion, findings: entries }, null, 2)}\n`);
}

export function compare(findings: Finding[], baseline: Entry[]): Comparison {
  const left = new Map<string, number>();
  for (const entry of baseline) left.set(fingerprintOf(entry), (left.get(fingerprintOf(entry)) ?? 0) + entry.count);
  const fresh = findings.filter((finding) => {
    const count = fails(finding) ? left.get(fingerprintOf(finding)) : 0;
    if (count) left.set(fingerprintOf(finding), count - 1);
    return !count;
  });
  const fixed = [...left.values()].reduce((sum, count) => sum + count, 0);
  return { fresh, accepted: findings.length - fresh.length, fixed };
}
