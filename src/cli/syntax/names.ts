const wordsOf = (name: string): string[] =>
  name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu) ?? ['unnamed'];

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const startingWithLetter = (name: string): string => name.replace(/^\d/, '_$&');

export const pascalCase = (name: string): string => startingWithLetter(wordsOf(name).map(capitalized).join(''));

export const kebabCase = (name: string): string => wordsOf(name).join('-').toLowerCase();

export const constantCase = (name: string): string => startingWithLetter(wordsOf(name).join('_').toUpperCase());

export const isIdentifierName = (name: string): boolean => /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

/** The first free candidate, or else the last one with a number. It is then taken. */
export function claimName(taken: Set<string>, ...candidates: string[]): string {
  let name = candidates.find((candidate) => !taken.has(candidate));
  for (let count = 2; name === undefined || taken.has(name); count++) name = `${candidates.at(-1)}${count}`;
  taken.add(name);
  return name;
}

/** A string literal. */
export const quoted = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** What a class calls an injected `$http`, `Principal` or `API_URL`. */
export function memberName(name: string): string {
  const [first = '', ...rest] = /^[A-Z\d_]+$/.test(name) ? wordsOf(name.toLowerCase()) : wordsOf(name);
  return startingWithLetter(first.toLowerCase() + rest.map(capitalized).join(''));
}
