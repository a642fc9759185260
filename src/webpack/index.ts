import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** A webpack condition: an absolute path, a pattern, a test, or a list of those. */
export type Condition = string | RegExp | ((file: string) => boolean) | Condition[];

export interface AngularBuildOptions {
  /** The Angular side's TypeScript project, from webpack's `context`. Default: `tsconfig.angular.json`. */
  tsconfig?: string;
  /** The `.ts` files that are the Angular compiler's. Default: all of them. */
  include?: Condition;
  /** The `.ts` files that stay with the app's own loader. */
  exclude?: Condition;
}

/** The parts of a webpack configuration that are read here. The rest passes through. */
interface Configuration {
  mode?: string;
  context?: string;
  module?: { rules?: unknown[] };
  plugins?: unknown[];
  resolve?: { extensions?: string[] };
  optimization?: { minimizer?: unknown[] };
}

type Plugin = new (options?: object) => object;

interface Compiler {
  options: { mode?: string };
  webpack: { DefinePlugin: new (values: object) => { apply(compiler: Compiler): void } };
}

/** Drops Angular's development checks from a production build. The mode may come from the command line, so it is read late. */
const angularFlags = {
  apply(compiler: Compiler): void {
    const production = compiler.options.mode !== 'development';
    const flags = {
      ngJitMode: false,
      ngServerMode: false,
      ...(production && { ngDevMode: false, ngI18nClosureMode: false }),
    };
    new compiler.webpack.DefinePlugin(flags).apply(compiler);
  },
};

/** Gives a copy of a webpack configuration that also compiles the Angular side, ahead of time. */
export function withAngular<T extends object>(configuration: T, options: AngularBuildOptions = {}): T {
  const config = configuration as Configuration;
  const context = config.context ?? process.cwd();
  const fail = (cause: string, remedy: string): never => {
    throw new Error(`Borderpost cannot set up the Angular build: ${cause}. ${remedy}.`);
  };

  const tsconfig = path.resolve(context, options.tsconfig ?? 'tsconfig.angular.json');
  if (!existsSync(tsconfig)) fail(`there is no ${tsconfig}`, "Create it, or name another with the 'tsconfig' option");

  // The tools are the app's, in the version of its Angular.
  const require = createRequire(path.join(context, 'package.json'));
  function locate(name: string, inPackage = name): string {
    try {
      return require.resolve(name);
    } catch {
      return fail(`'${inPackage}' is not installed`, `Run npm install --save-dev ${inPackage}`);
    }
  }
  const angularLoader = locate('@ngtools/webpack');
  const { AngularWebpackPlugin } = require(angularLoader) as { AngularWebpackPlugin: Plugin };
  const linker = (
    require(locate('@angular/compiler-cli/linker/babel', '@angular/compiler-cli')) as { default: unknown }
  ).default;
  const kitAngularSide = fileURLToPath(new URL('../angular/', import.meta.url));

  const rules = [
    { resourceQuery: /\bngResource\b/, type: 'asset/source' },
    { test: /\.ts$/, include: options.include, exclude: options.exclude, loader: angularLoader },
    {
      // Angular libraries ship partially compiled. Without the linker the build passes and the page fails.
      test: /\.m?js$/,
      include: [/[\\/]fesm20\d\d[\\/]/, kitAngularSide],
      loader: locate('babel-loader'),
      options: { plugins: [linker], babelrc: false, configFile: false, compact: false },
    },
    // The app's own rules get every other file, and only those.
    { rules: config.module?.rules ?? [] },
  ];

  return {
    ...configuration,
    module: { ...config.module, rules: [{ oneOf: rules }] },
    resolve: { ...config.resolve, extensions: [...new Set([...(config.resolve?.extensions ?? ['...']), '.ts'])] },
    plugins: [...(config.plugins ?? []), new AngularWebpackPlugin({ tsconfig }), angularFlags],
    optimization: {
      ...config.optimization,
      // The default minifier of webpack 5.114 turns Angular into invalid JavaScript and reports no error.
      minimizer: config.optimization?.minimizer ?? [new (require(locate('terser-webpack-plugin')) as Plugin)()],
    },
  };
}
