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

/**
 * Repairs the text of each of `roots` in `files`, and gives the complaints that are left. Each round checks only the
 * files whose types the last one changed, in one program.
 */
export function settleTypes(
  checker: Checker,
  files: Map<string, string>,
  roots: string[],
  onSettled: (count: number) => void,
): Map<string, readonly ts.Diagnostic[]> {
  const left = new Map<string, readonly ts.Diagnostic[]>();
  const earlier = new Map<string, string>();
  for (let round = 1, open = roots; open.length; round++) {
    const program = checker.programOf(open);
    const types = program.getTypeChecker();
    let settled = roots.length - open.length;
    open = open.filter((file) => {
      onSettled(settled);
      const source = program.getSourceFile(file) as ts.SourceFile;
      if (round > 1 && program.getSyntacticDiagnostics(source).length) {
        // The last repairs are taken back, and the complaints that asked for them stand.
        files.set(file, earlier.get(file) as string);
        return false;
      }
      const complaints = complaintsAbout(program, file);
      const wanted = complaints.map((complaint) => ({ complaint, repairs: repairsFor(complaint, types) }));
      const forTemplate = checker.options.noPropertyAccessFromIndexSignature ? repairsForTemplate(source, types) : [];
      const text = repaired(source.text, [...wanted.flatMap(({ repairs }) => repairs), ...forTemplate]);
      const keepsTypes =
        !forTemplate.length &&
        wanted.every(({ complaint, repairs }) => !repairs.length || isAnyAlready(complaint, types));
      const goesOn = !keepsTypes && text !== source.text && round < mostRounds;
      if (goesOn || keepsTypes) files.set(file, text);
      earlier.set(file, source.text);
      left.set(
        file,
        keepsTypes ? wanted.filter(({ repairs }) => !repairs.length).map(({ complaint }) => complaint) : complaints,
      );
      if (!goesOn) settled++;
      return goesOn;
    });
  }
  return left;
}
