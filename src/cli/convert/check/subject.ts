// A screen that is being checked, and the way back from its new text to the app's source.
import type { Node } from '@babel/types';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { placeOf, scriptOf, textOf } from '../../syntax/script.js';
import { lineStart } from '../../workspace/edits.js';
import type { Place } from '../../workspace/lines.js';
import type { ScreenFiles } from '../emit/naming.js';
import type { NgImport } from '../lower/tree.js';

export interface Subject {
  /** Code with no template, such as a service, has only `component`. */
  files: Pick<ScreenFiles, 'component'> & Partial<ScreenFiles>;
  /** The legacy code that it was made from, the controller first. */
  code: Node[];
  template?: Place & { text: string };
  /** What its template imports. */
  imports?: NgImport[];
  /** Other templates bind its inputs. */
  isPart?: boolean;
  /** The root of its template has become its host, with its bindings. */
  bindsHost?: boolean;
  view: Place;
  /** The checks add to these two. */
  blockers: Diagnostic[];
  warnings: Diagnostic[];
}

const longestQuote = 80;

/** The line around an offset, or as much of it as a message can hold. */
export function quoteAt(text: string, at: number): string {
  const start = Math.max(lineStart(text, at), at - longestQuote / 2);
  return (text.slice(start, start + longestQuote).split('\n')[0] as string).trim();
}

/** What to look for in the source: the line from that offset on, and then ever less of it, down to its first word. */
function cluesAt(text: string, at: number): string[] {
  const rest = text.slice(at, at + longestQuote).split('\n')[0] as string;
  return [...rest.matchAll(/[\w$]+/g)].map((word) => rest.slice(0, word.index + word[0].length)).reverse();
}

/** Statements are moved nearly as they were written, so the longest match of their text gives the line. */
export function placeInCode({ code, view }: Subject, text: string, at: number): Place {
  for (const clue of cluesAt(text, at)) {
    const node = code.find((one) => textOf(one).includes(clue));
    if (!node) continue;
    const { file, lineAt } = scriptOf(node);
    return { file, line: lineAt((node.start ?? 0) + textOf(node).indexOf(clue)) };
  }
  return code[0] ? placeOf(code[0]) : view;
}

export function placeInTemplate({ template, view }: Subject, text: string, at: number): Place {
  if (!template) return view;
  const clue = cluesAt(text, at).find((one) => template.text.includes(one));
  const above = clue ? template.text.slice(0, template.text.indexOf(clue)) : '';
  return { file: template.file, line: template.line + above.split('\n').length - 1 };
}
