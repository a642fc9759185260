// Checks generated screens before anything is written, and leaves each one formatted or with a blocker.
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { OnProgress } from '../../progress.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { applyEdits } from '../../workspace/edits.js';
import { formatCode } from '../emit/format.js';
import { loadAngularCompiler } from './angular-compiler.js';
import type { Checker } from './checker.js';
import { componentsIn } from './infer/components.js';
import { tightenTypes } from './infer/tighten.js';
import { explainKeptNames } from './kept-names.js';
import { checkRequests } from './requests.js';
import { complaintsAbout, settleTypes } from './settle.js';
import { hasRoomForComment, isHarmless, messageOf, silence, silenceImports, untypedImportOf } from './silence.js';
import { placeInCode, placeInTemplate, quoteAt } from './subject.js';
import type { Subject } from './subject.js';
import { defaultImports, parseModule, punctuation } from './syntax.js';
import { hostIn, templateChecker } from './template.js';
import type { ts } from './typescript.js';

export interface Output {
  side: AngularSide;
  /** The text of each new file, by its absolute path. The checks change it. */
  texts: Map<string, string>;
  checker: Checker;
}

const passing = (subjects: Subject[]): Subject[] => subjects.filter(({ blockers }) => !blockers.length);

/** Runs the step for each screen that has no blocker yet. A fault of the converter's costs only that screen. */
async function forEachPassing(
  subjects: Subject[],
  step: (subject: Subject, index: number) => void | Promise<void>,
): Promise<void> {
  for (const [index, subject] of subjects.entries()) {
    try {
      if (!subject.blockers.length) await step(subject, index);
    } catch (error) {
      subject.blockers.push(diagnose('converter-failed', subject.view, String(error).split('\n')[0] as string));
    }
  }
}

/** All that needs no types. */
function checkText(
  subject: Subject,
  { side, texts, checker }: Output,
  checkTemplate: ReturnType<typeof templateChecker> | undefined,
): void {
  const { files, blockers } = subject;
  const [code, html] = [texts.get(files.component) as string, texts.get(files.template ?? '') ?? ''];
  const module = parseModule(code);
  if ('reason' in module) {
    const { reason, at } = module;
    return void blockers.push(
      diagnose('code-does-not-parse', placeInCode(subject, code, at), reason, quoteAt(code, at)),
    );
  }
  checkRequests(subject, module, side, (file) => texts.has(file));
  const selectors = subject.imports?.flatMap((one) => one.selectors ?? []);
  const faults = subject.template && checkTemplate?.(html, { ...hostIn(module, files.className ?? ''), selectors });
  for (const { reason, at } of faults ?? [])
    blockers.push(diagnose('template-does-not-compile', placeInTemplate(subject, html, at), reason, quoteAt(html, at)));
  texts.set(
    files.component,
    applyEdits(code, [...punctuation(module), ...(checker.takesDefaultImports ? defaultImports(module) : [])]),
  );
}

function block(subject: Subject, complaints: ts.Diagnostic[]): void {
  for (const complaint of complaints) {
    const [text, at] = [complaint.file?.text ?? '', complaint.start ?? 0];
    const reason = `TS${complaint.code}: ${messageOf(complaint).replace(/\.$/, '')}`;
    subject.blockers.push(diagnose('code-does-not-compile', placeInCode(subject, text, at), reason, quoteAt(text, at)));
  }
}

/** The declarations of globals are added one by one, and belong together. */
const withGlobalsJoined = (code: string): string => code.replace(/^(declare const .*\n)\n(?=declare const )/gm, '$1');

export async function checkScreens(subjects: Subject[], output: Output, onProgress: OnProgress): Promise<void> {
  const { texts, checker } = output;
  const componentsOf = (some: Subject[]): string[] => passing(some).map(({ files }) => files.component);
  const hasTemplates = subjects.some(({ template }) => template);
  const angular =
    hasTemplates || subjects.some(({ isPart }) => isPart) ? await loadAngularCompiler(output.side) : undefined;
  const checkTemplate = angular && templateChecker(angular);
  await forEachPassing(subjects, (subject, index) => {
    onProgress('Checking templates', index, subjects.length);
    checkText(subject, output, checkTemplate);
  });

  const roots = componentsOf(subjects);
  const left = settleTypes(checker, texts, roots, (count) => onProgress('Checking types', count, roots.length));
  const settled = passing(subjects).filter(({ files }) => !(left.get(files.component) instanceof Error));
  if (angular) tightenTypes(checker, texts, componentsIn(settled, texts, angular));
  const domEvents = angular ? new angular.DomElementSchemaRegistry().allKnownEventsOfElement('div') : [];
  const unsettled: Subject[] = [];
  await forEachPassing(subjects, async (subject, index) => {
    onProgress('Formatting', index, subjects.length);
    const { component, islands = '' } = subject.files;
    const complaints = left.get(component) ?? [];
    if (complaints instanceof Error) throw complaints;
    block(
      subject,
      complaints.filter((one) => !isHarmless(one)),
    );
    if (texts.has(islands)) texts.set(islands, await formatCode(texts.get(islands) as string, islands));
    const formatted = await formatCode(withGlobalsJoined(texts.get(component) as string), component);
    const text = explainKeptNames(formatted, domEvents);
    const requests = complaints.flatMap((one) => untypedImportOf(one) ?? []);
    // A directive holds for one line, the author's too, and formatting moves lines.
    const needsAnotherCheck = requests.length < complaints.length || text.includes('@ts-');
    if (needsAnotherCheck) unsettled.push(subject);
    texts.set(component, needsAnotherCheck || !requests.length ? text : silenceImports(text, requests));
  });

  if (!passing(unsettled).length) return;
  const program = checker.programOf(componentsOf(unsettled));
  await forEachPassing(unsettled, (subject) => {
    const { component } = subject.files;
    const complaints = complaintsAbout(program, component);
    block(
      subject,
      complaints.filter((one) => !isHarmless(one) || !hasRoomForComment(one)),
    );
    texts.set(component, silence(texts.get(component) as string, complaints));
  });
}
