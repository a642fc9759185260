import { createRequire } from 'node:module';
import path from 'node:path';
import picomatch from 'picomatch';
import type TypeScript from 'typescript';
import { slashed } from './paths.js';

export interface TypeScriptProject {
  /** Whether a file at this path is, or would be, one of its root files. */
  covers(file: string): boolean;
  /** Its `exclude`, whether its own, inherited or the default. */
  exclude: readonly string[];
  /** Whether an `import()` comes out of the compiler as it went in. */
  keepsImportCalls: boolean;
  /** Whether the compiler makes sure that a field whose type has no `undefined` has a value. */
  provesPresence: boolean;
}

export function readTypeScriptProject(configFile: string): TypeScriptProject {
  // Loaded only here: it takes half a second, and most apps have no tsconfig.
  const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
  const folder = path.dirname(configFile);
  let include: readonly string[] = [];
  let exclude: readonly string[] = [];
  const host: TypeScript.ParseConfigHost = {
    ...ts.sys,
    // This is the one place where the compiler shows the patterns that it has settled on.
    readDirectory(_root, _extensions, excludes, includes) {
      [include, exclude] = [includes, excludes ?? []];
      return [];
    },
  };
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(configFile, ts.sys.readFile).config,
    host,
    folder,
  );
  const fromFolder = (file: string): string => slashed(path.relative(folder, path.resolve(folder, file)));
  const matches = (patterns: readonly string[], file: string): boolean =>
    patterns.map(fromFolder).some((glob) => picomatch.isMatch(fromFolder(file), glob ? [glob, `${glob}/**`] : '**'));
  const { module } = options;
  const { ES2020, ESNext, Preserve } = ts.ModuleKind;

  return {
    covers: (file) => matches(include, file) && !matches(exclude, file),
    exclude: exclude.map(fromFolder),
    provesPresence:
      !!(options.strictNullChecks ?? options.strict) && !!(options.strictPropertyInitialization ?? options.strict),
    keepsImportCalls: module !== undefined && ((module >= ES2020 && module <= ESNext) || module === Preserve),
  };
}
