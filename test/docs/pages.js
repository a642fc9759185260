import { readFileSync } from 'node:fs';
import { inRoot, listFiles } from '../../scripts/lib/project.js';

const FENCE = /^(?:<!-- sample: (\S+) -->\n+)?```(\w*)\n([^]*?)^```$/gm;

export const pages = ['README.md', ...listFiles('docs').filter((file) => file.endsWith('.md'))].map((file) => {
  const text = readFileSync(inRoot(file), 'utf8');
  return { file, text, prose: text.replace(FENCE, '') };
});

/** Every fenced block. One after a line `<!-- sample: path -->` is an excerpt of that file, which has its own test. */
export const samples = pages.flatMap(({ file, text }) =>
  [...text.matchAll(FENCE)].map(({ 1: excerptOf, 2: language, 3: code, index }) => ({
    place: `${file}:${text.slice(0, index).split('\n').length}`,
    excerptOf,
    language,
    code,
  })),
);

export const samplesIn = (wanted) => samples.filter(({ language, excerptOf }) => language === wanted && !excerptOf);
