import type { Comment, Node } from '@babel/types';
import { scriptOf } from '../../../syntax/script.js';
import { parentOf } from '../../../syntax/tree.js';

/** The statement or class member that a step is, or is a part of. */
function lineOwner(node: Node): Node {
  const parent = parentOf(node);
  const isFirstOf = parent?.type === 'VariableDeclaration' && parent.declarations[0] === node;
  return parent && (isFirstOf || parent.type.startsWith('Export')) ? lineOwner(parent) : node;
}

/** Drops the annotations that were meant for AngularJS's and Closure's build steps. */
function withoutAnnotations(comment: string): string {
  const text = comment
    .replace(/@(export|private|const|type)\b *(\{(?:[^{}]|\{[^{}]*\})*\})?|@(ngInject|final|constructor)\b/g, '')
    .replace(/(\n *\* *)+(?=\n *\*\/)/g, '');
  return text === comment || /[\p{L}\d]/u.test(text) ? text : '';
}

export interface Comments {
  before: string;
  after: string;
  /** A blank line stood above it. */
  isApart: boolean;
}

/** The comments directly above a statement or member, and the one at the end of its line. */
export function commentsAround(node: Node): Comments {
  const { text, ast } = scriptOf(node);
  const comments = ast.comments ?? [];
  const textOf = (comment: Comment): string => withoutAnnotations(text.slice(comment.start, comment.end));
  const above: string[] = [];
  let start = lineOwner(node).start ?? 0;
  for (const comment of comments.filter(({ end = 0 }) => end <= start).reverse()) {
    const startsLine = !text.slice(text.lastIndexOf('\n', comment.start) + 1, comment.start).trim();
    if (!startsLine || text.slice(comment.end, start).trim()) break;
    above.unshift(textOf(comment));
    start = comment.start ?? 0;
  }
  const next = comments.find((comment) => (comment.start ?? 0) >= (node.end ?? 0));
  const after = next && /^[ \t;,]*$/.test(text.slice(node.end ?? 0, next.start)) ? ` ${textOf(next)}` : '';
  const before = above
    .filter(Boolean)
    .map((comment) => `${comment}\n`)
    .join('');
  return { before, after, isApart: /\n[ \t\r]*\n\s*$/.test(text.slice(Math.max(0, start - 200), start)) };
}

export function withComments(node: Node | undefined, code: string): string {
  const { before = '', after = '' } = node ? commentsAround(node) : {};
  return before + code + after;
}
