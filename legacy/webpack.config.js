import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withAngular } from 'borderpost/webpack';
import CopyPlugin from 'copy-webpack-plugin';

const configFile = fileURLToPath(import.meta.url);
const root = dirname(configFile);
// The AngularJS side's TypeScript. Every other .ts file goes to the Angular compiler.
const services = join(root, 'app/services');

const config = {
  mode: 'production',
  context: root,
  entry: { shop: './app/main.js' },
  output: { path: join(root, 'dist'), publicPath: '/', filename: 'js/[name].js', clean: true },
  resolve: { extensionAlias: { '.js': ['.js', '.ts'] } },
  cache: {
    type: 'filesystem',
    cacheDirectory: join(root, '.cache'),
    buildDependencies: { config: [configFile, join(root, 'tsconfig.json'), join(root, 'tsconfig.angular.json')] },
  },
  module: {
    rules: [
      { test: /\.ts$/, include: services, loader: 'ts-loader', options: { configFile: join(root, 'tsconfig.json') } },
    ],
  },
  plugins: [
    // Fetched by URL at run time: templates, styles, pictures and the one script that is not a module.
    new CopyPlugin({
      patterns: [
        'index.html',
        'assets/**/*',
        'app/**/*.{html,css}',
        { from: 'app/invoices/invoices.js', to: 'app/invoices' },
      ],
    }),
  ],
  optimization: {
    chunkIds: 'named',
    splitChunks: {
      cacheGroups: {
        defaultVendors: false,
        angular: { name: 'angular', chunks: 'async', test: /node_modules[\\/](@angular|rxjs|tslib)[\\/]/ },
      },
    },
  },
  performance: { maxAssetSize: 450_000, maxEntrypointSize: 450_000 },
  stats: 'errors-warnings',
};

// Adds the ahead-of-time compiler, the linker for Angular's libraries, and Terser.
export default withAngular(config, { exclude: services });
