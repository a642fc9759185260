// Adds the types that code from JavaScript, or from a lenient TypeScript project, needs to compile under `strict`.
import ts from 'typescript';
import { formatCode } from '../emit/format.js';
import { isFrameworkImport } from './checker.js';
import type { Checker } from './checker.js';
import { nodeOf, repairsFor } from './repairs.js';
import type { Edit } from './repairs.js';

/** A repair may uncover the next: a variable that turns `any` leaves its callbacks' parameters without a type. */
const mostRounds = 10;

function applyEdits(text: string, wanted: Edit[]): string {
  // Several complaints may ask for one edit.
  const edits = [...new Map(wanted.map((edit) => [JSON.stringify(edit), edit])).values()];
  // After a parameter's name come its `?`, its type and the next parameter.
  const rank = ({ text }: Edit): number => ['?', ':', ' ', ','].indexOf(text.charAt(0));
  edits.sort((a, b) => a.start - b.start || rank(a) - rank(b));
  let result = '';
  let at = 0;
  for (const edit of edits) {
    // A type that is replaced takes those inside it along.
    if (edit.start < at) continue;
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

const parses = (text: string): boolean => !ts.transpileModule(text, { reportDiagnostics: true }).diagnostics?.length;

function complaintsAbout(program: ts.Program, file: string): ts.Diagnostic[] {
  const source = program.getSourceFile(file);
  return program
    .getSemanticDiagnostics(source)
    .filter((one) => one.file && !ts.findAncestor(nodeOf(one), isFrameworkImport));
}

function silence(text: string, complaints: ts.Diagnostic[]): string {
  const edits = complaints.map(({ start = 0, code, messageText }): Edit => {
    const at = text.lastIndexOf('\n', start) + 1;
    const reason =
      code === 7016 || code === 2307
        ? 'The module has no types.'
        : ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0];
    return { start: at, end: at, text: `${/^ */.exec(text.slice(at))?.[0]}// @ts-ignore ${reason}\n` };
  });
  return applyEdits(text, [...new Map(edits.map((edit) => [edit.start, edit])).values()]);
}

/** Changes and formats the text of each of `roots` in `files`. */
export async function settleTypes(checker: Checker, files: Map<string, string>, roots: string[]): Promise<void> {
  const textOf = (file: string): string => files.get(file) as string;
  const unsettled = new Set<string>();
  for (let round = 1, open = roots; open.length; round++) {
    const program = checker.programOf(open);
    open = open.filter((file) => {
      const complaints = complaintsAbout(program, file);
      const text = applyEdits(
        textOf(file),
        complaints.flatMap((one) => repairsFor(one, program.getTypeChecker())),
      );
      const goesOn = text !== textOf(file) && round < mostRounds && parses(text);
      if (goesOn) files.set(file, text);
      else if (complaints.length) unsettled.add(file);
      return goesOn;
    });
  }
  for (const file of roots)
    files.set(file, await formatCode(textOf(file).replace(/(declare const .*\n)\n(?=declare const )/g, '$1'), file));
  // Last of all, since such a comment holds for one line and formatting moves lines.
  const program = unsettled.size ? checker.programOf([...unsettled]) : undefined;
  for (const file of unsettled) files.set(file, silence(textOf(file), complaintsAbout(program as ts.Program, file)));
}
