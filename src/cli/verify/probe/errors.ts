import type { CDPSession } from 'playwright-core';

/** A value in the page, as the browser describes it. */
interface RemoteValue {
  type: string;
  subtype?: string;
  value?: unknown;
  description?: string;
}

const UNHANDLED = 'Unhandled failure';
/** What AngularJS, Angular and zone.js put before a failure that nobody caught. */
const UNHANDLED_PREFIX =
  /^(Possibly unhandled rejection|Unhandled Promise rejection|ERROR$|(Error: )?Uncaught \(in promise\))/;
/** The engine words these with the names of variables, which a build changes. */
const ENGINE_ERROR = /^(Type|Reference|Range|Syntax|URI)Error\b/;

const textOf = ({ type, value, description }: RemoteValue): string =>
  type === 'object' ? (description ?? 'null') : String(value ?? description);

function kindOfError(text: string): string {
  const [line = ''] = text.replace(/^Error: Uncaught \(in promise\): (?=\w*Error\b)/, '').split('\n');
  if (UNHANDLED_PREFIX.test(line)) return UNHANDLED;
  // As in `Error: [$injector:unpr] …` and `_RuntimeError: NG0201: …`, whose rest depends on the build.
  const code = /^\w*Error: (\[[$\w]+:\w+\]|NG\d+)/.exec(line)?.[1];
  return ENGINE_ERROR.exec(line)?.[0] ?? (code ? `Error: ${code}` : line.replace(/^[\w$]+: /, 'Error: '));
}

function kindOfLog(values: RemoteValue[]): string {
  const error = values.find((value) => value.subtype === 'error' || /^\w*Error\b.*\n\s+at /s.test(textOf(value)));
  if (error) return kindOfError(textOf(error));
  const texts = values.map((value) => (value.type === 'object' ? '{…}' : textOf(value)));
  // AngularJS logs a thrown object bare, where Angular puts `ERROR` before it.
  if (texts[0] === '{…}' || UNHANDLED_PREFIX.test(texts[0] ?? '')) return UNHANDLED;
  return `console.error: ${texts
    .join(' ')
    .split('\n')[0]
    ?.replace(/\(Transition#\d+|Rejection\(\$id: \d+/g, '(')}`;
}

/** Returns a function that takes the kinds of error since its last call. Each comes once, as a digest repeats them. */
export function watchErrors(session: CDPSession): () => string[] {
  let errors: { kind: string; id?: number }[] = [];
  session.on('Runtime.consoleAPICalled', ({ type, args }) => {
    if (type === 'error') errors.push({ kind: kindOfLog(args) });
  });
  session.on('Runtime.exceptionThrown', ({ exceptionDetails: { exception, exceptionId } }) => {
    errors.push({ kind: exception?.subtype === 'error' ? kindOfError(textOf(exception)) : UNHANDLED, id: exceptionId });
  });
  // A rejection that got its handler late.
  session.on('Runtime.exceptionRevoked', ({ exceptionId }) => (errors = errors.filter(({ id }) => id !== exceptionId)));
  return () => [...new Set(errors.splice(0).map(({ kind }) => kind))].sort();
}
