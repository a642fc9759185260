// Finds the samples: each folder that has an `input`.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../../scripts/lib/project.js';

export const inSamples = (...parts) => inRoot('test/samples', ...parts);

/** The text of every file in the folder, by path. */
export function textsIn(folder) {
  if (!existsSync(folder)) return {};
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'));
  return Object.fromEntries(files.sort().map((file) => [file, readFileSync(path.join(folder, file), 'utf8')]));
}

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));

const walkKeys = [
  'steps',
  'shows',
  'params',
  'http',
  'user',
  'hasErrors',
  'differs',
  'looksDifferent',
  'specs',
  'pending',
  'parts',
  'noParts',
  'services',
  'laterServices',
  'angularFirst',
  'legacySetUp',
  'widgets',
];

export function readWalk(file) {
  const walk = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  const unknown = Object.keys(walk).find((key) => !walkKeys.includes(key));
  if (unknown) throw new Error(`${file} has the key '${unknown}'. The keys are ${walkKeys.join(', ')}.`);
  return walk;
}

const patterns = (process.env.SAMPLES ?? '').split(',').filter(Boolean);
const fits = (pattern, name) => (pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern);

export const isPicked = (name) => !patterns.length || patterns.some((pattern) => fits(pattern, name));

const names = readdirSync(inSamples()).filter((name) => existsSync(inSamples(name, 'input')));

/** The samples that the released commit migrated. Their names start with `released-`. */
export const releasedNames = readdirSync(inSamples('released/app')).filter((name) => name.startsWith('released-'));

const stray = patterns.find((pattern) => ![...names, ...releasedNames].some((name) => fits(pattern, name)));
if (stray) throw new Error(`SAMPLES names '${stray}', and test/samples has no such sample.`);

export const samples = names.filter(isPicked).map((name) => ({
  name,
  input: textsIn(inSamples(name, 'input')),
  earlier: textsIn(inSamples(name, 'earlier')),
  walk: readWalk(inSamples(name, 'walk.json')),
}));
