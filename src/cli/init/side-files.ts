// The files that `init` makes in the Angular side's folder.
import { angularPackages } from '../workspace/packages.js';
import type { AngularMajor } from '../workspace/packages.js';
import { quoted } from '../workspace/paths.js';

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export const bundleName = 'angular-side.js';
export const kitScript = 'borderpost/dist/borderpost.min.js';
export const lazyLoadScript = 'oclazyload/dist/ocLazyLoad.min.js';
export const lazyLoadRange = '^1.1.0';

export const sourceFiles: Record<string, string> = {
  'index.ts': `import { angularSide } from 'borderpost/angular';

// These are the providers of an Angular application.
export default angularSide({ providers: [] });
`,
  'tsconfig.json': `{
  "compilerOptions": {
    "target": "ES2022",
    "module": "ES2022",
    "moduleResolution": "bundler",
    "types": [],
    "esModuleInterop": true,
    "experimentalDecorators": true,
    "useDefineForClassFields": false,
    "skipLibCheck": true,
    // Migrated code is as loosely typed as the code that it came from. Turn these on as you add types.
    "strict": false
  },
  "angularCompilerOptions": { "strictTemplates": false },
  "exclude": ["node_modules", "**/*.spec.ts"]
}
`,
};

export interface OwnBuild {
  major: AngularMajor;
  /** How package.json asks for Borderpost. */
  kit: string;
  /** Where the bundle goes, from the Angular side's folder. */
  output: string;
  /** Scripts of installed packages that the page needs beside the bundle. */
  scripts: string[];
}

const scriptList = (scripts: string[]): string => `// The page loads these with script tags.
const scripts = [${scripts.map((file) => quoted(file)).join(', ')}];
const { resolve } = createRequire(import.meta.url);
const patterns = scripts.map((script) => ({ from: resolve(script), info: { minimized: true } }));
`;

const webpackConfig = ({ output, scripts }: OwnBuild): string => `\
${scripts.length ? "import { createRequire } from 'node:module';\n" : ''}\
import path from 'node:path';
import { withAngular } from 'borderpost/webpack';
${scripts.length ? "import CopyPlugin from 'copy-webpack-plugin';\n" : ''}
const folder = import.meta.dirname;
${scripts.length ? scriptList(scripts) : ''}
export default withAngular(
  {
    mode: 'production',
    context: folder,
    entry: './index.ts',
    output: {
      path: path.join(folder, ${quoted(output)}),
      filename: '${bundleName}',
      chunkFilename: '[name].[contenthash].js',
      library: { name: 'borderpostAngular', type: 'window' },
    },
    // The page has AngularJS already.
    externals: { angular: 'angular' },
${scripts.length ? '    plugins: [new CopyPlugin({ patterns })],\n' : ''}\
    performance: false,
  },
  // A screen may use the app's own TypeScript, which was not written for Angular's compiler.
  { folder, transpileOthers: true },
);
`;

/** What makes the folder a package with a build of its own, so that the app's tools and versions do not matter. */
export function buildFiles(build: OwnBuild): Record<string, string> {
  const { dependencies, devDependencies } = angularPackages(build.major);
  const sorted = (table: object): object => Object.fromEntries(Object.entries(table).sort());
  return {
    'package.json': json({
      name: 'angular-side',
      private: true,
      scripts: { build: 'webpack', watch: 'webpack --watch --mode development --devtool source-map' },
      dependencies: sorted({
        ...dependencies,
        borderpost: build.kit,
        ...(build.scripts.includes(lazyLoadScript) && { oclazyload: lazyLoadRange }),
      }),
      devDependencies: sorted({
        ...devDependencies,
        ...(build.scripts.length && { 'copy-webpack-plugin': '^13.0.0' }),
        'webpack-cli': '^6.0.0',
      }),
    }),
    'webpack.config.mjs': webpackConfig(build),
    '.gitignore': 'node_modules/\n',
  };
}
