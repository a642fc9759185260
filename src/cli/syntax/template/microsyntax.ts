// The attribute values that are more than an expression. Their parts are source text, for `parseProgram`.
import { NgSyntaxError } from './syntax-error.js';

/** `item in collection`, or `(key, item) in collection`. */
export interface Loop {
  item: string;
  key?: string;
  collection: string;
  trackBy?: string;
}

export interface Repeat extends Loop {
  /** The name after `as`, under which the scope gets the filtered collection. */
  alias?: string;
}

export interface Options extends Loop {
  label: string;
  /** What the model gets, where `select as label` names it. */
  select?: string;
  groupBy?: string;
  disableWhen?: string;
}

export interface StateLink {
  /** Empty where the link stays in the current state and changes only params. */
  state: string;
  params?: string;
}

/** Splits at the first `keyword` that has white space on both sides. */
function cut(text: string, keyword: string): [before: string, after?: string] {
  const match = new RegExp(`\\s+${keyword.replaceAll(' ', '\\s+')}\\s+`).exec(text);
  return match ? [text.slice(0, match.index), text.slice(match.index + match[0].length)] : [text];
}

function variablesOf(text: string): Pick<Loop, 'item' | 'key'> | undefined {
  const [, only, key, item] = /^(?:([$\w]+)|\(\s*([$\w]+)\s*,\s*([$\w]+)\s*\))$/.exec(text) ?? [];
  return only ? { item: only } : item ? { key, item } : undefined;
}

export function parseRepeat(source: string): Repeat {
  const [head, tail] = cut(source.trim(), 'in');
  const variables = variablesOf(head);
  if (!variables || !tail) throw new NgSyntaxError(source, "expected 'item in collection'");
  const [aliased, trackBy] = cut(tail, 'track by');
  const [collection, alias] = cut(aliased, 'as');
  if (alias && !/^[$A-Za-z_][$\w]*$/.test(alias)) throw new NgSyntaxError(source, `${alias} is not a name`);
  return { ...variables, collection, alias, trackBy };
}

export function parseOptions(source: string): Options {
  const [shown, loop = ''] = cut(source.trim(), 'for(?=\\s+(?:[$\\w]+|\\([^)]*\\))\\s+in\\s)');
  const [head, tail] = cut(loop, 'in');
  const variables = variablesOf(head);
  if (!variables || !tail) throw new NgSyntaxError(source, "expected 'label for item in collection'");
  const [collection, trackBy] = cut(tail, 'track by');
  const [grouped, disableWhen] = cut(shown, 'disable when');
  const [labelled, groupBy] = cut(grouped, 'group by');
  const [first, second] = cut(labelled, 'as');
  const select = second === undefined ? undefined : first;
  return { ...variables, collection, trackBy, label: second ?? first, select, groupBy, disableWhen };
}

/** Reads `ui-sref`: `state`, `state({ id: 1 })` or `{ id: 1 }`. */
export function parseStateLink(source: string): StateLink {
  const text = source.trim();
  if (/^\{[^}]*\}$/.test(text)) return { state: '', params: text };
  const match = /^([^(]*?)\s*(?:\(([^]*)\))?$/.exec(text);
  if (!match) throw new NgSyntaxError(source, "expected 'state' or 'state({ params })'");
  return { state: match[1] ?? '', params: match[2]?.trim() || undefined };
}
