// The compiler options that generated code is checked with.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AngularSide } from '../../setup/angular-side.js';
import { foldersUpFrom } from '../../workspace/paths.js';
import { sideFolderName } from '../../workspace/project.js';
import { ts } from './typescript.js';

export interface BuildOptions {
  options: ts.CompilerOptions;
  /** The project's `.d.ts` files, whose globals the build sees without an import. */
  declarations: string[];
}

/** As `init` writes them, for an app that has no tsconfig for its Angular side yet. */
const planned: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  esModuleInterop: true,
  experimentalDecorators: true,
  useDefineForClassFields: false,
};

/** A team can turn these on later without a change to its screens. They include all that `ng new` does. */
const strictest: ts.CompilerOptions = {
  strict: true,
  alwaysStrict: true,
  noImplicitAny: true,
  noImplicitThis: true,
  strictBindCallApply: true,
  strictBuiltinIteratorReturn: true,
  strictFunctionTypes: true,
  strictNullChecks: true,
  strictPropertyInitialization: true,
  useUnknownInCatchVariables: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
};

/** What concerns only the output, or needs packages that a dry run may lack. */
const onlyChecking: ts.CompilerOptions = {
  noEmit: true,
  noCheck: false,
  composite: false,
  declaration: false,
  isolatedDeclarations: false,
  importHelpers: false,
  libReplacement: false,
  skipLibCheck: true,
};

function tsconfigOf({ entry }: AngularSide): string | undefined {
  const home = path.dirname(entry);
  // Above the folder that `init` makes is the tsconfig of the legacy code.
  const folders = path.basename(home) === sideFolderName ? [home] : foldersUpFrom(home);
  return folders
    .flatMap((folder) => ['tsconfig.angular.json', 'tsconfig.json'].map((name) => path.join(folder, name)))
    .find(existsSync);
}

function readProject(file: string): BuildOptions | undefined {
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
  if (error) return undefined;
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, path.dirname(file), undefined, file);
  // Where these are left out, a newer TypeScript than the kit's has modern defaults.
  const { target, module, moduleResolution } = planned;
  const isForBundler = options.module === undefined || options.module === ts.ModuleKind.Preserve;
  const isEcmaScript =
    isForBundler || (options.module! >= ts.ModuleKind.ES2015 && options.module! <= ts.ModuleKind.ESNext);
  return {
    options: { target, module, ...(isEcmaScript && { moduleResolution }), ...options },
    declarations: fileNames.filter((name) => name.endsWith('.d.ts')),
  };
}

/** Those of the Angular side's tsconfig, with all of `strict` turned on. */
export function buildOptionsOf(side: AngularSide): BuildOptions {
  const file = tsconfigOf(side);
  const { options, declarations } = (file && readProject(file)) || { options: planned, declarations: [] };
  return { options: { ...options, ...strictest, ...onlyChecking }, declarations };
}
