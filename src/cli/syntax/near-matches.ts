import { diffChars } from 'diff';

const mostMatches = 3;

const plain = (name: string): string => name.toLowerCase().replace(/[-_:]/g, '');

/** The share of the two words' letters that they have in common, in order. */
function likeness(first: string, second: string): number {
  const common = diffChars(first, second).filter(({ added, removed }) => !added && !removed);
  return (2 * common.reduce((sum, { value }) => sum + value.length, 0)) / (first.length + second.length);
}

/** The names that someone who typed `typed` may have meant, the likeliest first. */
export function nearMatches(typed: string, names: readonly string[]): string[] {
  const word = plain(typed).slice(0, 200);
  return [...new Set(names)]
    .map((name) => ({
      name,
      score: Math.max(likeness(word, plain(name)), word && plain(name).includes(word) ? 0.7 : 0),
    }))
    .filter(({ score }) => score >= 0.7)
    .sort((first, second) => second.score - first.score)
    .slice(0, mostMatches)
    .map(({ name }) => name);
}
