import { promisify } from 'node:util';
import webpack from 'webpack';
import { inRoot } from '../../scripts/lib/project.js';

/** Bundles an installed app with our webpack, into its dist/. Rejects on a warning too. Unminified, to save time. */
export async function bundle(app, config) {
  const stats = await promisify(webpack)({
    mode: 'production',
    context: app,
    resolveLoader: { modules: [inRoot('node_modules')] },
    optimization: { minimize: false },
    performance: false,
    ...config,
    output: { path: `${app}/dist`, ...config.output },
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
}

/** The webpack rule that finishes the compilation of Angular's packages and of `borderpost/angular`. */
export async function linkerRule() {
  const { default: linker } = await import('@angular/compiler-cli/linker/babel');
  return {
    test: /node_modules[\\/](@angular|borderpost)[\\/].*\.m?js$/,
    loader: 'babel-loader',
    options: { plugins: [linker], babelrc: false, configFile: false, compact: false },
  };
}
