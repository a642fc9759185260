// Adds the types that code from JavaScript, or from a lenient TypeScript project, needs to compile under `strict`.
import { applyEdits } from '../../workspace/edits.js';
import { isFrameworkImport } from './checker.js';
import type { Checker } from './checker.js';
import { nodeOf } from './loosen.js';
import type { Repair } from './loosen.js';
import { isAnyAlready, repairsFor, repairsForTemplate } from './repairs.js';
import { ts } from './typescript.js';

/** A repair may uncover the next: a variable that turns `any` leaves its callbacks' parameters without a type. */
const mostRounds = 10;

/** After a parameter's name come its `?`, its type and the next parameter. */
const rankOf = ({ text }: Repair): number => ['?', '!', ':', ' ', ','].indexOf(text.charAt(0));

function repaired(text: string, wanted: Repair[]): string {
  // Several complaints may ask for one edit.
  const repairs = [...new Map(wanted.map((repair) => [JSON.stringify(repair), repair])).values()];
  return applyEdits(
    text,
    repairs.sort((a, b) => rankOf(a) - rankOf(b)),
  );
}

export function complaintsAbout(program: ts.Program, file: string): readonly ts.Diagnostic[] {
  const source = program.getSourceFile(file);
  const ofSyntax = program.getSyntacticDiagnostics(source);
  if (ofSyntax.length) return ofSyntax;
  return program
    .getSemanticDiagnostics(source)
    .filter((one) => one.file && !ts.findAncestor(nodeOf(one), isFrameworkImport));
}

/** One round's work on a file. Without `isFinal`, its new text has to be checked again. */
function repairOnce(
  program: ts.Program,
  source: ts.SourceFile,
): { text: string; left: ts.Diagnostic[]; isFinal: boolean } {
  const types = program.getTypeChecker();
  const wanted = complaintsAbout(program, source.fileName).map((complaint) => ({
    complaint,
    repairs: repairsFor(complaint, types),
  }));
  const forTemplate = program.getCompilerOptions().noPropertyAccessFromIndexSignature
    ? repairsForTemplate(source, types)
    : [];
  const isFinal =
    !forTemplate.length && wanted.every(({ complaint, repairs }) => !repairs.length || isAnyAlready(complaint, types));
  return {
    text: repaired(source.text, [...wanted.flatMap(({ repairs }) => repairs), ...forTemplate]),
    left: wanted.filter(({ repairs }) => !isFinal || !repairs.length).map(({ complaint }) => complaint),
    isFinal,
  };
}

/**
 * Repairs the text of each of `roots` in `files`, and gives the complaints that are left, or what the compiler threw.
 * Each round checks only the files whose types the last one changed, in one program.
 */
export function settleTypes(
  checker: Checker,
  files: Map<string, string>,
  roots: string[],
  onSettled: (count: number) => void,
): Map<string, ts.Diagnostic[] | Error> {
  const outcomes = new Map<string, ts.Diagnostic[] | Error>();
  const earlier = new Map<string, string>();

  function isSettled(program: ts.Program, file: string, round: number): boolean {
    const source = program.getSourceFile(file) as ts.SourceFile;
    if (round > 1 && program.getSyntacticDiagnostics(source).length) {
      // The last repairs are taken back, and the complaints that asked for them stand.
      files.set(file, earlier.get(file) as string);
      return true;
    }
    const { text, left, isFinal } = repairOnce(program, source);
    outcomes.set(file, left);
    if (!isFinal && round === mostRounds) return true;
    earlier.set(file, source.text);
    files.set(file, text);
    return isFinal;
  }

  for (let round = 1, open = roots; open.length; round++) {
    const program = checker.programOf(open);
    let settled = roots.length - open.length;
    open = open.filter((file) => {
      try {
        if (!isSettled(program, file, round)) return true;
      } catch (error) {
        outcomes.set(file, error as Error);
      }
      onSettled(++settled);
      return false;
    });
  }
  return outcomes;
}
