/** How tightly a piece of code binds. `??` counts as a conditional, so that it never mixes with `&&` unbracketed. */
export const levels = { pipe: 0, conditional: 1, binary: 2, unary: 8, postfix: 9 } as const;

export type Kind = 'string' | 'number' | 'boolean' | 'primitive' | 'array' | 'object' | 'method';

/** An Angular expression, and what is known of its value. */
export interface Code {
  text: string;
  level: number;
  kind?: Kind;
  /** It is never null or undefined. */
  sure?: boolean;
  /** For a literal list of strings or of numbers, which of the two. */
  items?: 'string' | 'number';
  /** TypeScript knows its type, although that is of no one kind. */
  typed?: boolean;
  /** A loop's item. */
  row?: boolean;
  /** A method that never returns a value. */
  returnsNothing?: boolean;
}

export const atom = (text: string, facts: Partial<Code> = {}): Code => ({ ...facts, text, level: levels.postfix });

/** The code's text, in brackets if it binds less tightly than `level`. */
export const at = (level: number, code: Code): string => (code.level < level ? `(${code.text})` : code.text);

/** Angular's type check loses the brackets of `$any(a === b)`. */
export const untyped = (code: Code): Code =>
  atom(code.level < levels.unary ? `$any([${code.text}])[0]` : `$any(${code.text})`, { ...code, typed: false });

export const isMissing = ({ text }: Code): boolean => text === 'null' || text === 'undefined';

export const isTyped = (code: Code): boolean =>
  !!code.typed || isMissing(code) || (!!code.sure && !!code.kind && code.kind !== 'primitive');

export const isPrimitive = ({ kind }: Code): boolean =>
  kind === 'string' || kind === 'number' || kind === 'boolean' || kind === 'primitive';

export const isIdentifier = (text: string): boolean => /^[$A-Za-z_][$\w]*$/.test(text);

/** Names that AngularJS allows and Angular reserves. */
export const keywords: ReadonlySet<string> = new Set('as else if in instanceof let typeof var void'.split(' '));

const shortEscapes: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A string literal that means the same in text, in an attribute and in a block's brackets. */
export function stringCode(value: string): Code {
  const escape = (found: string): string =>
    // Angular looks for `//` comments with no regard to escaped quotes.
    found === "'" && !value.includes('//')
      ? "\\'"
      : (shortEscapes[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const text = value.replace(/[\\'"\n\r\t\u00a0]|<(?=[a-z/!?])|&(?=#|\w+;)/gi, escape);
  return atom(`'${text}'`, { kind: 'string', sure: true });
}

export function listCode(parts: Code[]): Code {
  const items = (['string', 'number'] as const).find(
    (kind) => parts.length && parts.every((part) => part.sure && part.kind === kind),
  );
  return atom(`[${parts.map(({ text }) => text).join(', ')}]`, { kind: 'array', sure: true, items });
}

export function objectCode(entries: Iterable<readonly [string, Code]>): Code {
  const properties = [...new Map(entries)].map(([key, { text }]) => {
    if (!isIdentifier(key)) return `${stringCode(key).text}: ${text}`;
    return key === text && !/^(true|false|null|undefined|this)$/.test(key) ? key : `${key}: ${text}`;
  });
  return atom(properties.length ? `{ ${properties.join(', ')} }` : '{}', { kind: 'object', sure: true });
}

export const negated = (code: Code): Code => ({
  text: `!${at(levels.unary, code)}`,
  level: levels.unary,
  kind: 'boolean',
  sure: true,
});

export const anyOf = (codes: Code[]): Code =>
  codes.length === 1
    ? (codes[0] as Code)
    : { text: codes.map((code) => at(levels.binary, code)).join(' || '), level: levels.binary };

export const allOf = (codes: Code[]): Code =>
  codes.length === 1
    ? (codes[0] as Code)
    : { text: codes.map((code) => at(levels.binary + 1, code)).join(' && '), level: levels.binary + 1 };

export const choice = (test: Code, then: Code, otherwise: Code): Code => ({
  text: `${at(levels.binary, test)} ? ${at(levels.conditional, then)} : ${at(levels.conditional, otherwise)}`,
  level: levels.conditional,
  kind: sharedKind(then, otherwise),
  sure: then.sure && otherwise.sure,
  typed: isTyped(then) && isTyped(otherwise),
});

export function orElse(code: Code, fallback: string): Code {
  if (code.sure) return code;
  if (isMissing(code)) return atom(fallback, { sure: true });
  return {
    text: `${at(levels.unary, code.typed ? untyped(code) : code)} ?? ${fallback}`,
    level: levels.conditional,
    sure: true,
  };
}

export const sharedKind = (first: Code, second: Code): Kind | undefined =>
  first.kind === second.kind ? first.kind : isPrimitive(first) && isPrimitive(second) ? 'primitive' : undefined;

export function piped(input: Code, pipe: string, ...args: Code[]): Code {
  // In Angular a pipe takes only the last branch of a conditional.
  const head = input.level === levels.pipe ? input.text : at(levels.binary, input);
  const tail = args.map((arg) => at(levels.binary, arg)).join(' : ');
  return { text: `${head} | ${pipe}${tail && `: ${tail}`}`, level: levels.pipe };
}
