import { findNodeAtLocation, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { lineFinder } from '../workspace/lines.js';
import { readTextFile } from '../workspace/text-file.js';
import type { TextFile } from '../workspace/text-file.js';
import { UserError } from '../user-error.js';

export type KeyPath = readonly (string | number)[];

export interface JsonFile {
  value: unknown;
  source: TextFile;
  /** An error that names the file, the line and the key. The reason continues a sentence that starts with the key. */
  errorAt(keys: KeyPath, reason: string, remedy: string): UserError;
}

/** `verify.journeys[0].name`, or `verify.params["shop.item"]`. */
function nameOf(keys: KeyPath): string {
  const parts = keys.map((key) => (/^[a-z_$][\w$]*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`));
  return parts.join('').replace(/^\./, '') || 'the file';
}

/** `JSON.parse` would keep the last of the two, and lose the other in silence. */
function repeatedKeyIn({ type, children = [] }: Node): Node | undefined {
  const seen = new Set<unknown>();
  for (const child of children) {
    const key = type === 'object' ? child.children?.[0] : undefined;
    const repeated = key && seen.has(key.value) ? key : repeatedKeyIn(child);
    if (repeated) return repeated;
    seen.add(key?.value);
  }
  return undefined;
}

/** Reads JSON that a person edits, in any encoding and with any line ends. */
export function readJsonFile(file: string): JsonFile {
  const source = readTextFile(file);
  const lineAt = lineFinder(source.text);
  const errorOnLine = (offset: number, reason: string, remedy: string): UserError =>
    new UserError(`read ${file}:${lineAt(offset)}`, reason, remedy);

  const mistakes: ParseError[] = [];
  const tree = parseTree(source.text, mistakes, { disallowComments: true });
  const [mistake] = mistakes;
  if (mistake || !tree) {
    const code = mistake ? printParseErrorCode(mistake.error) : 'ValueExpected';
    const reason = `it is not JSON (${code.replace(/\B[A-Z]/g, ' $&').toLowerCase()})`;
    const remedy = 'Correct it: JSON takes double quotes, no comments, and no comma after a last item';
    throw errorOnLine(mistake?.offset ?? 0, reason, remedy);
  }
  const repeated = repeatedKeyIn(tree);
  if (repeated) throw errorOnLine(repeated.offset, `the key "${repeated.value}" is there twice`, 'Merge the two');

  return {
    value: JSON.parse(source.text),
    source,
    errorAt: (keys, reason, remedy) =>
      errorOnLine(findNodeAtLocation(tree, [...keys])?.offset ?? 0, `${nameOf(keys)} ${reason}`, remedy),
  };
}
