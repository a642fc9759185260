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

/** Whether the build, in the app's folder or above it in the same repository, adds injection annotations. */
export function hasAnnotator(folder: string): boolean {
  if (buildTexts(folder).some((text) => annotator.test(text))) return true;
  const above = path.dirname(folder);
  return above !== folder && !existsSync(path.join(folder, '.git')) && hasAnnotator(above);
}
