// The edits of the legacy code: a moved service leaves a factory that asks Angular for it.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { isTypeScript } from '../../setup/angular-side.js';
import { quoteOf } from '../../setup/module-edits.js';
import { scriptOf, textOf } from '../../syntax/script.js';
import type { Call } from '../../syntax/script.js';
import { parentOf } from '../../syntax/tree.js';
import { isMemberAccess } from '../../syntax/variables.js';
import { afterRemark, lineStart } from '../../workspace/edits.js';
import type { Edit } from '../../workspace/edits.js';
import { quoted } from '../../workspace/paths.js';
import { hasEffects } from '../analyse/dead-code.js';
import type { ServiceSource } from '../read/services.js';
import { licenceOf } from './licence.js';

const replacing = ({ start, end }: Node, text: string): Edit => ({ start: start ?? 0, end: end ?? 0, text });

/** Takes a statement out, with its lines and the comments right above it. */
export function withoutStatement(statement: Node): Edit {
  const script = scriptOf(statement);
  const { text, ast } = script;
  const startsLine = (at: number): boolean => !text.slice(lineStart(text, at), at).trim();
  const licence = licenceOf(script);
  const top = licence ? text.indexOf(licence) + licence.length : 0;
  let start = statement.start ?? 0;
  for (const { start: from = 0, end = 0 } of [...(ast.comments ?? [])].reverse()) {
    if (end <= start && from >= top && startsLine(from) && /^[ \t]*\r?\n?[ \t]*$/.test(text.slice(end, start)))
      start = from;
  }
  const end = afterRemark(text, statement.end ?? 0);
  const lineEnd = /^\r?\n/.exec(text.slice(end))?.[0];
  if (!startsLine(start) || !lineEnd) return { start, end: statement.end ?? 0, text: '' };
  const blankAbove = /(?<=\n)[ \t]*\r?\n$/.exec(
    text.slice(Math.max(0, lineStart(text, start) - 40), lineStart(text, start)),
  );
  return { start: lineStart(text, start) - (blankAbove?.[0].length ?? 0), end: end + lineEnd.length, text: '' };
}

/** A decorator is a part of its service's token now. */
function withoutCall(call: Call): Edit {
  const statement = parentOf(call) as Node;
  const object = isMemberAccess(call.callee) ? call.callee.object : call.callee;
  if (
    statement.type === 'ExpressionStatement' &&
    object.type === 'Identifier' &&
    parentOf(statement)?.type === 'BlockStatement'
  )
    return withoutStatement(statement);
  return { start: object.end ?? 0, end: call.end ?? 0, text: '' };
}

export function standInFor(app: App, { kind, name, call, recipe }: ServiceSource): Edit[] {
  if (kind === 'decorator') return [withoutCall(call as Call)];
  const { text, file } = scriptOf(call);
  const quote = (value: string): string => quoted(value, quoteOf(text));
  const type = isTypeScript(file) ? ': { service(name: string): any }' : '';
  const factory = `[${quote('bpAngular')}, function (bpAngular${type}) { return bpAngular.service(${quote(name)}); }]`;
  const given = recipe as Node;
  const { callee } = call as Call;
  const method = kind !== 'interceptor' && isMemberAccess(callee) ? callee.property : undefined;
  return [
    ...(method ? [replacing(method, method.type === 'Identifier' ? 'factory' : quote('factory'))] : []),
    replacing(given, hasEffects(app, given) ? `(${textOf(given)}, ${factory})` : factory),
  ];
}
