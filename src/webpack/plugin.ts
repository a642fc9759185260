import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Compiler, RuleSetRule, WebpackOptionsNormalized } from 'webpack';
import { escapeToAscii } from './ascii.js';
import { cannotBuild, toolsOf } from './tools.js';
import type { AngularBuildOptions } from './options.js';

const kitModules = fileURLToPath(new URL('..', import.meta.url));
const angularLibraries = [/[\\/]fesm20\d\d[\\/]/, kitModules];
const linkerLoader = fileURLToPath(new URL('linker-loader.js', import.meta.url));
const transpileLoader = fileURLToPath(new URL('transpile-loader.js', import.meta.url));

/** A configuration that is merged from two wrapped ones has the plugin twice. */
const done = new WeakSet<object>();

type Optimization = WebpackOptionsNormalized['optimization'];

/** A named `vendor` chunk that takes all of node_modules would bring Angular in with the first screen. */
function keepAngularLate({ splitChunks }: Optimization): void {
  if (!splitChunks) return;
  const groups = [splitChunks, ...Object.values(splitChunks.cacheGroups ?? {})] as {
    name?: unknown;
    chunks?: unknown;
  }[];
  if (!groups.some((group) => group?.name && (group.chunks ?? splitChunks.chunks ?? 'async') !== 'async')) return;
  splitChunks.cacheGroups = {
    borderpostAngular: {
      name: 'borderpost-angular',
      chunks: 'async',
      test: /[\\/]node_modules[\\/](@angular|rxjs|borderpost[\\/]dist[\\/]esm[\\/]angular)[\\/]/,
      priority: Number.MAX_SAFE_INTEGER,
      enforce: true,
    },
    ...splitChunks.cacheGroups,
  };
}

/** For what moved code imports: markup to hand to a dialog, and images. A rule of the configuration's own comes first. */
const assetRules: { sample: string; rule: RuleSetRule }[] = [
  { sample: 'any.html', rule: { test: /\.html?$/, type: 'asset/source' } },
  { sample: 'any.svg', rule: { test: /\.svg$/, type: 'asset/resource' } },
  { sample: 'any.png', rule: { test: /\.(png|jpe?g|gif|webp)$/, type: 'asset/resource' } },
];

const takes = (rules: unknown[], file: string): boolean =>
  (rules as (RuleSetRule | undefined)[]).some(
    (rule) => (rule?.test instanceof RegExp && rule.test.test(file)) || takes(rule?.oneOf ?? [], file),
  );

/** Works on the compiler's options and not on the configuration, to see them after any merge and the command line. */
export class AngularBuildPlugin {
  constructor(private readonly options: AngularBuildOptions) {}

  apply(compiler: Compiler): void {
    if (done.has(compiler)) return;
    done.add(compiler);
    if (!compiler.webpack) {
      throw cannotBuild("Angular's compiler needs webpack 5", 'Run borderpost init, which gives it a build of its own');
    }
    const { module, resolve, optimization, mode } = compiler.options;
    const inContext = (file: string): string => path.resolve(compiler.context, file);
    const folder = this.options.folder && inContext(this.options.folder);
    const tsconfig = inContext(
      this.options.tsconfig ?? (folder ? path.join(folder, 'tsconfig.json') : 'tsconfig.angular.json'),
    );
    if (!existsSync(tsconfig)) {
      throw cannotBuild(`there is no ${tsconfig}`, "Create it, or name another with the 'tsconfig' option");
    }
    const tools = toolsOf(compiler.context);

    module.rules = [
      {
        oneOf: [
          { resourceQuery: /\bngResource\b/, type: 'asset/source' },
          {
            test: /\.ts$/,
            include: this.options.include ?? (folder && folder + path.sep),
            exclude: this.options.exclude,
            loader: tools.angularLoader,
            // As TypeScript does, where a screen sits beside a legacy file of the same name.
            resolve: { extensions: ['.ts', '...'] },
          },
          this.options.transpileOthers && {
            test: /\.ts$/,
            loader: transpileLoader,
            options: { compiler: tools.typescript },
          },
          ...(this.options.transpileOthers ? assetRules.filter(({ sample }) => !takes(module.rules, sample)) : []).map(
            ({ rule }) => rule,
          ),
          {
            // Angular libraries ship partially compiled. Without the linker the build passes and the page fails.
            test: /\.m?js$/,
            include: angularLibraries,
            loader: linkerLoader,
            options: { linker: tools.linker },
          },
          // The app's own rules get every other file, and only those.
          { rules: module.rules as RuleSetRule[] },
        ],
      },
    ];
    resolve.extensions = [...new Set([...(resolve.extensions ?? ['...']), '.ts'])];
    // The default minifier of webpack 5.114 turns Angular into invalid JavaScript and reports no error.
    optimization.minimizer = (optimization.minimizer ?? ['...']).map((one) => (one === '...' ? tools.terser() : one));
    keepAngularLate(optimization);
    escapeToAscii(compiler, (one) =>
      [tools.angularLoader, linkerLoader].some((loader) => one.identifier().includes(loader)),
    );

    new tools.AngularPlugin({ tsconfig }).apply(compiler);
    new compiler.webpack.DefinePlugin({
      ngJitMode: false,
      ngServerMode: false,
      ...(mode !== 'development' && { ngDevMode: false, ngI18nClosureMode: false }),
    }).apply(compiler);
  }
}
