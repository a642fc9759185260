import type { Node } from '@babel/types';
import { scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';

/** The comments at the top of a file, if they state a copyright or a licence. */
export function licenceOf({ ast, text }: Script): string {
  let [end, isLicence] = [0, false];
  for (const comment of ast.comments ?? []) {
    const gap = text.slice(end, comment.start);
    if (gap.trim() || (isLicence && (comment.type === 'CommentBlock' || /\n\s*\n/.test(gap)))) break;
    isLicence ||= /copyright|licen[sc]e|\(c\)|©/i.test(comment.value);
    end = comment.end ?? 0;
  }
  return isLicence ? text.slice(0, end).trim() : '';
}

/** A new file's text, under the licence of the file that its code came from. */
export function withLicence(text: string, code: Node | undefined): string {
  const licence = code && licenceOf(scriptOf(code));
  // It may stand right above the code, and so have come along with it.
  return licence ? `${licence}\n${text.replace(licence, '')}` : text;
}
