import { promisify } from 'node:util';
import webpack from 'webpack';
import { inRoot, readJson, root } from '../lib/project.js';

const jitLoader = inRoot('scripts/karma/jit-loader.cjs');

/** Points the package's public entries at their source, so that specs need no build and share one copy of the kit. */
function entryAliases() {
  const entries = Object.entries(readJson('package.json').exports).filter(([, target]) => target.default);
  return Object.fromEntries(
    entries.map(([subpath, target]) => [
      `borderpost${subpath.slice(1)}$`,
      inRoot(target.default.replace('dist/esm', 'src').replace(/\.js$/, '.ts')),
    ]),
  );
}

function configure(specs, folder) {
  return {
    mode: 'development',
    context: root,
    devtool: false,
    // The compiler comes first: Angular's packages are partially compiled, and look for it as they load.
    entry: { specs: ['@angular/compiler', ...specs.map((file) => `./${file}`)] },
    output: { path: folder, publicPath: '/', pathinfo: false },
    cache: {
      type: 'filesystem',
      cacheDirectory: inRoot('.cache/specs'),
      buildDependencies: { config: [import.meta.filename] },
    },
    resolve: { alias: entryAliases(), extensions: ['.ts', '.js'], extensionAlias: { '.js': ['.ts', '.js'] } },
    module: {
      parser: { javascript: { dynamicImportMode: 'eager', exportsPresence: 'error' } },
      rules: [
        { test: /\.ts$/, loader: jitLoader },
        { test: /\.js$/, resolve: { fullySpecified: false } },
        { test: /\.(html|css)$/, type: 'asset/source' },
      ],
    },
    optimization: {
      sideEffects: false,
      // Libraries are most of the bytes. Apart, they need no source map and come whole from the cache.
      splitChunks: {
        cacheGroups: { libraries: { test: /node_modules/, name: 'libraries', chunks: 'all', enforce: true } },
      },
    },
    plugins: [
      new webpack.SourceMapDevToolPlugin({
        test: 'specs.js',
        filename: '[file].map',
        moduleFilenameTemplate: ({ resourcePath }) => resourcePath.replace(/^\.\//, ''),
      }),
    ],
  };
}

/** Writes `libraries.js`, `specs.js` and its map into a folder. Resolves to webpack's errors as text, if it has any. */
export async function bundleSpecs(specs, folder) {
  const compiler = webpack(configure(specs, folder));
  const stats = await promisify(compiler.run).call(compiler);
  await promisify(compiler.close).call(compiler);
  return stats.hasErrors() ? stats.toString('errors-only') : undefined;
}
