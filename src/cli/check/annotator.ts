import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const buildFile = /package\.json$|babelrc|^(gulp|grunt)file|^(webpack|babel).*\.config|^Gemfile$|^pom\.xml$|\.gradle$/i;
const annotator = /ng-?annotate|angularjs-annotate|ngmin\b/i;

function buildTexts(folder: string): string[] {
  try {
    const files = readdirSync(folder, { withFileTypes: true }).filter(
      (entry) => entry.isFile() && buildFile.test(entry.name),
    );
    return files.map(({ name }) => readFileSync(path.join(folder, name), 'latin1').replaceAll('\0', ''));
  } catch {
    // A folder above the app may be closed to us, and then is no part of its build.
    return [];
  }
}

/** Gives the function that says whether a build in a folder, or above it in its repository, adds annotations. */
export function annotatorFinder(): (folder: string) => boolean {
  const answers = new Map<string, boolean>();
  return function hasAnnotator(folder): boolean {
    const above = path.dirname(folder);
    const answer =
      answers.get(folder) ??
      (buildTexts(folder).some((text) => annotator.test(text)) ||
        (above !== folder && !existsSync(path.join(folder, '.git')) && hasAnnotator(above)));
    answers.set(folder, answer);
    return answer;
  };
}
