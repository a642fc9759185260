import { NgSyntaxError } from './syntax-error.js';

export type Token =
  { kind: 'name' | 'symbol'; text: string } | { kind: 'constant'; text: string; value: string | number };

const tokenPattern =
  /\s*(?:(?<number>(?:\d|\.\d)[\d.]*(?:[eE][+-]?\d+)?)|(?<name>[A-Za-z_$][\w$]*)|(?<string>'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*")|[=!]==?|[<>]=|&&|\|\||[-+*/%<>!=|(){}[\].,;:?])/y;

const escapes: Record<string, string> = { n: '\n', f: '\f', r: '\r', t: '\t', v: '\v' };

const unquote = (quoted: string): string =>
  quoted
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_all, code: string | undefined, letter: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (escapes[letter] ?? letter),
    );

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const end = source.trimEnd().length;
  for (let offset = 0; offset < end; offset = tokenPattern.lastIndex) {
    tokenPattern.lastIndex = offset;
    const match = tokenPattern.exec(source);
    if (!match) {
      const found = source.slice(offset).trimStart().charAt(0);
      throw new NgSyntaxError(source, `'"`.includes(found) ? 'a string is not closed' : `${found} has no meaning`);
    }
    const text = match[0].trimStart();
    const { number, name, string } = match.groups ?? {};
    if (number ?? string) tokens.push({ kind: 'constant', text, value: number ? Number(text) : unquote(text) });
    else tokens.push({ kind: name ? 'name' : 'symbol', text });
  }
  return tokens;
}
