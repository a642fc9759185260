import path from 'node:path';
import TerserPlugin from 'terser-webpack-plugin';
import { GzipFriendlyPlugin } from './scripts/minify/plugin.js';

const root = import.meta.dirname;

/**
 * Each line gives `dist/NAME.min.js` and `dist/cjs/NAME.js`. With `global`, the script-tag file puts the entry's exports
 * under that name; without, the entry is an AngularJS module and `require` gives its name.
 */
const bundles = [
  { name: 'borderpost', source: 'src/angularjs/index.ts' },
  { name: 'borderpost-extras', source: 'src/extras/index.ts' },
  { name: 'borderpost-testing', source: 'src/testing/index.ts', global: 'borderpostTesting' },
];

/** The replaced libraries share one script-tag file, and have a CommonJS file each. */
const compatScript = { name: 'borderpost-compat', source: 'src/compat/index.ts' };
const compatModules = ['angular-permission', 'angular-ui-router-default', 'ng-aa'].map((library) => ({
  name: `compat-${library}`,
  source: `src/compat/${library}/index.ts`,
}));

const mainEntry = path.join(root, 'src/angularjs/index.js');

/** A second copy of the main entry would register the module `borderpost` again, so the other bundles refer to it. */
function mainEntryAs(external) {
  return async ({ context, request }) => (path.resolve(context, request) === mainEntry ? external : undefined);
}

function shared(name, { ecma, compress, type }) {
  const target = `es${ecma}`;
  return {
    mode: 'production',
    context: root,
    target: ['web', target],
    devtool: 'source-map',
    resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
    module: {
      rules: [
        {
          test: /\.ts$/,
          type,
          // The `sideEffects` list in package.json describes dist/, and would have bare imports in src/ dropped.
          sideEffects: true,
          loader: 'ts-loader',
          // ngc checks the types in the same build.
          options: {
            instance: name,
            transpileOnly: true,
            compilerOptions: { target, sourceMap: true, noEmit: false },
          },
        },
      ],
    },
    optimization: {
      minimizer: [
        new TerserPlugin({
          parallel: false,
          extractComments: false,
          terserOptions: { ecma, compress, format: { comments: false } },
        }),
      ],
    },
    performance: false,
    stats: 'errors-warnings',
  };
}

const entries = (more, libraryOf) =>
  Object.fromEntries(
    [...bundles, ...more].map((bundle) => [bundle.name, { import: `./${bundle.source}`, library: libraryOf(bundle) }]),
  );

const scriptTag = {
  // As strict modules, which take the global `angular` as it is and so need none of webpack's helpers.
  ...shared('script-tag', { ecma: 2020, compress: { passes: 3, hoist_funs: true }, type: 'javascript/esm' }),
  plugins: [new GzipFriendlyPlugin({ refined: ['borderpost.min.js'] })],
  entry: entries([compatScript], ({ global }) => global && { name: global, type: 'window' }),
  externals: [{ angular: 'var angular' }, mainEntryAs('var "borderpost"')],
  output: { path: path.join(root, 'dist'), filename: '[name].min.js' },
};

// ES2017, because the bundlers that ignore `exports` (webpack 4, Browserify) cannot parse later syntax.
// Minified too, because webpack 4 would take this file's `__webpack_require__` for its own.
const commonJs = {
  ...shared('commonjs', { ecma: 2017, compress: { passes: 1 }, type: 'javascript/auto' }),
  entry: entries(compatModules, ({ global }) => ({ type: 'commonjs2', export: global ? undefined : 'default' })),
  externals: [{ angular: 'commonjs angular' }, mainEntryAs('commonjs ./borderpost.js')],
  output: { path: path.join(root, 'dist/cjs'), filename: '[name].js' },
};

export default [scriptTag, commonJs];
