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
