import { createRequire } from 'node:module';
import path from 'node:path';
import { withAngular } from 'borderpost/webpack';
import CopyPlugin from 'copy-webpack-plugin';

const folder = import.meta.dirname;
// The page loads these with script tags.
const scripts = ['borderpost/dist/borderpost.min.js'];
const { resolve } = createRequire(import.meta.url);
const patterns = scripts.map((script) => ({ from: resolve(script), info: { minimized: true } }));

export default withAngular(
  {
    mode: 'production',
    context: folder,
    entry: './index.ts',
    output: {
      path: path.join(folder, '../app/angular-dist'),
      filename: 'angular-side.js',
      library: { name: 'borderpostAngular', type: 'window' },
    },
    // The page has AngularJS already.
    externals: { angular: 'angular' },
    plugins: [new CopyPlugin({ patterns })],
    performance: false,
  },
  // A screen may use the app's own TypeScript, which was not written for Angular's compiler.
  { folder, transpileOthers: true },
);
