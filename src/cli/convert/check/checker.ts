// TypeScript's checker over files that are not written yet. It needs no installed Angular.
import path from 'node:path';
import ts from 'typescript';
import { slashed } from '../../workspace/paths.js';

/** As strict as an Angular project is likely to be. What passes here also passes with looser settings. */
const options: ts.CompilerOptions = {
  strict: true,
  noUncheckedIndexedAccess: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  types: [],
  experimentalDecorators: true,
  useDefineForClassFields: false,
  skipLibCheck: true,
  noEmit: true,
};

/** The part of Angular and of the kit that gives a member its type. Their other names count as `any`. */
const framework = {
  file: slashed(path.resolve('/borderpost-framework.d.ts')),
  requests: /^(@angular\/|borderpost\/angular$)/,
  text: `
    export interface Token<T> { value: T }
    export declare function inject<T>(token: Token<T>): T;
    export declare function legacyToken<T>(name: string): Token<T>;
    export declare const DestroyRef: Token<{ onDestroy(listener: () => void): () => void }>;
    export declare const input: {
      <T, _Given = T>(value?: T, options?: object): () => T | undefined;
      required<T, _Given = T>(options?: object): () => T;
    };
    export interface ScreenScope { [name: string]: any }
    export declare function injectScope(screen?: object, sharing?: object): ScreenScope;`,
};

export interface Checker {
  /** Checks these files, among all the new ones. */
  programOf(roots: string[]): ts.Program;
  /** Whether a file at `from` finds types for the request. */
  hasTypes(request: string, from: string): boolean;
  /** Whether one of the app's TypeScript files, and all that it imports, can join a strict build. */
  isClean(file: string): boolean;
}

export const isFrameworkImport = (node: ts.Node): boolean =>
  ts.isImportDeclaration(node) && framework.requests.test((node.moduleSpecifier as ts.StringLiteral).text);

/** `files` holds the text of each new file by its absolute path, and may change between programs. */
export function createChecker(files: ReadonlyMap<string, string>): Checker {
  const textOf = (file: string): string | undefined =>
    file === framework.file ? framework.text : files.get(path.resolve(file));
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...disk,
    directoryExists: undefined,
    fileExists: (file) => textOf(file) !== undefined || disk.fileExists(file),
    getSourceFile(file, version) {
      const text = textOf(file);
      if (text !== undefined && parsed.get(file)?.text !== text)
        parsed.set(file, ts.createSourceFile(file, text, version, true));
      if (!parsed.has(file)) parsed.set(file, disk.getSourceFile(file, version));
      return parsed.get(file);
    },
    resolveModuleNameLiterals: (requests, from) => requests.map(({ text }) => resolve(text, from)),
  };

  function resolve(request: string, from: string): ts.ResolvedModuleWithFailedLookupLocations {
    if (!framework.requests.test(request)) return ts.resolveModuleName(request, slashed(from), options, host);
    return { resolvedModule: { resolvedFileName: framework.file, extension: ts.Extension.Dts } };
  }

  const programOf = (roots: string[]): ts.Program => ts.createProgram(roots, options, host);
  const clean = new Map<string, boolean>();
  return {
    programOf,
    hasTypes: (request, from) => /\.[cm]?tsx?$/.test(resolve(request, from).resolvedModule?.resolvedFileName ?? ''),
    isClean(file) {
      if (!clean.has(file)) {
        const program = programOf([file]);
        const own = program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile);
        clean.set(
          file,
          own.every((source) => !program.getSemanticDiagnostics(source).length),
        );
      }
      return !!clean.get(file);
    },
  };
}
