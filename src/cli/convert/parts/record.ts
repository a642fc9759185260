// The file by which later runs find the twins that earlier ones wrote, whatever a maintainer has made of them since.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AngularSide } from '../../setup/angular-side.js';
import { UserError } from '../../user-error.js';
import type { FileChange } from '../../workspace/changes.js';
import { byText } from '../../workspace/lines.js';
import type { Place } from '../../workspace/lines.js';
import { shown, slashed } from '../../workspace/paths.js';
import { readTextFile } from '../../workspace/text-file.js';
import type { PartName, Twin } from '../libraries/twin.js';

const version = 1;

/** What its files do not tell of a twin. */
export interface WrittenPart extends PartName {
  kind: string;
  place: Place;
  twin: Twin;
  /** When it was written. */
  elements: { angular: number; all: number };
}

export const recordFileOf = ({ entry }: AngularSide): string => path.join(path.dirname(entry), 'parts.json');

function withPaths(part: WrittenPart, change: (file: string) => string): WrittenPart {
  const { usedAs, name, kind, place, twin, elements } = part;
  const { file, line } = place;
  return { usedAs, name, kind, place: { file, line }, twin: { ...twin, from: change(twin.from) }, elements };
}

function isPart(value: unknown): value is WrittenPart {
  const { usedAs, name, kind, place, twin, elements } = (value ?? {}) as Partial<WrittenPart>;
  return (
    Array.isArray(twin?.bindings) &&
    [usedAs, name, kind, place?.file, twin?.className, twin?.from].every((text) => typeof text === 'string') &&
    [elements?.angular, elements?.all].every(Number.isInteger)
  );
}

/** A twin whose file has been deleted is left out, and so is written anew. */
export function readRecord(side: AngularSide): WrittenPart[] {
  const file = recordFileOf(side);
  if (!existsSync(file)) return [];
  const refuse = (cause: string, remedy = 'Restore it from version control'): UserError =>
    new UserError(`read ${shown(file)}`, cause, remedy);
  let record: { version?: unknown; parts?: unknown } | null;
  try {
    record = JSON.parse(readTextFile(file).text) as typeof record;
  } catch {
    throw refuse('it cannot be read as JSON');
  }
  if (typeof record?.version === 'number' && record.version > version)
    throw refuse(`it has format ${record.version}, and this Borderpost knows ${version}`, 'Upgrade Borderpost');
  if (record?.version !== version || !Array.isArray(record.parts) || !record.parts.every(isPart))
    throw refuse('it is no list of converted parts');
  return record.parts
    .map((part) => withPaths(part, (one) => path.resolve(path.dirname(file), one)))
    .filter(({ twin }) => existsSync(twin.from));
}

/** Each part has a line of its own, in a fixed order, so that two branches seldom conflict. */
export function recordWith(side: AngularSide, added: WrittenPart[]): FileChange[] {
  if (!added.length) return [];
  const file = recordFileOf(side);
  const lines = [...readRecord(side), ...added]
    .map((part) => withPaths(part, (one) => slashed(path.relative(path.dirname(file), one))))
    .map((part) => `    ${JSON.stringify(part)}`)
    .sort(byText);
  const text = `{\n  "version": ${version},\n  "parts": [\n${lines.join(',\n')}\n  ]\n}\n`;
  return [{ file, before: existsSync(file) ? readTextFile(file) : undefined, text }];
}
