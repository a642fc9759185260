// The complaints that no repair settles: `@ts-ignore` for those that are understood, and a blocker for the others.
import { applyEdits, indentAt, lineStart } from '../../workspace/edits.js';
import { kindOf } from './error-numbers.js';
import { nodeOf } from './loosen.js';
import { noTypes } from './no-types.js';
import { ts } from './typescript.js';

/** Its first line. A module in it, as in `import("/home/app/rows")`, loses the folders of this machine. */
export function messageOf({ messageText }: ts.Diagnostic): string {
  const [line = ''] = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n');
  return line.replace(/"(?:[A-Z]:)?\/(?:[^"]*\/node_modules\/|[^"]*\/)?(?=[^"]+")/gi, '"');
}

function requestAround(node: ts.Node): string | undefined {
  const specifier = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
  return specifier && (specifier as ts.StringLiteral).text;
}

/** Whether the code builds, and runs as it was written, if the complaint is ignored. */
export function isHarmless(complaint: ts.Diagnostic): boolean {
  const kind = kindOf(complaint);
  if (kind === 'missingExport') return /^[^.]/.test(requestAround(nodeOf(complaint)) ?? '');
  if (kind === 'repeatedName') return !ts.isClassElement(nodeOf(complaint).parent);
  // A type that is imported as a value stays in the JavaScript, and a directive cannot hide another.
  return !!kind && kind !== 'typeImportedAsValue' && kind !== 'unmetExpectation';
}

/** The request of an import that has no types, if that is the complaint. */
export const untypedImportOf = (complaint: ts.Diagnostic): string | undefined =>
  kindOf(complaint) === 'untypedModule' ? requestAround(nodeOf(complaint)) : undefined;

/** Whether a comment above its line would be one, and not a part of a text that spans lines. */
export function hasRoomForComment({ file, start = 0 }: ts.Diagnostic): boolean {
  const at = lineStart((file as ts.SourceFile).text, start);
  const node = nodeOf({ file, start: at, length: 1 });
  const isText = ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node);
  return !isText || node.getStart() >= at;
}

function withComments(text: string, reasons: [at: number, reason: string][]): string {
  const byLine = new Map(reasons.map(([at, reason]) => [lineStart(text, at), reason]));
  return applyEdits(
    text,
    [...byLine].map(([at, reason]) => ({ start: at, end: at, text: `${indentAt(text, at)}// @ts-ignore ${reason}\n` })),
  );
}

export const silence = (text: string, complaints: readonly ts.Diagnostic[]): string =>
  withComments(
    text,
    complaints.map((one) => [one.start ?? 0, kindOf(one) === 'untypedModule' ? noTypes : messageOf(one)]),
  );

/** The commonest complaint by far. It is found again in formatted text without another check of types. */
export function silenceImports(text: string, requests: string[]): string {
  const { statements } = ts.createSourceFile('screen.ts', text, ts.ScriptTarget.Latest);
  const specifiers = statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier as ts.StringLiteral);
  return withComments(
    text,
    specifiers.filter((one) => requests.includes(one.text)).map(({ end }) => [end, noTypes]),
  );
}
