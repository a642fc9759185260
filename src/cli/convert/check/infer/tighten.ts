// Replaces a component's `any`s with inferred types. One stays only if the class and its template both compile with it.
import { applyEdits } from '../../../workspace/edits.js';
import type { Edit } from '../../../workspace/edits.js';
import type { Checker } from '../checker.js';
import { kindOf } from '../error-numbers.js';
import { insertAt, nodeOf } from '../loosen.js';
import { repairsFor } from '../repairs.js';
import { complaintsAbout } from '../settle.js';
import { ts } from '../typescript.js';
import { suspectsAround } from './blame.js';
import { anchorOf, candidatesIn } from './candidates.js';
import type { Candidate } from './candidates.js';
import { standInDeclarations } from './template-code.js';

export interface Component {
  file: string;
  className: string;
  /** Its template, as `templateAsMethod` gives it. */
  method: string;
  /** Other templates bind its inputs. */
  isPart: boolean;
}

/** Up to this round a complaint costs only the nearest type, and from then on all that it may come from. */
const patientRounds = 5;
const mostRounds = 8;

/** TypeScript's complaints that a value may be missing. The code took it to be there, which `!` says. */
const mayBeMissing = new Set([2531, 2532, 2533, 2721, 2722, 18047, 18048, 18049]);

const keyOf = (complaint: ts.Diagnostic): string =>
  `${ts.flattenDiagnosticMessageText(complaint.messageText, ' ')} ${nodeOf(complaint).getText().slice(0, 20)}`;

/** The search for one file's types. Every offset that it keeps is one in `base`, the text with the template in it. */
class Search {
  readonly base: string;
  private readonly classEnd: number;
  private candidates: Candidate[] = [];
  /** What was wrong before. */
  private known: Set<string> | undefined;
  private edits: Edit[] = [];

  constructor(
    private readonly component: Component,
    private readonly original: string,
  ) {
    const { statements } = ts.createSourceFile(component.file, original, ts.ScriptTarget.Latest);
    const declared = statements.find((one) => ts.isClassDeclaration(one) && one.name?.text === component.className);
    this.classEnd = (declared as ts.Node).end - 1;
    this.base = applyEdits(original, [insertAt(this.classEnd, component.method)]) + standInDeclarations;
  }

  get text(): string {
    return applyEdits(this.base, this.edits);
  }

  get result(): string {
    const { length } = this.component.method;
    const back = (at: number): number => (at > this.classEnd ? at - length : at);
    return applyEdits(
      this.original,
      this.edits.map(({ start, end, text }) => ({ start: back(start), end: back(end), text })),
    );
  }

  /** Answers whether `text`, which the program has, is good. Otherwise `text` is the next to try. */
  step(program: ts.Program, isPatient: boolean): boolean {
    const { file, isPart } = this.component;
    const checker = program.getTypeChecker();
    const complaints = complaintsAbout(program, file);
    if (this.known) {
      const fresh = complaints.filter((one) => !this.known?.has(keyOf(one)));
      if (!fresh.length) return true;
      const failed = new Set(fresh.flatMap((one) => this.answer(one, checker, isPatient)));
      for (const { attempts } of failed) attempts.shift();
    } else {
      this.known = new Set(complaints.map(keyOf));
      const source = program.getSourceFile(file) as ts.SourceFile;
      if (program.getSyntacticDiagnostics(source).length) return true;
      this.candidates = candidatesIn(source, checker, isPart).filter(({ anchor }) => this.isOriginal(anchor));
    }
    this.candidates = this.candidates.filter(({ attempts }) => attempts.length);
    const edits = this.candidates.flatMap(({ attempts }) => attempts[0] ?? []);
    this.edits = [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()].sort(
      (one, other) => one.start - other.start || one.end - other.end,
    );
    return !this.edits.length;
  }

  private isOriginal(at: number): boolean {
    const { length } = this.component.method;
    return at < this.classEnd || (at >= this.classEnd + length && at < this.original.length + length);
  }

  private inBase(at: number): number {
    let shift = 0;
    for (const { start, end, text } of this.edits) {
      if (start + shift + text.length > at) break;
      shift += text.length - (end - start);
    }
    return at - shift;
  }

  /** Gives the candidates that must try their next type, which are none if a small repair will do. */
  private answer(complaint: ts.Diagnostic, checker: ts.TypeChecker, isPatient: boolean): Candidate[] {
    const node = nodeOf(complaint);
    const candidateAt = (declaration: ts.Node): Candidate[] => {
      const anchor = anchorOf(declaration);
      return this.candidates.filter((one) => anchor !== undefined && one.anchor === this.inBase(anchor));
    };
    for (const suspects of suspectsAround(node, checker)) {
      const blamed = suspects.flatMap(candidateAt);
      if (!blamed.length) continue;
      if (!isPatient) return blamed;
      const repairs =
        mayBeMissing.has(complaint.code) && !ts.isOptionalChain(node)
          ? [insertAt(node.end, '!')]
          : kindOf(complaint) === 'missingReturn'
            ? repairsFor(complaint, checker)
            : [];
      const edits = repairs.map(({ start, text }) => insertAt(this.inBase(start), text));
      const isNew = (edit: Edit): boolean =>
        !this.edits.some((one) => one.start === edit.start && one.text === edit.text);
      if (!edits.length || !edits.every((edit) => this.isOriginal(edit.start) && isNew(edit)))
        return blamed.slice(0, 1);
      blamed[0]?.attempts[0]?.push(...edits);
      return [];
    }
    return this.candidates;
  }
}

/** Changes the text of each component in `files`. One whose search does not end stays as it is. */
export function tightenTypes(checker: Checker, files: Map<string, string>, components: Component[]): void {
  const results = new Map(components.map(({ file }) => [file, files.get(file) as string]));
  let open = components.map((one) => ({ file: one.file, search: new Search(one, results.get(one.file) as string) }));
  for (let round = 0; open.length && round <= mostRounds; round++) {
    for (const { file, search } of open) files.set(file, search.text);
    const program = checker.programOf(open.map(({ file }) => file));
    open = open.filter(({ file, search }) => {
      if (!search.step(program, round <= patientRounds)) return true;
      results.set(file, search.result);
      return false;
    });
  }
  for (const [file, text] of results) files.set(file, text);
}
