import { existsSync } from 'node:fs';
import type { Schema } from 'jsonschema';
import { readJsonFile } from '../config/json-file.js';
import { checkAgainst } from '../config/schema.js';
import { byText } from '../workspace/lines.js';
import { encodeText } from '../workspace/text-file.js';
import type { TextFormat } from '../workspace/text-file.js';
import { writeOutput } from './output-files.js';
import type { JourneyResult, ScreenResult, VerifyResult } from './result.js';

export const acceptedFileName = 'borderpost.accepted.json';
const version = 1;

/** Only the id is matched. The rest is for those who review the file, so each text is a list of lines. */
export interface AcceptedEntry {
  state?: string;
  journey?: string;
  aspect: string;
  before: string[];
  after: string[];
  reason: string;
  id: string;
}

export interface AcceptedFile {
  file: string;
  entries: AcceptedEntry[];
  format: TextFormat;
}

const text: Schema = { type: 'string' };
const lines: Schema = { type: 'array', items: text };
const schema: Schema = {
  type: 'object',
  required: ['version', 'accepted'],
  additionalProperties: false,
  properties: {
    version: { const: version },
    accepted: {
      type: 'array',
      items: {
        type: 'object',
        required: ['id', 'aspect', 'before', 'after', 'reason'],
        properties: { state: text, journey: text, aspect: text, before: lines, after: lines, reason: text, id: text },
      },
    },
  },
};

export function readAccepted(file: string, { mustExist = false } = {}): AcceptedFile {
  if (!mustExist && !existsSync(file)) {
    return { file, entries: [], format: { encoding: 'utf-8', bom: false, lineEnd: '\n' } };
  }
  const json = readJsonFile(file);
  checkAgainst(schema, json);
  return { file, entries: (json.value as { accepted: AcceptedEntry[] }).accepted, format: json.source.format };
}

const keyOf = ({ state = '', journey = '', aspect, id }: AcceptedEntry): string =>
  [journey, state, aspect, id].join('\n');

export function writeAccepted({ file, entries, format }: AcceptedFile): void {
  const accepted = [...entries].sort((a, b) => byText(keyOf(a), keyOf(b)));
  writeOutput(file, encodeText(`${JSON.stringify({ version, accepted }, null, 2)}\n`, format));
}

const linesOf = (whole: string): string[] => (whole ? whole.split('\n') : []);

function entriesOf({ screens, journeys }: VerifyResult): AcceptedEntry[] {
  return [...screens, ...journeys].flatMap((walk) =>
    walk.findings
      .flatMap(({ differences }) => differences)
      .map(({ aspect, before, after, id }) => ({
        ...('state' in walk ? { state: walk.state } : { journey: walk.name }),
        aspect,
        before: linesOf(before),
        after: linesOf(after),
        reason: '',
        id,
      })),
  );
}

/** An entry for each difference of the run that the file lacks. */
export function newEntries(result: VerifyResult, entries: readonly AcceptedEntry[]): AcceptedEntry[] {
  const known = new Set(entries.map(({ id }) => id));
  return entriesOf(result).filter(({ id }) => !known.has(id) && known.add(id));
}

/** The entries that did not occur, although their state or journey was walked, or is gone from a run over all. */
export function unusedEntries(
  result: VerifyResult,
  entries: readonly AcceptedEntry[],
  { compare, isWholeApp }: { compare: readonly string[]; isWholeApp: boolean },
): AcceptedEntry[] {
  const occurred = new Set(entriesOf(result).map(({ id }) => id));
  return entries.filter(({ id, state, journey, aspect }) => {
    if (occurred.has(id) || !compare.includes(aspect)) return false;
    const walk =
      result.screens.find((one) => one.state === state) ?? result.journeys.find(({ name }) => name === journey);
    return walk ? walk.result !== 'unreached' : isWholeApp;
  });
}

function acceptAllIn<Walk extends ScreenResult | JourneyResult>(walk: Walk): Walk {
  const findings = walk.findings.map((finding) => ({
    ...finding,
    differences: finding.differences.map((difference) => ({ ...difference, accepted: true })),
  }));
  const reached = walk.reason ? 'unreached' : 'same';
  return { ...walk, findings, result: walk.result === 'different' ? reached : walk.result };
}

/** The result as the next run will give it, once its differences are in the file. */
export const withAllAccepted = (result: VerifyResult): VerifyResult => ({
  ...result,
  screens: result.screens.map(acceptAllIn),
  journeys: result.journeys.map(acceptAllIn),
});
