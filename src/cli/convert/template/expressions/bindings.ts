// Whole attribute values and pairs of braces, as Angular code.
import { parseProgram, splitInterpolation } from '../../../syntax/template/index.js';
import type { Expression } from '../../../syntax/template/index.js';
import { Unsupported } from '../unsupported.js';
import { at, isPrimitive, levels, listCode, piped, stringCode } from './code.js';
import type { Code } from './code.js';
import type { Frame } from './frames.js';
import { Printer } from './printer.js';

/** Source text, and where it stands. */
export interface Source {
  value: string;
  line: number;
}

export interface Binding {
  node: Expression;
  oneTime: boolean;
}

export function parseBinding(source: string): Binding {
  const { body, oneTime } = parseProgram(source);
  if (body.length > 1) throw new Unsupported(';', 'Angular allows one expression in a binding');
  return { node: body[0] ?? { type: 'literal', value: undefined }, oneTime };
}

/** Puts code through one of the kit's pipes. */
export function through(frame: Frame, code: Code, pipe: string, ...args: Code[]): Code {
  frame.pass.declare(pipe.replace('bp', 'Bp'));
  return piped(code, pipe, ...args);
}

/** `truth` is for conditions, `exact` where undefined must not turn null, and `list` for what is looped over. */
export type Need = 'value' | 'truth' | 'exact' | 'list';

export function bindingCode(frame: Frame, { value, line }: Source, need: Need = 'value'): Code {
  const { node, oneTime } = parseBinding(value);
  const printer = new Printer(frame, line);
  if (!oneTime || node.type === 'literal') {
    return need === 'truth' ? printer.condition(node) : printer.print(node, need === 'exact');
  }
  const code = printer.print(node, true);
  const mode = node.type === 'array' || node.type === 'object' ? 'parts' : need === 'list' ? 'copy' : undefined;
  return { ...through(frame, code, 'bpOnce', ...(mode ? [stringCode(mode)] : [])), kind: code.kind };
}

export function shownCode(frame: Frame, source: Source): Code {
  const code = bindingCode(frame, source);
  return isPrimitive(code) ? code : through(frame, code, 'bpText');
}

const lineAt = ({ value, line }: Source, offset: number): number =>
  line + value.slice(0, offset).split('\n').length - 1;

/** Text with `{{ }}`, in Angular's spelling. */
export const interpolated = (frame: Frame, source: Source, escape: (text: string) => string): string =>
  splitInterpolation(source.value)
    .map(({ type, value, offset }) =>
      type === 'text' ? escape(value) : `{{ ${shownCode(frame, { value, line: lineAt(source, offset) }).text} }}`,
    )
    .join('');

/** Text with `{{ }}` as one value. With `whole`, it is null while any part is undefined, as for `ng-src`. */
export function joinedCode(frame: Frame, source: Source, whole: boolean): Code {
  const parts = splitInterpolation(source.value).map(({ type, value, offset }) => {
    if (type === 'text') return stringCode(value);
    const part = { value, line: lineAt(source, offset) };
    return whole ? bindingCode(frame, part, 'exact') : shownCode(frame, part);
  });
  const [only = stringCode('')] = parts;
  if (parts.length < 2 && only.kind === 'string' && only.sure) return only;
  if (whole) return through(frame, listCode(parts), 'bpJoin');
  if (parts.length < 2 && only.text.endsWith('| bpText')) return { ...only, kind: 'string', sure: true };
  return { text: `${listCode(parts).text}.join('')`, level: levels.postfix, kind: 'string', sure: true };
}

export interface HandlerOptions {
  /** Angular cancels an event whose handler gives `false`, and here that would show. */
  mayCancel?: boolean;
  /** Statements have run before these, so what an `@if` found may no longer hold. */
  late?: boolean;
}

export function handlerStatements(frame: Frame, { value, line }: Source, options: HandlerOptions = {}): string[] {
  const printer = new Printer(frame, line, true);
  return parseProgram(value).body.map((node, index, { length }) => {
    if (index || options.late) printer.guards = new Set();
    const code = printer.print(node);
    const isNeverFalse =
      code.returnsNothing || /(^|= )true$/.test(code.text) || (code.kind && !/^(boolean|primitive)$/.test(code.kind));
    return options.mayCancel && index === length - 1 && !isNeverFalse ? `void ${at(levels.unary, code)}` : code.text;
  });
}

/** What `ng-model` or a form's name assigns to. */
export function targetCode(frame: Frame, { value, line }: Source, form = false): string {
  const { node, oneTime } = parseBinding(value);
  if (oneTime || !['name', 'member', 'index'].includes(node.type)) {
    throw new Unsupported(value, `${value} cannot be assigned to`, 'Bind to a property');
  }
  return new Printer(frame, line, true).target(node, form);
}
