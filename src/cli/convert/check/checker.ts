// TypeScript's checker over files that are not written yet. It needs no installed Angular.
import path from 'node:path';
import { slashed } from '../../workspace/paths.js';
import type { TypeLookup } from '../emit/type-lookup.js';
import type { BuildOptions } from './build-options.js';
import { placeTypes } from './kit-types.js';
import { builtInExports, modalExports } from './built-in-types.js';
import { ts } from './typescript.js';

/** The part of Angular and of the kit that gives a member its type. Their other names count as `any`. */
const framework = {
  file: slashed(path.resolve('/borderpost-framework.d.ts')),
  requests: /^(@angular\/|borderpost\/(angular(\/translate)?|bootstrap)$)/,
  text: `${placeTypes}
    ${builtInExports}
    ${modalExports}
    export interface Token<T> { value: T }
    export declare class InjectionToken<T> {
      value: T;
      constructor(name: string, options?: { providedIn?: 'root'; factory: () => T });
    }
    export declare function inject<T>(token: Token<T> | (abstract new (...args: any[]) => T)): T;
    export declare function legacyToken<T>(name: string): Token<T>;
    export declare const DestroyRef: Token<{ onDestroy(listener: () => void): () => void }>;
    export declare const input: {
      <T, _Given = T>(value?: T, options?: object): () => T | undefined;
      required<T, _Given = T>(options?: object): () => T;
    };
    export declare function output<T = void>(options?: object): { emit(value: T): void };
    export declare function model<T>(): (() => T | undefined) & { set(value: T): void };
    export declare class EventEmitter<T> { emit(value?: T): void }
    export interface ScreenScope { [name: string]: any }
    export declare function injectScope(screen?: object, sharing?: object): ScreenScope;`,
};

export interface Checker extends TypeLookup {
  /** Whether `import x from` may name what a CommonJS module exports. */
  readonly takesDefaultImports: boolean;
  /** Checks these files, among all the new ones. */
  programOf(roots: string[]): ts.Program;
}

export const isFrameworkImport = (node: ts.Node): boolean =>
  ts.isImportDeclaration(node) && framework.requests.test((node.moduleSpecifier as ts.StringLiteral).text);

/** Each file is parsed once for each text that it has, and each request is resolved once for each folder. */
function createHost(files: ReadonlyMap<string, string>, options: ts.CompilerOptions) {
  const textOf = (file: string): string | undefined =>
    file === framework.file ? framework.text : files.get(path.resolve(file));
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const disk = ts.createCompilerHost(options, true);
  const resolutions = ts.createModuleResolutionCache(disk.getCurrentDirectory(), disk.getCanonicalFileName, options);
  /** The files that each one imports. */
  const imported = new Map<string, string[]>();

  function resolve(request: string, from: string): ts.ResolvedModuleWithFailedLookupLocations {
    if (framework.requests.test(request))
      return { resolvedModule: { resolvedFileName: framework.file, extension: ts.Extension.Dts } };
    const unwritten = `${path.resolve(path.dirname(from), request)}.ts`;
    if (request.startsWith('.') && files.has(unwritten))
      return { resolvedModule: { resolvedFileName: slashed(unwritten), extension: ts.Extension.Ts } };
    return ts.resolveModuleName(request, slashed(from), options, disk, resolutions);
  }

  const host: ts.CompilerHost = {
    ...disk,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    fileExists: (file) => textOf(file) !== undefined || disk.fileExists(file),
    getModuleResolutionCache: () => resolutions,
    getSourceFile(file, version) {
      const text = textOf(file);
      if (text !== undefined && parsed.get(file)?.text !== text)
        parsed.set(file, ts.createSourceFile(file, text, version, true));
      if (!parsed.has(file)) parsed.set(file, disk.getSourceFile(file, version));
      return parsed.get(file);
    },
    resolveModuleNameLiterals(requests, from) {
      const found = requests.map(({ text }) => resolve(text, from));
      imported.set(
        from,
        found.flatMap(({ resolvedModule }) => resolvedModule?.resolvedFileName ?? []),
      );
      return found;
    },
  };
  return { host, resolve, imported };
}

/**
 * `files` holds the text of each new file by its absolute path, and may change between programs. `likely` are the
 * app's files that `isClean` may be asked about, which then share one program.
 */
export function createChecker(
  files: ReadonlyMap<string, string>,
  { options, declarations }: BuildOptions,
  likely: readonly string[],
): Checker {
  const { host, resolve, imported } = createHost(files, options);
  const programOf = (roots: readonly string[]): ts.Program =>
    ts.createProgram([...declarations, ...roots], options, host);
  let ofLikely: ts.Program | undefined;
  const passes = new Map<ts.SourceFile, boolean>();

  function isClean(file: string): boolean {
    ofLikely ??= programOf(likely);
    const program = ofLikely.getSourceFile(file) ? ofLikely : programOf([file]);
    const reached = new Set([program.getSourceFile(file)]);
    for (const source of reached) {
      if (!source || source.isDeclarationFile) continue;
      if (!passes.has(source))
        passes.set(
          source,
          !program.getSyntacticDiagnostics(source).length && !program.getSemanticDiagnostics(source).length,
        );
      if (!passes.get(source)) return false;
      for (const next of imported.get(source.fileName) ?? []) reached.add(program.getSourceFile(next));
    }
    return true;
  }

  return {
    takesDefaultImports:
      options.allowSyntheticDefaultImports ??
      (options.esModuleInterop || options.moduleResolution !== ts.ModuleResolutionKind.Node10),
    programOf,
    isClean,
    hasTypes: (request, from) => /\.[cm]?tsx?$/.test(resolve(request, from).resolvedModule?.resolvedFileName ?? ''),
  };
}
